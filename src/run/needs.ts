import type { CommandInfo } from '../protocol/command-info.ts';
import { HubError } from '../system/errors.ts';
import { asLine, contentText, toContent } from './content.ts';
import { type Frame, stackOf } from './frame.ts';
import { assertAvailable, loadCurrent, lookUp } from './load.ts';
import { describeNeed, planNeeds, type Step } from './plan.ts';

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

  const describe = async ({ target, line }: Step): Promise<CommandInfo> => {
    if (needs.has(line)) return { ...target.info, needs: [] };
    const isLoaded = stackOf(frame).some((each) => each.info.file === target.info.file);
    return isLoaded ? (await loadCurrent(scope, target)).info : describeNeed(scope, target);
  };

  const steps = await lookUp(scope, (registry) =>
    planNeeds(info, registry, scope.config, describe),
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
