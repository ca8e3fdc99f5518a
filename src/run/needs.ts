import { loadRegistry } from '../catalog/registry.ts';
import type { Target } from '../catalog/typescript/load.ts';
import type { CommandInfo } from '../protocol/command-info.ts';
import { HubError } from '../system/errors.ts';
import { asLine, contentText, toContent } from './content.ts';
import { type Frame, stackOf } from './frame.ts';
import { assertAvailable, currentInfo, loadCommand } from './load.ts';
import { planNeeds, type Step } from './plan.ts';

/** A need that a run has begun. It runs once, however many commands need it. */
interface Need {
  name: string;
  /** The frame that began it. */
  starter: Frame;
  waiters: Set<Frame>;
  done: Promise<void>;
}

/** By the run's own command, and then by the need's line. */
const begun = new WeakMap<Frame, Map<string, Need>>();

/** The commands from `need` down to `frame`, if `need` cannot end before `frame` does. */
function chainFrom(need: Need, frame: Frame, needs: Need[]): string[] | undefined {
  const { caller, info } = frame;
  // A frame waits for its needs one at a time, and runs nothing else meanwhile.
  const own = needs.find(({ starter, waiters }) => starter === caller && waiters.has(starter));
  if (own === need) return [info.name];
  for (const above of own?.waiters ?? (caller ? [caller] : [])) {
    const chain = chainFrom(need, above, needs);
    if (chain) return [...chain, info.name];
  }
  return undefined;
}

/**
 * A need is loaded only after its own needs, as it may read what they make. So they come from the
 * index, unless its file is loaded already, or its top level asks something that has to be asked again.
 */
async function describeNeed(frame: Frame, target: Target): Promise<CommandInfo> {
  const { scope } = frame;
  const { name, file, needs = [] } = target.info;
  if (needs.length === 0) return target.info;
  if (stackOf(frame).some(({ info }) => info.file === file))
    return currentInfo(scope, target, await loadCommand(scope, target));
  if (!target.asksOthers) return target.info;
  const registry = await loadRegistry({ ...scope, redo: (entry) => entry.file === file });
  return registry.find(name) ?? target.info;
}

/** Runs what a command needs, in order. A result is printed, as no caller takes it. */
export async function runNeeds(frame: Frame, run: (step: Step) => Promise<unknown>): Promise<void> {
  const { scope, info } = frame;
  const root = stackOf(frame).at(-1) ?? frame;
  const needs = begun.get(root) ?? new Map<string, Need>();
  begun.set(root, needs);

  const start = async (step: Step): Promise<void> => {
    const content = toContent(await run(step));
    const text = content && asLine(contentText(content));
    if (text) scope.dialogue.emit({ type: 'output', stream: 'stdout', text });
  };

  const steps = await planNeeds(info, await scope.registry(), scope.config, async (step) =>
    needs.has(step.line) ? { ...step.target.info, needs: [] } : describeNeed(frame, step.target),
  );
  for (const { target } of steps) assertAvailable(scope, target.info);
  for (const step of steps) {
    const { name } = step.target.info;
    const need = needs.get(step.line) ?? {
      name,
      starter: frame,
      waiters: new Set<Frame>(),
      done: start(step),
    };
    needs.set(step.line, need);
    const chain = chainFrom(need, frame, [...needs.values()]);
    if (chain) {
      throw new HubError('file', `needs form a cycle: ${[...chain, name].join(' -> ')}`, {
        hint: `'${info.name}' needs '${name}', which is waiting for it through ctx.run.`,
      });
    }
    need.waiters.add(frame);
    await need.done.finally(() => need.waiters.delete(frame));
  }
}
