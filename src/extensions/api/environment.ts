/** What a command knows of itself, and how it starts others. */
import { mkdirSync } from 'node:fs';
import type { Scheme } from '../../protocol/appearance.ts';
import { assetsFolder, supportFolder } from '../folders.ts';
import type { Launch } from '../host.ts';
import { preferencesOf } from '../manifest.ts';
import type { Session } from '../session.ts';
import { type Fields, fieldsOf, textOf } from '../values.ts';
import { constants } from './constants.ts';
import { unsupportedApi } from './unsupported.ts';

/** The releases whose API this follows. */
const RAYCAST_VERSION = '1.104.0';
const VICINAE_VERSION = 'v0.16.14';

export function launchTypeOf({ background }: Launch): string {
  return constants.LaunchType[background ? 'Background' : 'UserInitiated'];
}

function environmentOf({ host }: Session): Fields {
  const { extension, command, launch, paths } = host;
  const { manifest } = extension;
  let known: Scheme | undefined;
  // It takes reading files, and some extensions ask for each row.
  const scheme = (): Scheme => {
    known ??= host.scheme();
    return known;
  };
  return {
    raycastVersion: RAYCAST_VERSION,
    vicinaeVersion: { tag: VICINAE_VERSION, commit: '' },
    ownerOrAuthorName: manifest.owner ?? manifest.author ?? '',
    extensionName: manifest.name,
    commandName: command.name,
    commandMode: command.mode,
    assetsPath: assetsFolder(extension),
    get supportPath() {
      mkdirSync(supportFolder(extension, paths), { recursive: true, mode: 0o700 });
      return supportFolder(extension, paths);
    },
    isDevelopment: false,
    get appearance() {
      return scheme();
    },
    get theme() {
      return scheme();
    },
    textSize: 'medium',
    launchType: launchTypeOf(launch),
    launchContext: launch.context,
    canAccess: (api: unknown) => !Object.values<unknown>(unsupportedApi).includes(api),
  };
}

export async function launchCommand(session: Session, options: Fields): Promise<void> {
  const { host, close } = session;
  const { name, type, context, fallbackText } = options;
  const { extensionName = host.extension.manifest.name } = options;
  const run = await host.findCommand(`${extensionName} ${name}`);
  const background = type === constants.LaunchType.Background;
  if (!background) close();
  const result = await run(fieldsOf(options.arguments), {
    background,
    context: context ?? undefined,
    fallbackText: textOf(fallbackText),
  });
  if (!background) session.launched = result;
}

export function environmentApi(session: Session): Fields {
  const { host, seeThrough } = session;
  const { manifest } = host.extension;
  const editPreferences = (): Promise<void> => seeThrough(host.editPreferences());
  return {
    environment: environmentOf(session),
    getPreferenceValues: () => ({ ...host.preferences() }),
    // Deprecated: each preference with its `value`.
    preferences: Object.fromEntries(
      preferencesOf(manifest, host.command).map((each) => [
        each.name,
        { ...each, value: host.preferences()[each.name] },
      ]),
    ),
    openExtensionPreferences: editPreferences,
    openCommandPreferences: editPreferences,
    async updateCommandMetadata({ subtitle }: Fields) {
      if (subtitle !== undefined) host.setSubtitle(textOf(subtitle));
    },
    launchCommand: (options: Fields) => seeThrough(launchCommand(session, options)),
    captureException: (error: unknown) =>
      host.log(`${error instanceof Error ? error.stack : error}\n`),
  };
}
