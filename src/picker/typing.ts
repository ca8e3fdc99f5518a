/** Keys and pastes, which are held while their prompt is on its way and played back into it. */
import { isHeld, keyIntent } from './bindings.ts';
import { focusedPrompt, isPrinting, isWaiting } from './focus.ts';
import { applyIntent } from './intents.ts';
import type { Model, Step, Typing } from './model.ts';
import { askRun } from './run-events.ts';
import { runOnShow } from './runs.ts';
import { andThen, step } from './step.ts';

const MAX_HELD = 4096;

export function type(model: Model, typing: Typing): Step {
  // A key held down acts once, or it would answer one prompt after another.
  const repeated = typing.type === 'key' && typing.key.repeat;
  if (repeated && (isKey(typing, 'Enter') || isKey(typing, 'Escape'))) return step(model);
  if (typing.type === 'key' ? isHeld(model, typing.key) : isWaiting(model)) {
    // Enter alone, over a command that is printing, is impatience and no answer.
    const idle = model.held.length === 0 && isKey(typing, 'Enter') && isPrinting(model);
    const full = model.held.length >= MAX_HELD;
    return step(idle || full ? model : { ...model, held: [...model.held, typing] });
  }
  const intent =
    typing.type === 'key'
      ? keyIntent(model, typing.key)
      : ({ type: 'edit', edit: { kind: 'insert', text: typing.text } } as const);
  if (!intent) return step(model);
  const abandons = intent.type === 'back' || intent.type === 'cancel';
  return applyIntent(abandons ? { ...model, held: [] } : model, intent);
}

export function playHeld(model: Model): Step {
  let played = step(model);
  while (played.model.held.length > 0 && !isWaiting(played.model) && !played.model.panel) {
    played = andThen(played, playNext);
  }
  return played;
}

function playNext(model: Model): Step {
  const [first, second, ...rest] = model.held;
  const prompt = focusedPrompt(model);
  const drop = step({ ...model, held: [] });
  // They were meant for a prompt, and none came.
  if (!first || (!prompt && runOnShow(model))) return drop;
  if (prompt?.kind !== 'confirm') return play(model, first, model.held.slice(1));
  // A question not yet seen takes a lone y or n, and no word that happens to hold one.
  const answers = (isKey(first, 'Y') || isKey(first, 'N')) && (!second || isKey(second, 'Enter'));
  return answers ? play(model, first, rest) : drop;
}

function play(model: Model, typing: Typing, held: Typing[]): Step {
  const typed = type({ ...model, held: [] }, typing);
  // The rest must not wait in a closed window for the next time that it opens.
  const closes = !typed.model.searching && !runOnShow(typed.model);
  return closes ? typed : andThen(typed, (next) => askRun({ ...next, held }));
}

function isKey(typing: Typing, name: string): boolean {
  return typing.type === 'key' && typing.key.name === name;
}
