import { dirname } from 'node:path';
import {
  type Extension,
  type ExtensionCommand,
  Manifest,
  type Preference,
  preferencesOf,
} from '../../extensions/manifest.ts';
import type { CommandInfo, FieldInfo } from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';
import { readTextFile } from '../../system/files/text-file.ts';
import type { FileDetails } from '../index/indexed-file.ts';
import { parseJsonFile, problemIn } from '../json-file.ts';
import { describeCommand } from '../typescript/describe.ts';
import { definitionOf } from './definition.ts';

export function settingOf(preference: Preference): FieldInfo {
  const { name, type, title, label, description, required, data } = preference;
  const values =
    type === 'dropdown' && data.length > 0 ? data.map(({ value }) => value) : undefined;
  const hasDefault = preference.default !== undefined && preference.default !== '';
  return {
    key: name,
    name,
    kind: 'setting',
    type: type === 'checkbox' ? 'boolean' : values ? 'enum' : 'string',
    description: description || label || title,
    default: preference.default,
    ...(values && { values }),
    ...(required && !hasDefault && type !== 'checkbox' && { required }),
    ...(type === 'password' && { secret: true }),
  };
}

function describe(extension: Extension, command: ExtensionCommand, file: string): CommandInfo {
  const definition = { ...definitionOf(extension, command), run: () => undefined };
  const info = describeCommand(definition, file, 'pack');
  const settings = preferencesOf(extension.manifest, command).map(settingOf);
  return {
    ...info,
    fields: info.fields.map((field) => (field.kind === 'flag' ? { ...field, shell: true } : field)),
    ...(settings.length > 0 && { settings }),
  };
}

export function readManifest(file: string): Manifest {
  const text = readTextFile(file);
  if (text?.trim()) return parseJsonFile(text, file, Manifest);
  throw new HubError(
    'file',
    `${file}: the extension's manifest is ${text === undefined ? 'missing' : 'empty'}`,
  );
}

/** An extension's entry in the index. It comes from the manifest alone, and runs no code. */
export function describeExtension(file: string, libraries: string): FileDetails {
  const details: FileDetails = { commands: [], problems: [] };
  const attempt = (work: () => unknown): void => {
    try {
      work();
    } catch (error) {
      details.problems.push(problemIn(file, error));
    }
  };
  attempt(() => {
    const manifest = readManifest(file);
    const extension = { folder: dirname(file), libraries, manifest };
    details.extension = extension;
    for (const command of manifest.commands) {
      attempt(() => details.commands.push(describe(extension, command, file)));
    }
  });
  return details;
}
