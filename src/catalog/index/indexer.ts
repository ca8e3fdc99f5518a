/** The child process that compiles command files and runs their top level to describe them. */
import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import type { Problem, Source } from '../../protocol/command-info.ts';
import { encodeMessage } from '../../protocol/lines.ts';
import { checksum, digest } from '../../system/digest.ts';
import { codeOf, HubError, messageOf } from '../../system/errors.ts';
import { writeAtomic } from '../../system/files/atomic-write.ts';
import { writeFully } from '../../system/files/write-fully.ts';
import { installation } from '../../system/installation.ts';
import { givenPassphrase } from '../../system/passphrase.ts';
import { hubPaths } from '../../system/paths.ts';
import { withoutSecrets } from '../../system/secret-variables.ts';
import { compile } from '../typescript/compile.ts';
import { describeCommand } from '../typescript/describe.ts';
import {
  type Compiled,
  evaluate,
  exportedCommands,
  hasImportedModules,
} from '../typescript/evaluate.ts';
import { hardLinkLookUps } from '../typescript/look-ups.ts';
import { userFrames } from '../typescript/stack.ts';
import { noteGlobals } from './globals.ts';
import type { FileDetails } from './indexed-file.ts';
import { fitToStore, secretVariablesIn } from './mask.ts';
import {
  asksTimeOrPlace,
  namedVariables,
  notingReads,
  type Reads,
  watchReads,
  withoutCopies,
} from './reads.ts';
import { isModule } from './scan.ts';
import { type Stamps, stampOf } from './stamp.ts';

const LOOP_LIMIT_MS = 2000;
const COMPILE_AHEAD = 16;

/** Only a way to call a function under vm's time limit. It isolates nothing. */
const sandbox = createContext();

export interface IndexJob {
  files: string[];
  source: Source;
  /** Where compiled code goes. */
  cache: string;
  /** The node_modules of `hub deps add`. */
  libraries: string;
  /** A top level sees the same variables here as in a run. */
  dotenv: { file: string; env: Record<string, string> };
}

/** For each file in order: `stamps` before its code runs and again if that read more, then `details`. */
export type IndexReport = { stamps: Stamps } | { details: FileDetails; variables?: string[] };

type Prepared = { stamps: Stamps } & ({ compiled: Compiled; code: string } | { problem: Problem });

const isOwnModule = (path: string): boolean => isModule(path) && !path.includes('/node_modules/');

async function prepare(file: string, { cache, libraries, dotenv }: IndexJob): Promise<Prepared> {
  const startedAt = Date.now();
  const result = await compile(file, libraries);
  // A variable whose name is computed, or that is read from a copy, is followed at least in `.env`.
  const readsVariables = 'code' in result && /\bprocess\.env\b|"(node:)?process"/.test(result.code);
  const sources = [file, ...result.inputs];
  const folders = sources.filter(isOwnModule).flatMap(hardLinkLookUps);
  const paths = [...new Set([...sources, ...folders, ...(readsVariables ? [dotenv.file] : [])])];
  const stamps: Stamps = paths.map((path) => [path, stampOf(path, startedAt)]);
  if ('problem' in result) return { stamps, problem: result.problem };

  const { code, format } = result;
  const path = join(cache, `${digest(file)}.${format === 'esm' ? 'mjs' : 'cjs'}`);
  const startsPrograms = /["'](node:)?child_process["']|["'](file:)?\/.*node_modules/.test(code);
  const compiled: Compiled = { path, format, checksum: checksum(code), startsPrograms };
  try {
    writeAtomic(path, code, { durable: false, mode: 0o600 });
  } catch {
    // The parent warns when it fails to save the index in the same folder.
    compiled.code = code;
  }
  return { stamps, compiled, code };
}

function problemFrom(file: string, error: unknown): Problem {
  if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
    return {
      file,
      message: `its top level timed out after ${LOOP_LIMIT_MS} ms; move slow work into run()`,
    };
  }
  const [frame] = userFrames(error);
  const named = error instanceof Error && !(error instanceof HubError) && error.name !== 'Error';
  const message = withoutSecrets(named ? String(error) : messageOf(error));
  return { file: frame?.file ?? file, line: frame?.line, message };
}

async function describe(
  file: string,
  source: Source,
  prepared: Prepared,
  read: Reads,
): Promise<FileDetails> {
  const details: FileDetails = { commands: [], problems: [] };
  const report = (problem: Problem): void => {
    const elsewhere = problem.file !== file && problem.file !== realpathSync(file);
    const message = elsewhere ? `${problem.message} (imported by ${file})` : problem.message;
    details.problems.push({ ...problem, file: elsewhere ? problem.file : file, message });
  };
  if ('problem' in prepared) {
    report(prepared.problem);
    return details;
  }
  details.compiled = prepared.compiled;
  let commands: ReturnType<typeof exportedCommands> = [];
  try {
    const load = (): unknown => evaluate(file, prepared.compiled, prepared.code);
    Object.assign(sandbox, { load });
    const run = (): unknown => runInContext('load()', sandbox, { timeout: LOOP_LIMIT_MS });
    commands = exportedCommands(await notingReads(read, run));
  } catch (error) {
    report(problemFrom(file, error));
  }
  for (const command of commands) {
    try {
      // A default's function may read files. The variables that are read here are hub's own look for secrets.
      const inDefaults = { paths: read.paths, variables: [] };
      details.commands.push(notingReads(inDefaults, () => describeCommand(command, file, source)));
    } catch (error) {
      report(problemFrom(file, error));
    }
  }
  return details;
}

const send = (report: IndexReport): void => writeFully(3, encodeMessage(report));

/** Runs one file's top level and reports on it. Gives false if what it did cannot be undone. */
async function index(
  file: string,
  prepared: Prepared,
  job: IndexJob,
  undo: () => boolean,
): Promise<boolean> {
  send({ stamps: prepared.stamps });
  const read: Reads = { paths: new Map(), variables: [] };
  const details = await describe(file, job.source, prepared, read);
  const code = 'code' in prepared ? prepared.code : '';
  const named = namedVariables(read, code);
  // A package may have put a secret into a description, and a program or a file may hold any.
  const tookText = read.asksOthers || read.paths.size > 0;
  const suspects = tookText ? Object.keys(process.env) : [...new Set(read.variables)];
  const secret = details.commands.flatMap((info) => secretVariablesIn(info, suspects, code));
  details.commands = details.commands.map((info) => fitToStore(info, secret));
  const variables = [...withoutCopies(named, read), ...secret];
  const isUndone = undo();
  for (const [path] of prepared.stamps) read.paths.delete(path);
  if (read.paths.size > 0) {
    details.reads = [...read.paths.keys()];
    send({ stamps: [...prepared.stamps, ...read.paths] });
  }
  if (read.asksOthers || asksTimeOrPlace(read, code)) details.asksOthers = true;
  send({ details, variables });
  return isUndone;
}

/** Reads an `IndexJob` from stdin and writes `IndexReport`s to descriptor 3. */
export async function runIndexer(): Promise<never> {
  const job = JSON.parse(readFileSync(0, 'utf8')) as IndexJob;
  const { files } = job;
  const { exit } = process;
  process.exit = (code): never => {
    throw new Error(`its top level calls process.exit(${code ?? ''})`);
  };
  // What one file's timers throw later is no fault of the file being loaded by then.
  process.on('uncaughtException', () => undefined);
  // A top-level await that never settles must meet the parent's time limit, not end the process.
  setInterval(() => undefined, 60_000);

  for (const [name, value] of Object.entries(job.dotenv.env)) process.env[name] ??= value;
  // It may have come with those, and no command may read it.
  givenPassphrase();
  watchReads([installation.dist, hubPaths().cache]);
  const undo = noteGlobals();
  const ahead: Promise<Prepared>[] = [];
  for (const [at, file] of files.entries()) {
    // Few at first, as this process may serve only one file.
    for (const next of files.slice(at + ahead.length, at + Math.min(at + 1, COMPILE_AHEAD))) {
      ahead.push(prepare(next, job));
    }
    try {
      const isUndone = await index(file, (await ahead.shift()) as Prepared, job, undo);
      // A package keeps its state, and reads its files only once. The parent starts another process.
      if (!isUndone || hasImportedModules()) break;
    } catch (error) {
      // The cause may pass, or be an earlier file, so this stamp is one that never holds.
      send({ stamps: [[file, stampOf(file, 0)]] });
      send({ details: { commands: [], problems: [problemFrom(file, error)] } });
      break;
    }
  }
  return exit(0);
}
