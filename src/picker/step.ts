import type { PickerRequest } from '../protocol/launcher.ts';
import type { Effect, Model, Step } from './model.ts';

export function step(model: Model, ...effects: Effect[]): Step {
  return { model, effects };
}

export function send(request: PickerRequest): Effect {
  return { type: 'send', request };
}

export function andThen(first: Step, next: (model: Model) => Step): Step {
  const { model, effects } = next(first.model);
  return { model, effects: [...first.effects, ...effects] };
}
