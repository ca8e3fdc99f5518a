import type { Entry } from '../../api/command.ts';
import type { FrontName } from '../../api/context.ts';
import { readFallbacks } from '../../catalog/fallbacks.ts';
import { addedId, buildCatalog, isSecretId, mayLaunch } from '../../catalog/rows.ts';
import { commandHelp } from '../../catalog/syntax/help.ts';
import { snapshotConfig } from '../../config/load.ts';
import type { CommandInfo } from '../../protocol/command-info.ts';
import type { PickerRequest, PickerUpdate } from '../../protocol/launcher.ts';
import { emptyUsage } from '../../protocol/usage.ts';
import type { Pool } from '../../run/runner/pool.ts';
import { tryStore } from '../../run/store/database.ts';
import { withSubtitles } from '../../run/store/extension-marks.ts';
import { countUse, readUsage, rememberChoice } from '../../run/store/usage.ts';
import { HubError, messageOf } from '../../system/errors.ts';
import type { Paths } from '../../system/paths.ts';
import { holdsSecret } from '../../system/secret-variables.ts';
import type { LibraryState } from '../library.ts';
import { createRowKeeper } from './added-rows.ts';
import { changesOnly } from './changes-only.ts';
import type { LaunchRow } from './launch-row.ts';
import { createProviders } from './providers.ts';
import { createSuggester } from './suggestions.ts';

export interface PickerHostSetup {
  paths: Paths;
  pool: Pool;
  front: FrontName;
  cwd(): Promise<string>;
  state(): LibraryState;
  send(update: PickerUpdate): void;
}

/** All that a picker asks for but runs: its rows, suggestions, help and the action panel. */
export interface PickerHost {
  handle(request: PickerRequest): void;
  /** Sends the catalog and the usage, where they have changed or `anew`. */
  publish(anew?: boolean): void;
  /** Refreshes the rows that commands add. */
  opened(): Promise<void>;
  /** What a row starts, if its command has said so since the picker last opened. */
  launchOf(command: string, id: string): Promise<LaunchRow | undefined>;
  reloaded(): void;
  noteChoice(request: Extract<PickerRequest, { type: 'run' }>): void;
  /** Frees what it holds until it is next used. */
  stop(): void;
}

export function createPickerHost(setup: PickerHostSetup): PickerHost {
  const { paths, send, state } = setup;
  const providers = createProviders(setup.pool);
  let isPartial = true;
  let openings = 0;
  let runnable: CommandInfo[] = [];
  let cwd: Promise<string> | undefined;

  const having = (hook: 'hasEntries' | 'hasSuggest'): CommandInfo[] =>
    runnable.filter((info) => info[hook]);
  const updates = changesOnly(send);
  const publish = (anew = false): void => {
    if (anew) updates.forget();
    const { config, registry, problems } = state();
    runnable = registry.commands().filter((info) => !registry.unavailable(info));
    const renews = runnable.some(({ hasEntries }) => hasEntries);
    const { fallbacks, problems: unfit } = readFallbacks(registry, config);
    updates.send({
      type: 'catalog',
      entries: buildCatalog(withSubtitles(paths, runnable), config, rows.known),
      problems: [...problems, ...registry.problems(), ...providers.problems(), ...unfit],
      fallbacks,
      renews,
      partial: isPartial && renews,
      suggests: runnable.some(({ hasSuggest }) => hasSuggest),
    });
    updates.send({ type: 'usage', usage: tryStore(paths, readUsage) ?? emptyUsage() });
  };

  const ask = async (
    { name }: CommandInfo,
    query?: string,
  ): Promise<readonly Entry[] | undefined> => {
    cwd ??= setup.cwd();
    const request = { command: name, front: setup.front, cwd: await cwd };
    const { registry, config } = state();
    const target = registry.find(name) && registry.target(name);
    return (
      target &&
      providers.ask({ target, request, config: snapshotConfig(config), interactive: false }, query)
    );
  };
  const rows = createRowKeeper(ask);
  const suggest = createSuggester(ask, send);

  const perform = async (request: PickerRequest): Promise<string | undefined> => {
    if (request.type === 'suggest') await suggest(having('hasSuggest'), request.query);
    else if (request.type === 'help') {
      const { command } = request;
      const info = state().registry.find(command);
      const text = info
        ? commandHelp(info)
        : `An alias for: hub ${state().config.values.aliases[command]}`;
      send({ type: 'help', command, content: { kind: 'text', text } });
    } else if (request.type === 'copy') {
      await (await import('../../desktop/clipboard.ts')).createClipboard().write(request.text);
      return 'Copied';
    } else if (request.type === 'open-link') {
      if (!/^(https?|mailto):/i.test(request.url))
        throw new HubError('usage', 'not a web or mail link');
      await (await import('../../desktop/open.ts')).createOpen()(request.url);
    } else if (request.type === 'entry-action') {
      const { performAction } = await import('./entry-actions.ts');
      const done = await performAction(request.entry, request.action, paths, state());
      publish();
      return done;
    }
    return undefined;
  };

  return {
    publish,
    stop: providers.rest,
    handle: (request) =>
      void perform(request).then(
        (text) => text && send({ type: 'notice', text }),
        (error: unknown) => send({ type: 'notice', text: messageOf(error), error: true }),
      ),
    async opened() {
      cwd = undefined;
      const opening = ++openings;
      await rows.renew(having('hasEntries'), publish);
      isPartial = false;
      publish();
      if (opening === openings) send({ type: 'renewed' });
    },
    async launchOf(command, id) {
      const row = (await rows.latest(command))?.findLast((row) => addedId(command, row) === id);
      const { registry, config } = state();
      const info = registry.find(command);
      if (!row?.launch || !info || !mayLaunch(info) || !cwd) return undefined;
      return { info, input: row.input, launch: row.launch, config, cwd: await cwd };
    },
    reloaded() {
      providers.forgive();
      rows.outdate((name) => Boolean(state().registry.find(name)?.hasEntries));
      publish();
    },
    noteChoice({ chosen }) {
      if (!chosen || isSecretId(chosen.id, state().config)) return;
      tryStore(paths, (db) => {
        countUse(db, chosen.id);
        if (!holdsSecret(chosen.query, state().config.env))
          rememberChoice(db, chosen.id, chosen.query);
      });
    },
  };
}
