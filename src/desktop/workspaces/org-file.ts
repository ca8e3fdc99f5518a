import { readTextFile } from '../../system/files/text-file.ts';
import { resolveWritten } from '../../system/paths.ts';
import { type OrgEntry, parseOrg } from './org.ts';

/** The headings of a file, which need not exist. */
export function readOrgFile(file: string): OrgEntry[] {
  return parseOrg(readTextFile(file) ?? '').filter(({ title }) => title !== '');
}

/** A value without the quotes around it, straight or curly, or Org's `=verbatim=` marks. */
export function unquoted(value: string): string {
  return (
    /^(?:["“]([^"“”]*)["”]|['‘]([^'‘’]*)['’]|=(.+)=|~(.*[^/])~)$/.exec(value)?.slice(1).join('') ??
    value
  );
}

/** A path in a property, which may be a link to a file. A relative one starts at `base`. */
export function orgPath(value: string, base: string, env: NodeJS.ProcessEnv): string {
  const [, link] = /^\[\[([^\]]+)\](?:\[[^\]]*\])?\]$/.exec(value) ?? [];
  const path = (link?.replace(/::.*/, '') ?? unquoted(value)).replace(/^file:(?:\/\/(?=\/))?/, '');
  return resolveWritten(base, path, env);
}

export const STRAY_DRAWER =
  'Org ignores this drawer: it must directly follow its heading, hold only ":key: value" lines and end with :END:';
