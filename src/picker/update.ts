/** The picker's one entry point: a message in, the next model and its effects out. */

import { focusedPrompt } from './focus.ts';
import { applyIntent } from './intents.ts';
import { endToast } from './live/events.ts';
import type { Effect, Message, Model, Step } from './model.ts';
import { selectedRow } from './prompts/pick.ts';
import { noteRead } from './results/fallbacks.ts';
import { askRun, runEvent } from './run-events.ts';
import { isClosed, newRun, openPromptOf, promoteWaiting, runWith, withRun } from './runs.ts';
import { refreshed, requery, selectedResult, withSearch } from './search.ts';
import { accept } from './search-intents.ts';
import { wasStartedHere } from './start.ts';
import { andThen, send, step } from './step.ts';
import { opened } from './stream/hotkey.ts';
import { isWaiting } from './stream/readiness.ts';
import { playHeld, type } from './stream/typing.ts';

export function update(model: Model, message: Message): Step {
  // Choices are asked for before held keys are played, so that a held Enter waits for them.
  const consequences = [promoteWaiting, resumeAccept, askRun, playHeld, promoteWaiting, askHelp];
  const next = consequences.reduce(andThen, handle(model, message));
  return step(next.model, ...withoutBlinking(next.effects));
}

/** Keys would reach another window between a `hide` and the `show` that undoes it. */
function withoutBlinking(effects: Effect[]): Effect[] {
  const shown = effects.findLastIndex(({ type }) => type === 'show');
  return effects.flatMap((effect, at) => {
    if (effect.type !== 'hide' || at > shown) return effect;
    return effect.after ? send(effect.after) : [];
  });
}

function handle(model: Model, message: Message): Step {
  switch (message.type) {
    case 'catalog': {
      const next = { ...model, catalog: message, help: new Map() };
      return message.suggests === model.catalog?.suggests ? step(refreshed(next)) : requery(next);
    }
    case 'renewed':
      return step({ ...model, renewing: false });
    case 'pasting':
      return step({ ...model, pasting: message.pasting, standsAside: message.standsAside });
    case 'usage':
      return step(refreshed({ ...model, usage: message.usage }));
    case 'suggestions': {
      if (message.query !== model.search.line.text) return step(model);
      const awaiting = model.search.awaiting && Boolean(message.partial);
      return step(refreshed(withSearch(model, { suggestions: message.entries, awaiting })));
    }
    case 'help':
      return step({ ...model, help: new Map(model.help).set(message.command, message.content) });
    case 'attach': {
      if (runWith(model, message.token)) return step(model);
      const returning = wasStartedHere(model, message.token);
      const run = { ...newRun(message.token, message.title), returning };
      return step({ ...model, runs: [...model.runs, run] });
    }
    case 'run-event':
      return runEvent(model, message.token, message.event);
    case 'notice':
      return notice(model, message.text, Boolean(message.error));
    case 'read':
      return noteRead(model, message.query);
    case 'open':
      return opened(model, message.now);
    case 'seen': {
      // Keys that are held were pressed before that, and go on waiting.
      const seen = message.query === model.search.line.text && model.held.length === 0;
      return step(seen ? withSearch(model, { seen }) : model);
    }
    case 'waited': {
      const run = runWith(model, message.token);
      if (run?.turn !== message.turn) return step(model);
      return step(withRun(model, { ...run, waitedMs: message.ms }));
    }
    case 'slow': {
      const run = runWith(model, message.token);
      if (run?.turn !== message.turn) return step(model);
      const prompt = openPromptOf(run);
      return step(withRun(model, { ...run, lingering: false, filling: false, prompt }));
    }
    case 'toast-over':
      return endToast(model, message.toast);
    case 'point': {
      const { index, x, y } = message;
      const next = { ...model, pointer: { x, y } };
      return isResting(model, message) || isWaiting(model)
        ? step(next)
        : applyIntent(next, { type: 'select', index });
    }
    case 'click':
      if (isWaiting(model)) return step(model);
      return andThen(applyIntent(model, { type: 'select', index: message.index }), click);
    case 'key':
    case 'paste':
    case 'hotkey':
    case 'leave':
      return type({ ...model, notice: undefined }, message);
    default:
      return applyIntent({ ...model, notice: undefined }, message);
  }
}

/** The window closes before an editor starts, so it comes back to tell of a failure. */
function notice(model: Model, text: string, error: boolean): Step {
  const told = { ...model, notice: { text, error } };
  if (!isClosed(model)) return step(told);
  return error ? step({ ...told, searching: true }, { type: 'show' }) : step(model);
}

function click(model: Model): Step {
  const state = focusedPrompt(model);
  if (state?.kind === 'form') return applyIntent(model, { type: 'tab', by: 1 });
  if (state?.kind !== 'pick') return applyIntent(model, { type: 'accept' });
  if (selectedRow(state) === undefined) return step(model);
  return applyIntent(model, { type: state.prompt.multiple ? 'toggle' : 'accept' });
}

function resumeAccept(model: Model): Step {
  return model.search.accepting ? accept(model) : step(model);
}

function askHelp(model: Model): Step {
  const previewed = model.previewHelp ? selectedResult(model)?.entry.command : undefined;
  const command = model.page?.kind === 'help' ? model.page.command : previewed;
  if (command === undefined || model.help.has(command)) return step(model);
  const help = new Map(model.help).set(command, undefined);
  return step({ ...model, help }, send({ type: 'help', command }));
}

/** Rows that open or scroll under a resting pointer report it too, from the same place. */
export function isResting({ pointer }: Model, { x, y }: { x: number; y: number }): boolean {
  return !pointer || (pointer.x === x && pointer.y === y);
}
