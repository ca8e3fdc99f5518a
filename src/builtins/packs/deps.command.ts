import { z } from 'zod';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import {
  type Dependency,
  installDependencies,
  listDependencies,
  removeDependencies,
} from './deps.ts';

async function install(specs: string[], ctx: BuiltinContext): Promise<Dependency[]> {
  const { paths } = ctx.hub;
  ctx.progress('Running npm');
  await installDependencies(specs, { paths, cwd: ctx.cwd, signal: ctx.signal });
  return listDependencies(paths);
}

const withNpm = { hidden: true, record: true, requires: ['npm'] };

export default [
  defineBuiltin({
    ...withNpm,
    name: 'deps add',
    summary: 'Make npm packages importable from command files',
    args: {
      packages: z.array(z.string().min(1)).min(1).describe('Packages, written as for npm install'),
    },
    run: ({ packages }, ctx) => install(packages, ctx),
  }),
  defineBuiltin({
    name: 'deps list',
    summary: 'List the packages that command files can import',
    hidden: true,
    run: (_, ctx) => listDependencies(ctx.hub.paths),
  }),
  defineBuiltin({
    ...withNpm,
    name: 'deps remove',
    summary: 'Remove packages that hub deps add installed',
    args: {
      packages: z
        .array(z.string())
        .min(1)
        .describe('Their names')
        .meta({
          choices: (ctx: BuiltinContext) => listDependencies(ctx.hub.paths).map(({ name }) => name),
        }),
    },
    run: ({ packages }, ctx) => removeDependencies(packages, ctx.hub.paths, ctx.signal),
  }),
  defineBuiltin({
    ...withNpm,
    name: 'deps restore',
    summary: "Install the packages that the config folder's package.json names",
    run: (_, ctx) => install([], ctx),
  }),
];
