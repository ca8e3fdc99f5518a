import { join } from 'node:path';
import { themeFile } from '../config/theme/themes.ts';
import { messageOf } from '../system/errors.ts';
import { watchPaths } from '../system/files/path-watch.ts';
import type { Paths } from '../system/paths.ts';
import { warn } from '../system/warn.ts';
import type { Library } from './library.ts';

/** An editor's save is several writes and renames. */
const SETTLE_MS = 30;

/** Reloads the library whenever the config, the theme, a command file or one of its imports changes. */
export function keepFresh(library: Library, paths: Paths): () => void {
  let timer: NodeJS.Timeout | undefined;
  const reloadSoon = (): void => {
    library.invalidate();
    timer ??= setTimeout(() => {
      timer = undefined;
      library.reload().catch((error: unknown) => warn(`cannot reload: ${messageOf(error)}`));
    }, SETTLE_MS);
  };
  const watcher = watchPaths(reloadSoon);

  const update = (): void => {
    const { config, registry } = library.state();
    const own = registry.folders.filter(({ source }) => source !== 'bundled');
    // What a top level read may be a log, or its own output. `checkUnwatched` looks at that instead.
    const inputs = own.flatMap(({ files }) =>
      files.flatMap((entry) =>
        entry.stamps.map(([path]) => path).filter((path) => !entry.details().reads?.includes(path)),
      ),
    );
    const grew = watcher.update({
      folders: [paths.config, ...own.flatMap(({ folders }) => folders)],
      files: [
        join(paths.config, 'config.toml'),
        ...config.files,
        themeFile(config.values.launcher.theme, paths),
        ...own.map(({ path }) => path),
        ...inputs,
      ],
    });
    // Something may have changed in a new folder before its watch began.
    if (grew) reloadSoon();
  };
  update();
  library.onReload(update);
  return () => {
    clearTimeout(timer);
    watcher.stop();
  };
}
