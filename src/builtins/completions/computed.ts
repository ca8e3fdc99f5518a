/** A command's `choices`, which must not spoil the shell's prompt by failing, printing or lasting. */

import type { Registry } from '../../catalog/registry.ts';
import { setDeadline } from '../../cli/warden/deadline.ts';
import { UNATTENDED } from '../../protocol/unattended.ts';
import type { Hub } from '../../run/builtin.ts';
import { computeChoices } from '../../run/input/choices.ts';
import { LIMIT_SLACK_MS } from '../../run/outcome.ts';
import { interceptStdio } from '../../run/stdio.ts';
import type { Known } from './candidates.ts';

/** The shell is frozen until hub answers. */
const CHOICES_MS = 3000;

export function choicesIn(hub: Hub, registry: Registry): Known['choices'] {
  return async (info, { key }, given) => {
    const target = registry.target(info.name);
    if (!target) return [];
    interceptStdio(() => undefined);
    // No timer fires during a loop or `execSync`. The scripts take silence as nothing to offer.
    if (!target.builtin && hub.sharesStdio) setDeadline(CHOICES_MS + LIMIT_SLACK_MS, 0);
    const rows = hub
      .part({ front: UNATTENDED })
      .hub.load(target)
      .then(({ command, ctx }) => computeChoices(command, key, ctx, given));
    const late = new Promise<[]>((resolve) => setTimeout(resolve, CHOICES_MS, []));
    return Promise.race([rows.catch(() => []), late]);
  };
}
