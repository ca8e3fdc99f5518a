import { z } from 'zod';
import { isInstalled } from '../../catalog/packs/location.ts';
import { type Pack, readLock } from '../../catalog/packs/lock.ts';
import { loadRegistry, type Registry } from '../../catalog/registry.ts';
import { formatProblem } from '../../protocol/command-info.ts';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import { HubError, messageOf } from '../../system/errors.ts';
import { warn } from '../../system/warn.ts';
import { findPack, installNewest, installPinned, removePack } from './install.ts';
import { narrowOrigin, parseOrigin } from './origin.ts';

interface PackRow {
  name: string;
  kind: Pack['kind'];
  source: string;
  /** The folder that was taken from a repository. */
  path?: string;
  /** A commit or a version. A folder has none: it is used as it is. */
  pinned: string | null;
  installed: boolean;
  commands: string[];
}

function pinOf(pack: Pack): string | null {
  if (pack.kind === 'folder') return null;
  return pack.kind === 'git' ? pack.commit.slice(0, 12) : pack.version;
}

/** Warns of what keeps a pack's commands from running, and gives their names. */
function reviewCommands(name: string, registry: Registry): string[] {
  const files = registry.folders.find(({ pack }) => pack === name)?.files ?? [];
  for (const entry of files) {
    const { file, names } = entry;
    for (const problem of entry.details().problems) warn(formatProblem(problem));
    for (const command of names) {
      const winner = registry.find(command)?.file;
      if (winner !== file) warn(`'${command}' of the pack '${name}' is overridden by ${winner}`);
    }
  }
  return files.flatMap(({ names }) => names);
}

/** Builds an extension's commands ahead of their first run, and warns of those that fail. */
async function buildAhead(name: string, registry: Registry, ctx: BuiltinContext): Promise<void> {
  const [manifest] = registry.folders.find(({ pack }) => pack === name)?.files ?? [];
  const extension = manifest?.details().extension;
  if (!extension) return;
  const { builtCommand } = await import('../../catalog/extensions/built.ts');
  for (const command of extension.manifest.commands) {
    ctx.progress(`Building ${name} ${command.name}`);
    await builtCommand(extension, command, ctx.hub.paths).catch((error: unknown) =>
      warn(messageOf(error)),
    );
  }
}

/** The packs as they are now, which the run's own registry may predate. */
async function packRows(ctx: BuiltinContext, changed?: string[]): Promise<PackRow[]> {
  const { paths, config } = ctx.hub;
  const packs = [...readLock(paths)].filter(([name]) => changed?.includes(name) ?? true);
  const registry = await loadRegistry({ paths, config });
  for (const name of changed ?? []) await buildAhead(name, registry, ctx);
  return packs.map(([name, pack]) => ({
    name,
    kind: pack.kind,
    source: pack.kind === 'git' && pack.ref ? `${pack.source}#${pack.ref}` : pack.source,
    ...(pack.kind === 'git' && pack.path && { path: pack.path }),
    pinned: pinOf(pack),
    installed: isInstalled(name, pack, paths),
    commands: reviewCommands(name, registry),
  }));
}

/** One unreachable pack does not hold up the others. The run fails once all were tried. */
async function forEachPack(
  names: string[],
  ctx: BuiltinContext,
  work: (name: string, pack: Pack) => Promise<unknown>,
): Promise<PackRow[]> {
  const { paths } = ctx.hub;
  const chosen = names.length > 0 ? names : [...readLock(paths).keys()];
  const packs = chosen.map((name) => findPack(name, ctx.cwd, paths));
  const failures: string[] = [];
  let hint: string | undefined;
  for (const [done, { name, pack }] of packs.entries()) {
    ctx.signal.throwIfAborted();
    ctx.progress({ done, total: packs.length, message: name });
    await work(name, pack).catch((error: unknown) => {
      failures.push(`${name}: ${messageOf(error)}`);
      if (error instanceof HubError) hint ??= error.hint;
    });
  }
  if (failures.length > 0) throw new HubError('failed', failures.join('\n'), { hint });
  return packRows(
    ctx,
    packs.map(({ name }) => name),
  );
}

const shared = { hidden: true, record: true };
const choices = (ctx: BuiltinContext): string[] => [...readLock(ctx.hub.paths).keys()];
const somePacks = z
  .array(z.string())
  .meta({ choices, description: 'Which packs; by default all of them' });

export default [
  defineBuiltin({
    ...shared,
    name: 'pack add',
    summary: 'Add a pack of commands, or an extension, from a folder, a git URL or an npm package',
    // A URL may hold a token.
    record: false,
    args: { source: z.string().min(1).describe('./folder, URL#ref, package@range or file.tgz') },
    flags: {
      name: z.string().optional().describe('What to call it'),
      path: z.string().min(1).optional().describe('Take only this folder of the repository'),
    },
    async run({ source, name, path = '.' }, ctx) {
      const { paths } = ctx.hub;
      const origin = narrowOrigin(parseOrigin(source, ctx.cwd, paths), path, paths);
      ctx.progress(`Fetching ${origin.source}`);
      const added = await installNewest(origin, name, { paths, signal: ctx.signal });
      const rows = await packRows(ctx, [added]);
      if (rows[0]?.commands.length === 0) warn(`the pack '${added}' holds no commands`);
      return rows;
    },
  }),
  defineBuiltin({
    name: 'pack list',
    summary: 'List the packs, with their pins and commands',
    hidden: true,
    run: (_, ctx) => packRows(ctx),
  }),
  defineBuiltin({
    ...shared,
    name: 'pack update',
    summary: 'Update packs to the newest version that their source allows',
    args: { names: somePacks },
    run: ({ names }, ctx) =>
      forEachPack(names, ctx, (name, pack) =>
        installNewest(pack, name, { paths: ctx.hub.paths, signal: ctx.signal }),
      ),
  }),
  defineBuiltin({
    ...shared,
    name: 'pack restore',
    summary: 'Install exactly what packs.lock pins',
    aliases: ['pack install'],
    args: { names: somePacks },
    run: ({ names }, ctx) =>
      forEachPack(names, ctx, (name, pack) =>
        installPinned(name, pack, { paths: ctx.hub.paths, signal: ctx.signal }),
      ),
  }),
  defineBuiltin({
    ...shared,
    name: 'pack remove',
    summary: 'Remove a pack; a folder of your own stays where it is',
    args: { name: z.string().describe("A name from 'hub pack list'").meta({ choices }) },
    run({ name }, ctx) {
      const { paths } = ctx.hub;
      removePack(findPack(name, ctx.cwd, paths).name, paths);
    },
  }),
];
