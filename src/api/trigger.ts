import type { WmEvent } from './wm.ts';

/** When a command runs by itself. */
export type Trigger = (
  | { every: string }
  | { cron: string }
  | { watch: string | readonly string[] }
  | { start: true }
  | { wm: WmEvent['type'] }
) & {
  /** Start a run even while the last one goes on. */
  overlap?: boolean;
};

/** Why a trigger fired. */
export interface TriggerEvent {
  kind: 'every' | 'cron' | 'watch' | 'start' | 'wm';
  /** For `watch`: what changed. An arg or flag named `paths` gets these too. */
  paths?: string[];
  /** For `wm`: what happened. */
  wm?: WmEvent;
}
