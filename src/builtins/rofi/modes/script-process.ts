/** One call of a mode's script. */
import { spawn } from 'node:child_process';
import { codeOf, HubError, messageOf } from '../../../system/errors.ts';
import { expandHome } from '../../../system/paths.ts';
import { splitWords } from '../../../system/words.ts';

const MAX_OUTPUT_BYTES = 16 * 1024 * 1024;

const REASONS: Record<string, string> = {
  ENOENT: 'it was not found',
  EACCES: 'it is not executable',
  E2BIG: 'the row is too long to be an argument',
};

export interface ScriptCall {
  /** The row or the typed text. Unset in the first call. */
  argument?: string | undefined;
  /** Why it is called. */
  retv: number;
  /** What was typed. */
  input?: string | undefined;
  info?: string | undefined;
  data?: string | undefined;
}

/** What the script prints, as a byte string. It may go on running once it has closed stdout. */
export function callScript(
  command: string,
  call: ScriptCall,
  signal: AbortSignal,
): Promise<string> {
  const [program = '', ...words] = splitWords(command);
  // Neither an argument nor a variable can hold a NUL.
  const [argument, input, info, data] = [call.argument, call.input, call.info, call.data].map(
    (text) => text?.split('\0')[0],
  );
  const args = argument === undefined ? words : [...words, argument];
  const env = {
    ...process.env,
    ROFI_RETV: String(call.retv),
    ROFI_OUTSIDE: String(process.pid),
    ROFI_INPUT: input,
    ROFI_INFO: info,
    ROFI_DATA: data,
  };
  return new Promise<string>((resolve, reject) => {
    // In a session of its own, what it starts outlives the terminal or the runner.
    const child = spawn(expandHome(program), args, {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const fail = (error: unknown): void => {
      reject(error);
      child.stdout.destroy();
      child.kill();
    };
    const abort = (): void => fail(signal.reason);
    let output = '';
    signal.addEventListener('abort', abort);
    child.on('error', fail);
    child.stdout.setEncoding('latin1').on('data', (text: string) => {
      output += text;
      if (output.length <= MAX_OUTPUT_BYTES) return;
      fail(new HubError('failed', `the mode '${command}' printed over 16 MiB`));
    });
    child.stdout.on('close', () => {
      signal.removeEventListener('abort', abort);
      if (child.pid !== undefined) resolve(output);
    });
  }).catch((cause: unknown) => {
    if (signal.aborted || cause instanceof HubError) throw cause;
    const why = REASONS[codeOf(cause) ?? ''] ?? messageOf(cause);
    throw new HubError('unavailable', `cannot run the mode '${command}': ${why}`, { cause });
  });
}
