import { z } from 'zod';
import { save, TARGET_FLAGS, type TargetFlags } from '../../config/save.ts';
import { fold } from '../../config/tree.ts';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import { didYouMean } from '../../system/nearest.ts';
import { configAccess } from './config-access.ts';
import { type FeatureRow, listFeatures } from './features.ts';

async function features(ctx: BuiltinContext): Promise<FeatureRow[]> {
  const { config, commands } = configAccess(ctx);
  return listFeatures(config, await commands());
}

const args = {
  name: z
    .string()
    .min(1)
    .describe('The feature')
    .meta({
      choices: async (ctx: BuiltinContext) =>
        (await features(ctx)).map(({ name, state, description }) => ({
          value: name,
          summary: description ? `${state}: ${description}` : state,
        })),
    }),
};

async function turn(
  enabled: boolean | undefined,
  input: TargetFlags & { name: string },
  ctx: BuiltinContext,
): Promise<string> {
  const { name } = input;
  const access = configAccess(ctx);
  const known = (await features(ctx)).map((feature) => feature.name);
  // A switch that only `ctx.feature` asks about is not known until it is set.
  if (enabled !== undefined && !known.some((other) => fold(other) === fold(name))) {
    access.warn(`'${name}' is a new feature. ${didYouMean(name, known) ?? ''}`.trim());
  }
  const file = await save(['features', name, 'enabled'], enabled, input, access);
  return `${name} is ${enabled === undefined ? 'unset' : enabled ? 'on' : 'off'} in ${file}`;
}

const switching = { hidden: true, args, flags: TARGET_FLAGS };

export default [
  defineBuiltin({
    name: 'features',
    aliases: ['features list'],
    title: 'Show features',
    icon: '🚩',
    summary: 'List the feature switches',
    run: (_, ctx) => features(ctx),
  }),
  defineBuiltin({
    ...switching,
    name: 'features on',
    aliases: ['features enable'],
    summary: 'Turn a feature on',
    run: (input, ctx) => turn(true, input, ctx),
  }),
  defineBuiltin({
    ...switching,
    name: 'features off',
    aliases: ['features disable'],
    summary: 'Turn a feature off',
    run: (input, ctx) => turn(false, input, ctx),
  }),
  defineBuiltin({
    ...switching,
    name: 'features unset',
    summary: 'Remove a feature switch from a config file',
    run: (input, ctx) => turn(undefined, input, ctx),
  }),
  defineBuiltin({
    ...switching,
    name: 'features toggle',
    title: 'Toggle a feature',
    icon: '🚩',
    summary: 'Turn a feature on if it is off, and off if it is on',
    hidden: false,
    run: (input, ctx) => turn(!ctx.feature(input.name), input, ctx),
  }),
];
