import { existsSync } from 'node:fs';
import { resolveCommand } from '../../catalog/resolve.ts';
import { Cancelled, HubError } from '../../system/errors.ts';
import type { Hub } from '../builtin.ts';
import type { Frame, OpenCommand, RunCommand } from '../frame.ts';
import { resolveInput } from '../input/resolve.ts';
import { openScope, type RunScope } from '../scope.ts';
import { warnOf } from '../warn.ts';
import { copyAndPaste } from './paste.ts';
import { showToast } from './toast.ts';

/** `ctx.hub`. `caller` is the builtin's own frame, which a part of its run stands apart from. */
export function createHub(
  scope: RunScope,
  steps: { openCommand: OpenCommand; runCommand: RunCommand },
  caller?: () => Frame,
): Hub {
  const { paths, config, registry, request, front, host, dialogue } = scope;
  const { mask, masked, beforeAct, onEnd } = scope;
  return {
    ...{ paths, config, registry, request, mask, masked, beforeAct, onEnd },
    get interactive() {
      return front.interactive;
    },
    sharesStdio: host.sharesStdio ?? false,
    enforce: (name, ms) => host.enforce?.(name, ms) ?? (() => undefined),
    show: dialogue.open,
    prompt: dialogue.show,
    toast: (toast) => showToast(scope, toast),
    paste: (paste) => copyAndPaste(scope, paste),
    print: (stream, text) => dialogue.emit({ type: 'output', stream, text }),
    warn: (problems) => warnOf(front, problems),
    async runProgram(program) {
      const { runProgram } = await import('../../system/program.ts');
      scope.expectCleanUp();
      return runProgram({
        ...program,
        sharesStdin: host.sharesStdio || request.front === 'cli',
        signal: caller?.().signal ?? scope.signal,
        started: host.childStarted,
      });
    },
    completeInput: async (owner, given, wantsForm) =>
      (await resolveInput(scope, owner, given, wantsForm)).values,
    load: (target) => steps.openCommand(scope, target, caller?.()),
    call: async (target, given) =>
      steps.runCommand(await steps.openCommand(scope, target, caller?.()), given),
    async become({ command, input, cwd, mistake }) {
      if (!existsSync(cwd)) {
        throw new HubError('unavailable', `${cwd}, where it ran, no longer exists`);
      }
      process.chdir(cwd);
      const { target } = resolveCommand([command], await registry(), config);
      const anew = { ...request, command, input, cwd, form: Boolean(mistake), mistake };
      return steps.runCommand(await steps.openCommand({ ...scope, request: anew }, target), input);
    },
    part(setup) {
      const part = openScope({
        paths,
        request: { ...request },
        front: setup.front,
        host: {
          ...host,
          watchWork: undefined,
          around: setup.around,
          sharesStdio: host.sharesStdio && setup.front.interactive,
        },
        config: setup.config ?? config,
        registry: async () => setup.registry ?? registry(),
        journal: { mask },
        isPart: true,
      });
      // What a part opened, such as a pod, stays open for the rest of the run.
      onEnd(part.end);
      const cancel = (): void => part.abort(new Cancelled());
      return { hub: createHub(part, steps), signal: part.signal, cancel };
    },
  };
}
