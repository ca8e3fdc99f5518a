import type { Markdown } from './markdown.ts';

/** A value offered for an arg or flag. */
export type Choice = string | number | { value: string | number; title?: string; summary?: string };

/** A row of `ctx.pick`. An object comes back whole, so it can carry fields of your own. */
export type PickItem =
  string | { title: string; summary?: string; icon?: string; keywords?: readonly string[] };

type Items<T> = Iterable<T> | AsyncIterable<T> | Promise<Iterable<T>>;

/** An async iterable streams in. A function is called again whenever the list is reopened. */
export type PickSource<T> = Items<T> | (() => Items<T>);

export interface PickAction<T> {
  title: string;
  /** A shortcut, such as `'Ctrl+O'`. */
  key?: string;
  /** End the command with what `run` returns. Otherwise the list comes back. */
  close?: boolean;
  /** May prompt; Escape there steps back to the list. */
  run(item: T): unknown;
}

export interface PickOptions<T> {
  message?: string;
  /** The text that the search starts with. */
  query?: string;
  /** Shown beside the selected row. */
  preview?(item: T): string | Markdown | Promise<string | Markdown>;
  actions?: readonly PickAction<T>[];
}

/** Escape cancels the run, unless the prompt is nested in a pick's `next` or action. */
export interface Pick {
  /** `next` continues with the choice; Escape in its prompts steps back to this list. */
  <T extends PickItem, R>(
    items: PickSource<T>,
    options: PickOptions<T> & { next(item: T): R | Promise<R> },
  ): Promise<R>;
  <T extends PickItem>(
    items: PickSource<T>,
    options: PickOptions<T> & { multiple: true; freeText: true },
  ): Promise<(T | string)[]>;
  <T extends PickItem>(
    items: PickSource<T>,
    options: PickOptions<T> & { multiple: true },
  ): Promise<T[]>;
  <T extends PickItem>(
    items: PickSource<T>,
    options: PickOptions<T> & { freeText: true },
  ): Promise<T | string>;
  <T extends PickItem>(items: PickSource<T>, options?: PickOptions<T> | string): Promise<T>;
}

export interface AskOptions {
  /** The text that the answer starts as. */
  default?: string;
  placeholder?: string;
  /** Typed unseen, and masked wherever hub stores or reports it. */
  secret?: boolean;
  /** Returns what is wrong with an answer, to ask again. */
  validate?(answer: string): string | undefined | Promise<string | undefined>;
}
