import { basename } from 'node:path';
import { usageOf } from '../../catalog/syntax/help.ts';
import type { CommandInfo, FieldInfo } from '../../protocol/command-info.ts';

/** How a format writes each part of the reference. `text` makes a command's own words inert. */
interface Markup {
  title(text: string): string;
  heading(level: number, text: string): string;
  block(line: string): string;
  code(text: string): string;
  text(text: string): string;
  cell(text: string): string;
  rule: string;
}

const longestFence = (text: string): string =>
  '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)));

/** Org has no escape character; its manual gives the zero-width space for that purpose. */
const ZERO_WIDTH = '\u200B';

const MARKUPS = {
  markdown: {
    title: (text) => `# ${text}`,
    heading: (level, text) => `${'#'.repeat(level + 1)} ${text}`,
    block: (line) => `\`\`\`sh\n${line}\n\`\`\``,
    code: (text) =>
      text.includes('`')
        ? `\`${longestFence(text)} ${text} ${longestFence(text)}\``
        : `\`${text}\``,
    text: (text) =>
      text.replaceAll(/[\\<[*]|(?<!\w)_|(?<=^\s*)(?:#|`{3}|~{3}|={3}|-{3})/gm, '\\$&'),
    cell: (text) => text.replaceAll('|', '\\|'),
    rule: '| --- | --- |',
  },
  org: {
    title: (text) => `#+TITLE: ${text}`,
    heading: (level, text) => `${'*'.repeat(level)} ${text}`,
    block: (line) => `: ${line}`,
    code: (text) => `~${text}~`,
    text: (text) => text.replaceAll(/^(?=\*+ |[ \t]*[#:|])|(?<=\[)(?=\[)/gm, ZERO_WIDTH),
    cell: (text) => text.replaceAll('|', '\\vert{}'),
    rule: '|---+---|',
  },
} satisfies Record<string, Markup>;

/** What a command depends on, as labelled lists. */
export function requirementsOf(info: CommandInfo): [label: string, items: readonly string[]][] {
  const settings = info.settings ?? [];
  const all: [string, readonly string[] | undefined][] = [
    ['Requires', info.requires?.map((programs) => [programs].flat().join(' or '))],
    ['Runs first', info.needs],
    ['Platforms', info.platforms],
    ['Feature', info.feature ? [info.feature] : []],
    ['Settings', settings.map(({ key }) => key)],
    ['Environment', [...info.fields, ...settings].flatMap(({ env }) => env ?? [])],
  ];
  return all.flatMap(([label, items]) => (items?.length ? [[label, items]] : []));
}

function spelling({ kind, key, name, short }: FieldInfo): string {
  if (kind === 'flag') return short ? `-${short}, --${name}` : `--${name}`;
  return kind === 'arg' ? `<${name}>` : key;
}

function meaning(field: FieldInfo, { code, text }: Markup): string {
  const hasDefault = field.default !== undefined && String(field.default) !== '';
  const notes = [
    field.kind === 'setting' && 'a setting',
    field.required && 'required',
    field.values && `one of ${field.values.map((value) => code(String(value))).join(', ')}`,
    hasDefault && `default ${code(JSON.stringify(field.default))}`,
  ].filter(Boolean);
  return [text(field.description ?? ''), notes.length > 0 && `(${notes.join('; ')})`]
    .filter(Boolean)
    .join(' ');
}

function section(info: CommandInfo, markup: Markup): string[] {
  const { heading, block, code, text, cell, rule } = markup;
  const row = (...cells: string[]): string =>
    `| ${cells.map((each) => cell(each.replaceAll('\n', ' '))).join(' | ')} |`;
  const rows = [...info.fields, ...(info.settings ?? [])].map((field) =>
    row(code(spelling(field)), meaning(field, markup)),
  );
  const facts: [string, readonly string[]][] = [
    ['Aliases', info.aliases ?? []],
    ['Key', info.key ? [info.key] : []],
    ...requirementsOf(info),
  ];
  return [
    heading(2, text(info.name)),
    text(info.summary),
    block(`hub ${info.name} ${usageOf(info)}`.trimEnd()),
    text(info.description ?? ''),
    rows.length > 0 ? [row('Input', 'Meaning'), rule, ...rows].join('\n') : '',
    [
      ...facts
        .filter(([, items]) => items.length > 0)
        .map(([label, items]) => `- ${label}: ${items.map(code).join(', ')}`),
      `- Source: ${info.source}, ${code(basename(info.file))}`,
    ].join('\n'),
  ];
}

/** A reference of commands by group. It holds nothing of this machine, so it can be committed. */
export function renderReference(commands: CommandInfo[], format: keyof typeof MARKUPS): string {
  const markup = MARKUPS[format];
  const groupOf = ({ group }: CommandInfo): string => group?.replaceAll('\n', ' ') || 'Other';
  const compare = new Intl.Collator('en').compare;
  const sorted = commands.toSorted(
    (a, b) => compare(groupOf(a), groupOf(b)) || compare(a.name, b.name),
  );
  const parts = [...new Set(sorted.map(groupOf))].flatMap((group) => [
    markup.heading(1, markup.text(group)),
    ...sorted.filter((info) => groupOf(info) === group).flatMap((info) => section(info, markup)),
  ]);
  return [markup.title('hub commands'), ...parts].filter(Boolean).join('\n\n');
}
