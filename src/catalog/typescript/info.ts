import { dirname, resolve } from 'node:path';
import type { Command } from '../../api/command.ts';
import type { CommandInfo, Source } from '../../protocol/command-info.ts';
import { expandHome } from '../../system/paths.ts';
import { describeFields, fieldsWithoutDefaults } from './fields.ts';

/** A definition as data, unchecked and without its JSON Schema. */
export function infoOf(
  command: Command,
  file: string,
  source: Source,
  fieldsOf = describeFields,
): CommandInfo {
  const { args, flags, settings, on, icon, entries, suggest, run: _, ...plain } = command;
  const isImage = icon !== undefined && /\.\w{3,4}$/.test(icon) && !icon.includes('://');
  return {
    ...plain,
    title: command.title ?? command.name,
    source,
    file,
    fields: [...fieldsOf(args, 'arg'), ...fieldsOf(flags, 'flag')],
    settings: settings && fieldsOf(settings, 'setting'),
    icon: isImage ? resolve(dirname(file), expandHome(icon)) : icon,
    on: on && [on].flat(),
    hasEntries: entries && true,
    hasSuggest: suggest && true,
  };
}

/** A default may be a function that is slow, or gives another value at each call. */
const comparable = (info: CommandInfo): string =>
  JSON.stringify(info, (key, value: unknown) =>
    key === 'default' || key === 'inputSchema' ? undefined : value,
  );

export function describes(info: CommandInfo, command: Command): boolean {
  const now = infoOf(command, info.file, info.source, fieldsWithoutDefaults);
  return comparable(now) === comparable(info);
}
