import { z } from 'zod';
import type { Problem } from '../protocol/command-info.ts';
import { HubError, messageOf } from '../system/errors.ts';

/** The offset of the first mistake. V8 gives one for most mistakes, but not for a stray word. */
function offsetOfMistake(text: string): number {
  const isCutShort = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length));
      return true;
    } catch (error) {
      const [, position] = /at position (\d+)/.exec(messageOf(error)) ?? [];
      return position ? Number(position) >= length : messageOf(error).includes('end of JSON');
    }
  };
  let [sound, broken] = [0, text.length];
  while (broken - sound > 1) {
    const middle = (sound + broken) >> 1;
    if (isCutShort(middle)) sound = middle;
    else broken = middle;
  }
  return sound;
}

/** Parses a JSON file's text. A mistake is named with its line or its key. */
export function parseJsonFile<Schema extends z.ZodType>(
  text: string,
  file: string,
  schema: Schema,
): z.output<Schema> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    const line = text.slice(0, offsetOfMistake(text)).split('\n').length;
    const reason = messageOf(cause).replace(/(?: in JSON)? at position.*|, (?:\.{3})?".*/s, '');
    throw new HubError('file', `${file}:${line}: invalid JSON: ${reason}`, { cause });
  }
  const { data, error } = schema.safeParse(json);
  const [issue] = error?.issues ?? [];
  if (!issue) return data as z.output<Schema>;
  throw new HubError(
    'file',
    [file, z.core.toDotPath(issue.path), issue.message].filter(Boolean).join(': '),
  );
}

/** An error in reading `file` as a problem, with the line where it names one. */
export function problemIn(file: string, error: unknown): Problem {
  const said = messageOf(error).replace(file, '');
  const [, line, message = said] = /^(?::(\d+))?:? (.*)/s.exec(said) ?? [];
  return { file, line: line ? Number(line) : undefined, message };
}
