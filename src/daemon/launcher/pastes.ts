import { pressesOnX11 } from '../../desktop/paste/x11-keys.ts';
import { compositorOf, isTiling } from '../../desktop/wayland/compositor.ts';
import type { PickerUpdate } from '../../protocol/launcher.ts';
import type { PasteStep, RunEvent } from '../../protocol/run.ts';

/** A run may get stuck in the middle of a paste, and the launcher must not be stuck with it. */
const STEP_LIMIT_MS = 5000;

/** Gives the function that follows each run's events, and tells the window while any is pasting. */
export function followPastes(
  send: (update: PickerUpdate) => void,
): (token: string, event: RunEvent) => void {
  const pastes = new Map<string, { step: PasteStep; timer: NodeJS.Timeout }>();

  function note(token: string, step: PasteStep): void {
    clearTimeout(pastes.get(token)?.timer);
    if (step === 'over') pastes.delete(token);
    else pastes.set(token, { step, timer: setTimeout(note, STEP_LIMIT_MS, token, 'over').unref() });
    const isDue = [...pastes.values()].some((paste) => paste.step === 'due');
    const standsAside = isDue && !pressesOnX11(process.env);
    // Elsewhere the run cannot see when the window has left, and does not wait for that.
    const atOnce = !isTiling(compositorOf(process.env));
    send({ type: 'pasting', pasting: pastes.size > 0, standsAside, atOnce });
  }

  return (token, event) => {
    if (event.type === 'paste') note(token, event.step);
    else if (event.type === 'done' && pastes.has(token)) note(token, 'over');
  };
}
