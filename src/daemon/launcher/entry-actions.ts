import { isSecretId } from '../../catalog/rows.ts';
import { commandLine } from '../../catalog/syntax/argv.ts';
import { setConfigValue } from '../../config/edit.ts';
import { createClipboard } from '../../desktop/clipboard.ts';
import { createEdit } from '../../desktop/editor.ts';
import { RESERVED } from '../../protocol/command-info.ts';
import type { CatalogEntry, EntryAction } from '../../protocol/launcher.ts';
import { withStore } from '../../run/store/database.ts';
import { resetRanking, setPinned } from '../../run/store/usage.ts';
import { HubError } from '../../system/errors.ts';
import type { Paths } from '../../system/paths.ts';
import type { LibraryState } from '../library.ts';

function addAlias(alias: string, line: string, paths: Paths, { registry }: LibraryState): string {
  if (!/^[^\s-]\S*$/.test(alias)) throw new HubError('usage', 'an alias must be one word');
  if (RESERVED.includes(alias) || registry.find(alias)) {
    throw new HubError('usage', `'${alias}' is a command already`);
  }
  setConfigValue(paths, ['aliases', alias], line);
  return `'${alias}' now runs ${line}`;
}

/** Carries out a choice from the action panel, and says what it did. */
export async function performAction(
  entry: CatalogEntry,
  action: EntryAction,
  paths: Paths,
  state: LibraryState,
): Promise<string> {
  const info = state.registry.find(entry.command);
  const line = info ? commandLine(info, entry.input ?? {}) : entry.command;
  switch (action.kind) {
    case 'pin':
    case 'unpin':
      if (action.kind === 'pin' && isSecretId(entry.id, state.config))
        throw new HubError('usage', "this row's id holds a secret; give it another id to pin it");
      withStore(paths, (db) => setPinned(db, entry.id, action.kind === 'pin'));
      return `${action.kind === 'pin' ? 'Pinned' : 'Unpinned'} ${entry.title}`;
    case 'reset-ranking':
      withStore(paths, (db) => resetRanking(db, entry.id));
      return `Reset the ranking of ${entry.title}`;
    case 'copy-line':
      await createClipboard().write(`hub ${line}`);
      return `Copied: hub ${line}`;
    case 'alias':
      return addAlias(action.alias.trim(), line, paths, state);
    case 'edit':
      await createEdit(state.config, paths.config)(info?.file ?? `${paths.config}/config.toml`);
      return `Opened ${info?.file ?? 'the config'}`;
  }
}
