import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { readMessages } from '../../protocol/lines.ts';
import { roleArguments } from '../../system/child-role.ts';
import { killWithThisProcess } from '../../system/guard.ts';
import { signalProcess } from '../../system/processes.ts';
import type { Indexed } from './indexed-file.ts';
import type { IndexJob, IndexReport } from './indexer.ts';
import { type Stamps, stampOf } from './stamp.ts';
import type { StampVariable } from './variables.ts';

/** For a file's top level, with the packages that it imports. */
const LOAD_LIMIT_MS = 5000;
const COMPILE_LIMIT_MS = 60_000;

interface Attempt {
  done: Indexed[];
  /** Of the file that was loading when the process ended. */
  stamps: Stamps | undefined;
  ending: string;
}

function attempt(job: IndexJob, stampVariable: StampVariable): Promise<Attempt> {
  const child = spawn(process.execPath, roleArguments('indexer'), {
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    detached: true,
  });
  const result: Attempt = { done: [], stamps: undefined, ending: '' };
  const end = (): void => void (child.pid && signalProcess(-child.pid, 'SIGKILL'));
  const limit = (ms: number): NodeJS.Timeout =>
    setTimeout(() => {
      result.ending = `its top level timed out after ${ms} ms; move slow work into run()`;
      end();
    }, ms);

  let timer = limit(COMPILE_LIMIT_MS);
  const reports = child.stdio[3] as Readable;
  readMessages(reports, (message) => {
    const report = message as IndexReport;
    if ('details' in report) {
      const { details, variables = [] } = report;
      if (variables.length > 0)
        details.variables = Object.fromEntries(
          variables.map((name) => [name, stampVariable(name)]),
        );
      result.done.push({ details, stamps: result.stamps ?? [] });
    }
    result.stamps = 'stamps' in report ? report.stamps : undefined;
    clearTimeout(timer);
    timer = limit(result.stamps ? LOAD_LIMIT_MS : COMPILE_LIMIT_MS);
  });
  reports.on('error', end);
  child.stdin?.on('error', end).end(JSON.stringify(job));
  const callOff = child.pid ? killWithThisProcess(-child.pid) : undefined;

  return new Promise<Attempt>((resolve, reject) => {
    child.on('error', reject).on('exit', end);
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      result.ending ||= `loading it ended the process (${signal ?? `exit code ${code}`})`;
      resolve(result);
    });
  }).finally(callOff);
}

/** Indexes files in a child process, in order. One that hangs or crashes costs only itself. */
export async function reindex(job: IndexJob, stampVariable: StampVariable): Promise<Indexed[]> {
  const results: Indexed[] = [];
  while (results.length < job.files.length) {
    const files = job.files.slice(results.length);
    const { done, stamps, ending } = await attempt({ ...job, files }, stampVariable);
    results.push(...done);
    // An earlier file's leftovers may be the cause, so a file is blamed only when it came first.
    const [file] = files;
    if (done.length > 0 || !file) continue;
    results.push({
      stamps: stamps ?? [[file, stampOf(file)]],
      details: { commands: [], problems: [{ file, message: ending }] },
    });
  }
  return results;
}
