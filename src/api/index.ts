/// <reference types="node" preserve="true" />
export { z } from 'zod';
export { type CommandDefinition, defcom, type Entry } from './command.ts';
export type { Context } from './context.ts';
export { type HttpError, isHttpError } from './http.ts';
export { markdown } from './markdown.ts';
export type { Pod } from './pod.ts';
export type { Trigger } from './trigger.ts';
export type { Direction, Repo, Window, WmEvent, Workspace } from './wm.ts';
