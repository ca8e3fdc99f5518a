import { indexPath, type Redo } from '../catalog/index/folder.ts';
import { isFresh, type Stamps, stampOf } from '../catalog/index/stamp.ts';
import { loadRegistry, type Registry } from '../catalog/registry.ts';
import { loadSoundConfig } from '../config/damage/sound-config.ts';
import { type Config, defaultConfig, loadConfig } from '../config/load.ts';
import { problemOf } from '../config/mistake.ts';
import { findProjectRoot } from '../config/trust/project.ts';
import type { Problem } from '../protocol/command-info.ts';
import type { CommandSource } from '../run/prepare.ts';
import { afterReads } from '../system/after-reads.ts';
import { HubError } from '../system/errors.ts';
import type { Paths } from '../system/paths.ts';

export interface LibraryState {
  /** The last good one. */
  config: Config;
  registry: Registry;
  /** Of the config. The registry has its own. */
  problems: readonly Problem[];
  /** Whether `config` was read from files that had no mistake. */
  isWhole?: boolean;
  /** The files have a mistake now, so `config` is from an earlier reading. */
  isOutdated?: boolean;
  /** Of the index files behind `registry`. */
  indexes?: Stamps;
}

/** The config and commands of a process that lives through changes to them. */
export interface Library extends CommandSource {
  state(): LibraryState;
  /** Calls that come while one is under way share the next. */
  reload(): Promise<void>;
  /** A file has changed, so `at` must not answer before a reload. */
  invalidate(): void;
  /**
   * Invalidates it if something has changed that is not watched: a path that a top level read, or
   * an index that a run has corrected.
   */
  checkUnwatched(): void;
  onReload(listener: () => void): void;
  at(cwd: string, overrides?: readonly string[], redo?: Redo): Promise<LibraryState>;
}

function configProblem(paths: Paths, error: HubError): Problem {
  const problem = problemOf(error, paths.config);
  const end = error.hint ? '' : '.';
  return { ...problem, message: `${problem.message}${end} The last good config stays in use.` };
}

/** Until a config has been read whole, what is sound of it serves better than the defaults. */
async function loadState(
  paths: Paths,
  last: LibraryState | undefined,
  redo?: Redo,
): Promise<LibraryState> {
  let read: Omit<LibraryState, 'registry'>;
  try {
    const config = (last?.isWhole ? loadConfig : loadSoundConfig)({ paths, env: process.env });
    const isWhole = config.layers.every(({ damage }) => !damage);
    read = { config, problems: config.warnings, isWhole };
  } catch (error) {
    if (!(error instanceof HubError)) throw error;
    const problems = [configProblem(paths, error)];
    read = { config: defaultConfig(), ...last, problems, isOutdated: true };
  }
  const registry = await loadRegistry({ paths, config: read.config, redo });
  const files = registry.folders.map((folder) => indexPath(folder, paths));
  return { ...read, registry, indexes: files.map((file) => [file, stampOf(file)]) };
}

export async function openLibrary(paths: Paths): Promise<Library> {
  const listeners: (() => void)[] = [];
  let state = await loadState(paths, undefined);
  let underWay: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  let isStale = false;
  const redos: Redo[] = [];

  const reload = (): Promise<void> => {
    next ??= underWay.then(async () => {
      // The caller gets a failure; the next reload only needs to know that this one is over.
      underWay = next?.catch(() => undefined) ?? underWay;
      [next, isStale] = [undefined, false];
      const due = redos.splice(0);
      state = await loadState(paths, state, (entry) => due.some((redo) => redo(entry)));
      for (const listener of listeners) listener();
    });
    return next;
  };

  const isCorrected = (): boolean => !isFresh(state.indexes ?? []);

  /** The news of a save is queued before the key press or call that follows it. */
  const catchUp = async (): Promise<unknown> => {
    await new Promise<void>(afterReads);
    return isStale ? reload() : underWay;
  };

  const at: Library['at'] = async (cwd, overrides = [], redo?: Redo) => {
    if (redo) {
      redos.push(redo);
      isStale = true;
    }
    await catchUp();
    if (overrides.length === 0 && findProjectRoot(cwd) === undefined) return state;
    let config: Config;
    const { isOutdated } = state;
    try {
      config = (isOutdated ? loadConfig : loadSoundConfig)({
        paths,
        env: process.env,
        cwd,
        overrides,
      });
    } catch (error) {
      // The mistake is the one in the user's own config, which is reported already.
      if (overrides.length === 0 && isOutdated) return state;
      throw error;
    }
    const registry = config.project?.trusted
      ? await loadRegistry({ paths, config, redo })
      : state.registry;
    return { config, registry, problems: config.warnings };
  };

  return {
    at,
    reload,
    state: () => state,
    invalidate() {
      isStale = true;
    },
    checkUnwatched() {
      isStale ||= isCorrected();
      isStale ||= state.registry.folders.some(({ files }) =>
        files.some((each) => each.details().reads && !isFresh(each.stamps)),
      );
    },
    onReload: (listener) => void listeners.push(listener),
    // A watch may be late or missing, as on a network disk.
    isStale: ({ info, asksOthers }, registry) =>
      registry.hasChanged(info) || (asksOthers === true && isCorrected()),
  };
}
