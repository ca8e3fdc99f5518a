import { z } from 'zod';
import type { Entry } from '../../api/command.ts';
import type { Target } from '../../catalog/typescript/load.ts';
import { UNATTENDED } from '../../protocol/unattended.ts';
import { HubError } from '../../system/errors.ts';
import { openCommand } from '../invoke.ts';
import { openScope, type ScopeSetup } from '../scope.ts';

const MAX_ENTRIES = 50_000;

function entrySchema(): z.ZodType<Entry[]> {
  const input = z.record(z.string(), z.unknown());
  const entry = z.object({
    id: z.string().optional(),
    title: z.string(),
    summary: z.string().optional(),
    icon: z.string().optional(),
    kind: z.string().optional(),
    verb: z.string().optional(),
    keywords: z.array(z.string()).optional(),
    input,
    actions: z.array(z.object({ title: z.string(), input })).optional(),
    launch: z
      .object({
        argv: z.array(z.string()),
        cwd: z.string().optional(),
        env: z.record(z.string(), z.string()).optional(),
        terminal: z.boolean().optional(),
        raise: z.array(z.string()).optional(),
        watch: z.number().nonnegative().optional(),
      })
      .optional(),
    fallback: z.boolean().optional(),
  });
  return z.array(entry).max(MAX_ENTRIES);
}

let schema: z.ZodType<Entry[]> | undefined;

/** A command's rows for the main search: its `entries`, or its `suggest` for a query. */
export async function provide(
  setup: Omit<ScopeSetup, 'front'>,
  target: Target,
  query: string | undefined,
): Promise<Entry[]> {
  const { builtins, load } = setup.host;
  const scope = openScope({ ...setup, host: { builtins, load }, front: UNATTENDED });
  const rows = await openCommand(scope, target)
    .then(({ command, ctx }) =>
      query === undefined ? command.entries?.(ctx) : command.suggest?.(query, ctx),
    )
    .finally(scope.end);
  schema ??= entrySchema();
  const { data, error } = schema.safeParse(rows ?? []);
  if (data) return data;
  const [issue] = error.issues;
  throw new HubError('file', `row ${issue?.path.join('.')}: ${issue?.message}`);
}
