import { builtCommand } from '../../catalog/extensions/built.ts';
import type { Registry } from '../../catalog/registry.ts';
import type { Extension } from '../../extensions/manifest.ts';
import type { BuiltinContext } from '../../run/builtin.ts';
import { HubError, messageOf } from '../../system/errors.ts';
import { failed, ok, type Verdict, warning } from './check.ts';

async function faultsOf(extension: Extension, ctx: BuiltinContext): Promise<Verdict[]> {
  const { name, commands } = extension.manifest;
  const [command] = commands;
  if (!command) return [];
  try {
    for (const each of commands) await builtCommand(extension, each, ctx.hub.paths);
  } catch (error) {
    const hint = error instanceof HubError ? error.hint : undefined;
    const fix = hint ?? 'Fix the extension, or remove it with: hub pack remove NAME';
    return [failed(`${name}: ${messageOf(error)}`, fix)];
  }
  const { createHost } = await import('../extensions/host.ts');
  const { lackingImports } = await import('../../extensions/lacking.ts');
  const unused = { launch: { background: true }, chosen: new Map(), logsAloud: false };
  const lacking = await lackingImports(createHost({ ctx, extension, command, ...unused }));
  if (lacking.length === 0) return [];
  const detail = `${name} uses what hub does not support: ${lacking.join(', ')}`;
  return [warning(detail, 'Avoid the commands and actions that need it; the rest work.')];
}

/** Without any extension there is nothing to say. */
export async function checkExtensions(ctx: BuiltinContext, registry: Registry): Promise<Verdict[]> {
  const extensions = registry.folders
    .filter((folder) => folder.extension)
    .flatMap(({ files }) => files[0]?.details().extension ?? []);
  const faults = (await Promise.all(extensions.map((each) => faultsOf(each, ctx)))).flat();
  if (faults.length > 0 || extensions.length === 0) return faults;
  return [ok(`${extensions.length} installed, with nothing unsupported`)];
}
