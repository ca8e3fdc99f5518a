import { dirname } from 'node:path';
import type { Registry } from '../../catalog/registry.ts';
import { resolveCommand } from '../../catalog/resolve.ts';
import { placeOf } from '../../config/layer.ts';
import type { Config } from '../../config/load.ts';
import { lookUp } from '../../config/lookup.ts';
import type { CommandInfo, Problem } from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';
import type { Paths } from '../../system/paths.ts';
import { splitWords } from '../../system/words.ts';
import { parseRule, type Rule } from './rule.ts';

export interface BoundTrigger {
  /** Stable across restarts and edits of anything else. */
  id: string;
  info: CommandInfo;
  argv: string[];
  rule: Rule;
}

type Place = Omit<Problem, 'message'>;

/** The triggers of the commands that can run here, and those of the config. */
export function collectTriggers(
  registry: Registry,
  config: Config,
  paths: Paths,
): { triggers: BoundTrigger[]; problems: Problem[] } {
  const triggers = new Map<string, BoundTrigger>();
  const problems: Problem[] = [];
  /** Finding a config's line reads its file, so `place` is called only for a problem. */
  const add = (label: string, place: () => Place, make: () => Omit<BoundTrigger, 'id'>): void => {
    const complain = (message: string): unknown =>
      problems.push({ ...place(), message: `trigger of '${label}': ${message}` });
    try {
      const { info, argv, rule } = make();
      if (rule.warning) complain(rule.warning);
      const id = `${[info.name, ...argv].join(' ')}: ${rule.text}`;
      if (!registry.unavailable(info)) triggers.set(id, { id, info, argv, rule });
    } catch (error) {
      if (!(error instanceof HubError)) throw error;
      complain(error.message);
    }
  };

  for (const info of registry.commands()) {
    const place = (): Place => ({ file: info.file });
    for (const trigger of info.on ?? [])
      add(info.name, place, () => ({
        info,
        argv: [],
        rule: parseRule(trigger, dirname(info.file)),
      }));
  }
  const source = lookUp(config.layers, [['triggers']])?.layer.source ?? { name: 'default' };
  for (const [at, { run, ...trigger }] of config.values.triggers.entries()) {
    const place = (): Place => placeOf(source, ['triggers', String(at)]);
    add(run, place, () => {
      const { target, argv } = resolveCommand(splitWords(run), registry, config);
      return { info: target.info, argv, rule: parseRule(trigger, paths.config) };
    });
  }
  return { triggers: [...triggers.values()], problems };
}
