/** Applications, and opening things with them. */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Context } from '../../api/context.ts';
import { readTextFile } from '../../system/files/text-file.ts';
import { expandHome, xdgDir } from '../../system/paths.ts';
import { askTool } from '../../system/tool.ts';
import type { Session } from '../session.ts';
import { type Fields, fieldsOf, textOf, textsOf } from '../values.ts';
import { launchOptionsOf } from './deeplink.ts';
import { launchCommand } from './environment.ts';

export interface Application {
  /** A desktop file's name, as Vicinae has it. */
  id: string;
  name: string;
  bundleId: string;
  path: string;
}

export type ApplicationsApi = ReturnType<typeof applicationsApi>;

const HOLD = '"$@"; printf "\\nPress Enter to close. "; read -r _';

/** Without an id, it stands for whatever the system opens a file with. */
const OPENER: Application = { id: '', name: 'Default Application', bundleId: '', path: '' };

export function applicationOf(id: string, name = id): Application {
  const bundleId = id.replace(/\.desktop$/, '');
  return { id: `${bundleId}.desktop`, name, bundleId, path: `${bundleId}.desktop` };
}

function xdgMime({ cwd }: Context, ...query: string[]): Promise<string> {
  const failure = 'cannot tell which application opens it';
  return askTool('xdg-mime', ['query', ...query], { cwd, failure }).then((said) => said.trim());
}

async function typeOf(ctx: Context, target: string): Promise<string> {
  const path = resolve(ctx.cwd, expandHome(target));
  const [, scheme] = /^([a-z][a-z\d+.-]*):/i.exec(target) ?? [];
  if (scheme && !existsSync(path)) return `x-scheme-handler/${scheme.toLowerCase()}`;
  return target.includes('/') && !existsSync(path) && !/^[~./]/.test(target)
    ? target
    : xdgMime(ctx, 'filetype', path);
}

/** The desktop files that declare a MIME type. */
function handlersOf(type: string): string[] {
  const shared = (process.env.XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':');
  return [xdgDir('XDG_DATA_HOME', '.local/share'), ...shared]
    .flatMap(
      (folder) => readTextFile(join(folder, 'applications/mimeinfo.cache'))?.split('\n') ?? [],
    )
    .filter((line) => line.startsWith(`${type}=`))
    .flatMap((line) => line.slice(type.length + 1).split(';'));
}

export function applicationsApi(session: Session) {
  const { seeThrough } = session;
  const { ctx } = session.host;
  let listing: Promise<Application[]> | undefined;
  const installed = (): Promise<Application[]> => {
    listing ??= ctx
      .run('list-apps')
      .then((all) =>
        (all as { id: string; name: string }[]).map(({ id, name }) => applicationOf(id, name)),
      );
    return listing;
  };
  const getApplications = async (target?: unknown): Promise<Application[]> => {
    if (target === undefined) return installed();
    if (!ctx.which('xdg-mime')) return [];
    const type = await typeOf(ctx, String(target));
    const ids = new Set([await xdgMime(ctx, 'default', type), ...handlersOf(type)]);
    const all = await installed();
    return [...ids].flatMap((id) => all.find((app) => app.id === id) ?? []);
  };
  const openWith = async (target: string, application: unknown): Promise<void> => {
    const linked = launchOptionsOf(target);
    if (linked) return launchCommand(session, linked);
    const { bundleId, id, name } = fieldsOf(application);
    const wanted = textOf(bundleId ?? id ?? name ?? application);
    if (!wanted) return ctx.open(target);
    const isApplication = (await installed()).some((app) =>
      [app.id, app.bundleId, app.name].includes(wanted),
    );
    if (!isApplication && ctx.which(wanted)) return ctx.launch([wanted, target]);
    await ctx.run('open-app', { id: wanted, targets: [target] });
  };
  const reveal = (path: unknown): Promise<void> =>
    seeThrough(ctx.open(dirname(expandHome(String(path)))));

  return {
    getApplications,
    // Extensions ask as they load and catch nothing, and a bare desktop may have no default at all.
    getDefaultApplication: async (target: unknown) => (await getApplications(target))[0] ?? OPENER,
    open: (target: unknown, application?: unknown) =>
      seeThrough(openWith(String(target), application)),
    showInFinder: reveal,
    showInFileBrowser: reveal,
    async trash(paths: unknown) {
      const files = [paths].flat().map((path) => resolve(ctx.cwd, expandHome(String(path))));
      const [program = 'gio', ...args] =
        [['gio', 'trash'], ['trash-put'], ['trash']].find(([name = '']) => ctx.which(name)) ?? [];
      const failure = 'cannot move it to the trash';
      await seeThrough(askTool(program, [...args, ...files], { cwd: ctx.cwd, failure }));
    },
    runInTerminal(argv: unknown, { hold, workingDirectory }: Fields = {}) {
      const words = [...(hold ? ['sh', '-c', HOLD, 'sh'] : []), ...textsOf(argv)];
      return seeThrough(ctx.launch(words, { terminal: true, cwd: textOf(workingDirectory) }));
    },
  };
}
