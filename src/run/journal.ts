import type { FrontName } from '../api/context.ts';
import { mapText } from '../catalog/index/references.ts';
import type { Given } from '../catalog/syntax/argv.ts';
import type { CommandInfo } from '../protocol/command-info.ts';
import type { Outcome } from '../protocol/run.ts';
import { createMasker } from '../system/masker.ts';
import type { Paths } from '../system/paths.ts';
import { identify } from '../system/processes.ts';
import { knownSecrets } from '../system/secret-variables.ts';
import { asLine, contentText, toData } from './content.ts';
import type { RunRequest } from './request.ts';
import { type Database, tryStore } from './store/database.ts';
import * as runs from './store/runs.ts';
import { countUse } from './store/usage.ts';

const SAVE_EVERY_MS = 250;
const SAVED_AT_ONCE = 20;
const MAX_INPUT_CHARS = 1024 * 1024;
const SWEEP_EVERY_RUNS = 64;

/** Nobody watches these, so even a run that never got valid input leaves a record. */
const UNWATCHED: readonly FrontName[] = ['key', 'trigger', 'mcp'];
/** Uses that say what the user looks for. The pickers count their own. */
const RANKED: readonly FrontName[] = ['cli', 'tray'];

/** A command with valid input, less its secrets. */
export interface Begun {
  command: string;
  cwd: string;
  input: Given;
  /** Of the secrets that were given. */
  secretKeys: readonly string[];
}

/** The record of one run. Nothing here throws: a command runs whether or not it is recorded. */
export interface Journal {
  begin(run: Begun): void;
  mask(secret: string): void;
  output(text: string): void;
  /** A later call counts only if it has another exit code, as when the result cannot be printed. */
  finish(outcome: Outcome): void;
  id(): number | undefined;
}

export interface JournalSetup {
  paths: Paths;
  bounds: runs.HistoryBounds;
  info: Pick<CommandInfo, 'name' | 'record'>;
  request: Pick<RunRequest, 'front' | 'cwd'>;
  /** The variables of `.env`, where this process lacks them. */
  dotenv?: Record<string, string>;
  /** The process that runs the command, where that is not this one. */
  worker?(): number | undefined;
}

function lastBytes(text: string, limit: number): string {
  const bytes = Buffer.from(text);
  if (bytes.length <= limit) return text;
  return bytes.toString('utf8', bytes.length - limit).replace(/^\uFFFD+/, '');
}

export function openJournal(setup: JournalSetup): Journal {
  const { paths, bounds, info, request, dotenv, worker } = setup;
  const masker = createMasker();
  const limit = bounds.max_output_bytes;
  const output: runs.StoredOutput = { text: '', length: 0 };
  /** Printed text that may turn out to be the start of a secret. */
  let pending = '';
  let asked: Pick<Begun, 'input' | 'secretKeys'> = { input: {}, secretKeys: [] };
  let run: { id: number; startedAt: number; command: string } | undefined;
  let ended: Outcome | undefined;
  let timer: NodeJS.Timeout | undefined;
  let savedAt = Date.now();
  let writes = 0;

  const mask = (secret: string): void => {
    if (!masker.add(secret)) return;
    const masked = masker.mask(output.text);
    output.length += masked.length - output.text.length;
    output.text = masked;
  };
  // Before each write, as a command may set one and then end in a way that it cannot report.
  const maskVariables = (): void => knownSecrets(dotenv).forEach(mask);
  const storedInput = (): runs.StoredInput => {
    maskVariables();
    const given = toData(asked.input) as Given;
    const masked = mapText(given, masker.mask);
    const input = JSON.stringify(masked).length > MAX_INPUT_CHARS ? {} : masked;
    const lost: runs.LostInput = Object.fromEntries(asked.secretKeys.map((key) => [key, null]));
    for (const [key, value] of Object.entries(given)) {
      if (!(key in input)) lost[key] = null;
      else if (JSON.stringify(value) !== JSON.stringify(input[key])) {
        const { recipeFor } = require('./store/recipe.ts') as typeof import('./store/recipe.ts');
        lost[key] = recipeFor(value, { ...dotenv, ...process.env }, masker.mask, paths);
      }
    }
    return { input, lost };
  };
  const append = (text: string): void => {
    output.text += text;
    output.length += text.length;
    if (output.text.length > 2 * limit) output.text = lastBytes(output.text, limit);
  };
  const save = (db: Database): void => {
    clearTimeout(timer);
    timer = undefined;
    savedAt = Date.now();
    maskVariables();
    const text = lastBytes(output.text, limit);
    if (run && output.length > 0) runs.saveOutput(db, run.id, { ...output, text });
  };

  const begin = ({ command, cwd, input, secretKeys }: Begun): void => {
    if (run) return;
    asked = { input, secretKeys };
    const owner = identify(process.pid) ?? '';
    const pid = worker?.();
    const processes = { owner, worker: (pid && identify(pid)) || owner };
    const { front } = request;
    const row = { command, front, cwd, ...storedInput(), startedAt: Date.now() };
    const id = tryStore(paths, (db) => runs.insertRun(db, { ...row, ...processes }));
    if (id !== undefined) run = { id, command, startedAt: row.startedAt };
  };

  const close = (db: Database, { status, exitCode, failure }: Outcome): void => {
    if (!run) return;
    const { id, startedAt } = run;
    maskVariables();
    const error = failure ? masker.mask(failure.message).slice(0, 10_000) : null;
    const durationMs = Date.now() - startedAt;
    runs.finishRun(db, { id, status, exitCode, durationMs, error, ...storedInput() });
    save(db);
    if (!ended && RANKED.includes(request.front)) countUse(db, run.command);
    runs.dropOldRuns(db, id, bounds);
    const large = output.length * SWEEP_EVERY_RUNS * 16 > bounds.max_total_output_bytes;
    if (large || id % SWEEP_EVERY_RUNS === 0) runs.dropOldOutput(db, bounds);
  };

  return {
    begin,
    id: () => run?.id,
    mask,
    output(text) {
      if (ended || !run) return;
      const [settled, rest] = masker.maskSettled(pending + text);
      pending = rest;
      append(settled);
      // A command that goes on to loop gives no timer a chance, and may have to be killed.
      const isOverdue = timer && Date.now() - savedAt > 4 * SAVE_EVERY_MS;
      if (isOverdue || (!worker && ++writes <= SAVED_AT_ONCE)) return void tryStore(paths, save);
      timer ??= setTimeout(() => tryStore(paths, save), SAVE_EVERY_MS).unref();
    },
    finish(outcome) {
      const wouldGoUnseen = outcome.status === 'failed' && UNWATCHED.includes(request.front);
      if (wouldGoUnseen && info.record !== false)
        begin({ command: info.name, cwd: request.cwd, input: {}, secretKeys: [] });
      if (!run || ended?.exitCode === outcome.exitCode) return;
      append(masker.mask(pending + (outcome.content ? asLine(contentText(outcome.content)) : '')));
      tryStore(paths, (db) => db.transaction(() => close(db, outcome)).immediate());
      [ended, pending] = [outcome, ''];
    },
  };
}
