/** Arguments typed into a picker, where a slip leads to the form and loses as little as it can. */

import type { CommandInfo } from '../../protocol/command-info.ts';
import { HubError, withHint } from '../../system/errors.ts';
import { quoteWord, splitWords } from '../../system/words.ts';
import { type ParsedArgv, parseArgv } from './argv.ts';
import { parseCommandLine, sharedFlagsFor } from './shared-flags.ts';

const QUOTED = /\\.|'[^']*'|"(?:\\.|[^"\\])*"/;
const UNCLOSED = /(?<=^|[\s=])['"](.*)|(['"])/;
const QUOTES = new RegExp(`${QUOTED.source}|${UNCLOSED.source}`, 'gs');

/** A lone quote that starts a value runs to the end. Within a word, it is an apostrophe. */
function closingQuotes(line: string): string {
  return line.replace(QUOTES, (text, rest?: string, lone?: string) => {
    if (rest !== undefined) return quoteWord(rest);
    return lone ? `\\${lone}` : text;
  });
}

function mistakeIn(error: unknown): string {
  if (!(error instanceof HubError)) throw error;
  return withHint(error);
}

export function splitTyped(line: string): { words: string[]; mistake?: string } {
  try {
    return { words: splitWords(line) };
  } catch (error) {
    return { words: splitWords(closingQuotes(line)), mistake: mistakeIn(error) };
  }
}

export function parseTyped(
  info: CommandInfo,
  argv: readonly string[],
): ParsedArgv & { mistake?: string } {
  try {
    return parseCommandLine(info, argv);
  } catch (error) {
    const understood = parseArgv(info.fields, argv, sharedFlagsFor(info), () => undefined);
    return { ...understood, mistake: mistakeIn(error) };
  }
}
