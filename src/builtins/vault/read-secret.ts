import { tellDaemon } from '../../protocol/tell-daemon.ts';
import type { BuiltinContext } from '../../run/builtin.ts';
import { digestOf } from '../clipboard/conceal.ts';
import { readVault } from './file.ts';
import { parsePath } from './path.ts';
import { valueAt } from './secrets.ts';
import { unlock } from './unlock.ts';

/** Keeps values that a run has seen out of what hub records, and out of clipboard history. */
export async function conceal(ctx: BuiltinContext, values: readonly string[]): Promise<void> {
  const { hub } = ctx;
  for (const value of values) hub.mask(value);
  // A secret may reach the clipboard unmarked, as by `hub secret get PATH | xclip`.
  if (hub.config.values.clipboard.history)
    await tellDaemon(hub.paths, 'clipboard.conceal', { digests: values.map(digestOf) });
}

/** `ctx.secret`. Without `version`, the newest. */
export async function readSecret(
  ctx: BuiltinContext,
  path: string,
  version?: number,
): Promise<string> {
  const stored = parsePath(path);
  const value = valueAt(readVault(await unlock(ctx)), stored, version);
  await conceal(ctx, [value]);
  return value;
}
