import type { SourceMapPayload } from 'node:module';

const MAP_PREFIX = '//# sourceMappingURL=data:application/json;base64,';

/** Compiled code by the name that it has in stack traces. */
const loaded = new Map<string, string>();

export function rememberCode(name: string, code: string): void {
  if (code.includes(MAP_PREFIX)) loaded.set(name, code);
}

export interface Frame {
  /** The function, where it has a name. */
  name: string | undefined;
  file: string;
  line: number;
  column: number;
}

function originalFrame(text: string): Frame | undefined {
  const [, name, place = '', line, column] =
    /^\s+at (?:async )?(?:(.+?) \()?(.+):(\d+):(\d+)\)?$/.exec(text) ?? [];
  const code = loaded.get(place);
  if (!code) return undefined;
  const encoded = code.slice(code.lastIndexOf(MAP_PREFIX) + MAP_PREFIX.length);
  const payload = JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMapPayload;
  const { SourceMap } = require('node:module') as typeof import('node:module');
  const entry = new SourceMap(payload).findEntry(Number(line) - 1, Number(column) - 1);
  if (!('originalSource' in entry) || entry.originalSource.startsWith('hub:')) return undefined;
  const source = entry.originalSource.replace(/^(file:)?\/*/, '/');
  return {
    name: name?.replace(/^Object\./, ''),
    // esbuild writes sources as URLs.
    file: source.replace(/(%[\da-f]{2})+/gi, (run) =>
      Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
    ),
    line: entry.originalLine + 1,
    column: entry.originalColumn + 1,
  };
}

/**
 * An error's frames in the user's own files. Maps are read only now, so a run that succeeds
 * pays nothing for them.
 */
export function userFrames(error: unknown): Frame[] {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  return stack.split('\n').flatMap((text) => originalFrame(text) ?? []);
}

export function formatFrame({ name, file, line, column }: Frame): string {
  return name ? `at ${name} (${file}:${line}:${column})` : `at ${file}:${line}:${column}`;
}
