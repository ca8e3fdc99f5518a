import type { PickAction } from '../../api/prompts.ts';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import { readableTime } from '../history/format.ts';
import { changeSecrets, copySecret, openSecrets, saveSecret, VAULT_COMMAND } from './actions.ts';
import { parsePath } from './path.ts';
import { readSecret } from './read-secret.ts';
import { move, pathsOf, remove, type Secrets, versionsOf } from './secrets.ts';

interface Row {
  title: string;
  summary: string;
}

/** No row, and no preview, holds a value: the screen may be shared. */
function rowsOf(secrets: Secrets): Row[] {
  return pathsOf(secrets).map((path) => {
    const versions = versionsOf(secrets, path);
    const saved = readableTime(versions.at(-1)?.savedAt ?? '');
    const count = versions.length > 1 ? `, ${versions.length} versions` : '';
    return { title: path, summary: saved + count };
  });
}

async function copyVersion(ctx: BuiltinContext, path: string): Promise<void> {
  const rows = versionsOf(await openSecrets(ctx), path).map(({ savedAt }, index) => ({
    title: `Version ${index + 1}`,
    summary: readableTime(savedAt),
    version: index + 1,
  }));
  const { version } = await ctx.pick(rows.reverse(), `Copy a version of ${path}`);
  await copySecret(ctx, path, version);
}

async function rename(ctx: BuiltinContext, path: string): Promise<void> {
  const target = parsePath(await ctx.ask('New path', { default: path }));
  await changeSecrets(ctx, (secrets) => move(secrets, path, target));
}

async function confirmRemoval(ctx: BuiltinContext, path: string): Promise<void> {
  if (!(await ctx.confirm(`Remove ${path} with all its versions?`))) return;
  await changeSecrets(ctx, (secrets) => remove(secrets, path, false));
}

function actionsFor(ctx: BuiltinContext): PickAction<Row>[] {
  return [
    { title: 'Show', key: 'Ctrl+S', close: true, run: ({ title }) => readSecret(ctx, title) },
    { title: 'Copy a version', close: true, run: ({ title }) => copyVersion(ctx, title) },
    { title: 'Change the value', run: ({ title }) => saveSecret(ctx, title) },
    { title: 'Add a secret', run: async () => saveSecret(ctx, await ctx.ask('Path')) },
    { title: 'Rename', run: ({ title }) => rename(ctx, title) },
    { title: 'Remove', key: 'Ctrl+D', run: ({ title }) => confirmRemoval(ctx, title) },
  ];
}

export default defineBuiltin({
  ...VAULT_COMMAND,
  name: 'secret browse',
  title: 'Secrets',
  summary: 'Search the vault, and copy a secret',
  keywords: ['vault', 'passwords'],
  async run(_input, ctx) {
    // Only one prompt can be open, so the passphrase comes before the list.
    await openSecrets(ctx);
    return ctx.pick(async () => rowsOf(await openSecrets(ctx)), {
      message: 'Copy a secret',
      actions: actionsFor(ctx),
      next: ({ title }) => copySecret(ctx, title),
    });
  },
});
