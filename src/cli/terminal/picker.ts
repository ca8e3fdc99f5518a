/** Bare `hub`: the launcher's search, in the terminal. */

import { type Effect, initialModel } from '../../picker/model.ts';
import type { PickerRequest, PickerUpdate } from '../../protocol/launcher.ts';
import { joinWords } from '../../system/words.ts';
import { createSession } from './session.ts';
import { controllingTerminal } from './terminal.ts';

type RunRequest = Extract<PickerRequest, { type: 'run' }>;

/**
 * Gives what the user chose to run, or nothing if they left. The terminal is restored by then.
 * `send` takes every other request, and `listen` is given what takes the host's updates.
 */
export function pickInTerminal(
  send: (request: PickerRequest) => void,
  listen: (listener: (update: PickerUpdate) => void) => void,
): Promise<RunRequest | undefined> {
  return new Promise((resolve) => {
    const model = initialModel({ id: 'terminal', now: Date.now(), previewHelp: true });
    const session = createSession(model, perform);
    let ended = false;

    function end(choice?: RunRequest): void {
      ended = true;
      session.close();
      // Typed after Enter, and so meant for the command's first prompt.
      const typed = session
        .model()
        .held.filter((input) => input.type === 'key' || input.type === 'paste');
      controllingTerminal().unread.unshift(...typed);
      resolve(choice);
    }

    function perform(effect: Effect): void {
      if (ended) return;
      if (effect.type === 'hide') end();
      if (effect.type !== 'send') return;
      const choice = asRun(effect.request);
      if (choice) end(choice);
      else send(effect.request);
    }

    session.open();
    listen((update) => {
      if (!ended) session.dispatch(update);
    });
  });
}

/** An editor needs this terminal, so editing is a run like any other. */
function asRun(request: PickerRequest): RunRequest | undefined {
  if (request.type === 'run') return request;
  if (request.type !== 'entry-action' || request.action.kind !== 'edit') return;
  const line = joinWords(request.entry.command.split(' '));
  return { type: 'run', token: 'edit', invocation: { command: 'edit', line } };
}
