import type { Config } from '../../config/load.ts';
import { describePlace, lookUp } from '../../config/lookup.ts';
import { fold } from '../../config/tree.ts';
import type { CommandInfo } from '../../protocol/command-info.ts';

export interface FeatureRow {
  name: string;
  state: 'on' | 'off' | 'unset';
  description: string;
  /** Where the winning layer sets it. */
  source: string;
  /** The commands that it gates. */
  commands: string[];
}

/** The switches that any layer mentions or any command depends on. */
export function listFeatures(config: Config, commands: readonly CommandInfo[]): FeatureRow[] {
  const names = [
    ...Object.keys(config.values.features).reverse(),
    ...commands.flatMap((it) => it.feature ?? []),
  ];
  const spellings = new Map(names.map((name) => [fold(name), name]));
  return [...spellings.values()].sort().map((name) => {
    const enabled = lookUp(config.layers, [['features', name, 'enabled']]);
    return {
      name,
      state: enabled ? (enabled.value ? 'on' : 'off') : 'unset',
      description: String(lookUp(config.layers, [['features', name, 'description']])?.value ?? ''),
      source: enabled ? describePlace(enabled) : '',
      commands: commands
        .filter((it) => it.feature && fold(it.feature) === fold(name))
        .map((it) => it.name),
    };
  });
}
