import type { CommandInfo, Source } from '../protocol/command-info.ts';
import type { Registry } from './registry.ts';

/** A row of `hub list --json` and `hub search --json`. */
export interface ListRow {
  name: string;
  title: string;
  summary: string;
  source: Source;
  file: string;
  group: string | null;
  aliases: readonly string[];
  key: string | null;
  hidden: boolean;
  /** Why this machine cannot run it. */
  unavailable: string | null;
}

export function listRow(info: CommandInfo, registry: Registry): ListRow {
  const { name, title, summary, source, file, aliases = [], hidden = false } = info;
  const extras = { group: info.group ?? null, aliases, key: info.key ?? null, hidden };
  const unavailable = registry.unavailable(info) ?? null;
  return { name, title, summary, source, file, ...extras, unavailable };
}

/** The commands to offer: not hidden, and able to run here. */
export function listedCommands(registry: Registry): CommandInfo[] {
  return registry.commands().filter((info) => !info.hidden && !registry.unavailable(info));
}

/** The commands for help and completions. hub's own hide from the launcher only. */
export function shellCommands(registry: Registry): CommandInfo[] {
  const shown = (info: CommandInfo): boolean => !info.hidden || info.source === 'bundled';
  return registry.commands().filter((info) => shown(info) && !registry.unavailable(info));
}
