import type { Entry } from '../api/command.ts';
import type { Config } from '../config/load.ts';
import type { CommandInfo } from '../protocol/command-info.ts';
import type { CatalogEntry } from '../protocol/launcher.ts';
import { holdsSecret } from '../system/secret-variables.ts';
import { commandLine } from './syntax/argv.ts';
import { usageOf } from './syntax/help.ts';

/** Rows that commands added, by command. */
export type AddedRows = ReadonlyMap<string, readonly Entry[]>;

/** The names in a table of the config, by the command line that each stands for. */
function byLine(table: Record<string, string>): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const [name, line] of Object.entries(table)) {
    names.set(line.trim(), [...(names.get(line.trim()) ?? []), name]);
  }
  return names;
}

export function addedId(command: string, { id, title }: Entry): string {
  return id === '' ? command : `${command}:${id ?? title}`;
}

/** Ranking and pins store a row's id, of which a command may have made the end from a secret. */
export function isSecretId(id: string, config: Config): boolean {
  return id.includes(':') && holdsSecret(id.slice(id.indexOf(':') + 1), config.env);
}

/** A command that asks first, or needs others, has to be run. */
export function mayLaunch({ confirm, needs = [] }: CommandInfo): boolean {
  return !confirm && needs.length === 0;
}

/** What a row launches stays with the daemon: a picker has no say in it. */
export function addedEntry(info: CommandInfo, { launch: _, ...entry }: Entry): CatalogEntry {
  return {
    ...entry,
    id: addedId(info.name, entry),
    command: info.name,
    icon: entry.icon ?? info.icon,
    kind: entry.kind ?? info.title,
    verb: entry.verb,
    names: [],
  };
}

/** The rows of the main search. */
export function buildCatalog(
  commands: readonly CommandInfo[],
  config: Config,
  added: AddedRows = new Map(),
): CatalogEntry[] {
  const aliases = byLine(config.values.aliases);
  const keys = byLine(config.values.keys);
  const take = (line: string): string[] => {
    const names = aliases.get(line) ?? [];
    aliases.delete(line);
    return names;
  };
  const entries = new Map<string, CatalogEntry>();

  for (const info of commands) {
    const { name, title, summary, icon, keywords } = info;
    const key = info.key ?? keys.get(name)?.[0];
    const names = [name, ...(info.aliases ?? []), ...take(name)];
    const usage = usageOf({ fields: info.fields.filter(({ shell }) => !shell) }) || undefined;
    const own = {
      id: name,
      command: name,
      title,
      summary,
      icon,
      kind: info.group,
      names,
      keywords,
      key,
      usage,
      bundled: info.source === 'bundled' || undefined,
    };
    if (!info.hidden) entries.set(name, own);

    for (const { launch, ...shown } of added.get(name) ?? []) {
      const row = { ...shown, launches: launch && mayLaunch(info) };
      const entry = addedEntry(info, row);
      const line = aliases.size + keys.size > 0 ? commandLine(info, row.input) : '';
      const bound = { ...entry, names: take(line), key: keys.get(line)?.[0] };
      entries.set(entry.id, entry.id === name ? { ...own, ...row, id: name } : bound);
    }
  }
  // An alias for a whole command line is a row of its own.
  for (const [line, names] of aliases) {
    for (const name of names) {
      const icon = commands.find((info) => line.startsWith(`${info.name} `))?.icon;
      entries.set(name, {
        id: name,
        command: name,
        title: name,
        summary: line,
        icon,
        kind: 'Alias',
        names: [name],
      });
    }
  }
  return [...entries.values()];
}
