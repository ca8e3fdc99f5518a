/** The one place that says whether the screen is ready for a key, or the key has to wait for it. */
import { isEdit, keyIntent } from '../bindings.ts';
import { isPrinting } from '../focus.ts';
import type { Key } from '../key.ts';
import { searchedIn } from '../live/panel-search.ts';
import type { Input, Model } from '../model.ts';
import {
  isActing,
  isBehind,
  isMenuBehind,
  isPanelBehind,
  type OpenPrompt,
} from '../prompts/link.ts';
import { isAccepting } from '../prompts/prompt.ts';
import { isClosed, openPromptOf, runOnShow } from '../runs.ts';
import { isUnsettled, mayRowsChange } from '../search.ts';
import type { Run } from '../state.ts';
import { isAwaited, PATIENCE_MS } from './patience.ts';

/** The browser answers these with a paste, which takes their place in the stream. */
const PASTE_KEYS = ['Ctrl+V', 'Ctrl+Shift+V', 'Super+V', 'Shift+Insert'];
const ANY_TEXT: Input = { type: 'paste', text: '' };

export function isKey(input: Input | undefined, ...names: string[]): boolean {
  return input?.type === 'key' && names.includes(input.key.name);
}

function isEscape(input: Input): boolean {
  return isKey(input, 'Escape', 'Ctrl+G', 'Ctrl+[');
}

function isTyping(input: Input): boolean {
  return input.type === 'paste' || (input.type === 'key' && isEdit(input.key));
}

/** The ways out of a screen. */
export function isExit(input: Input): boolean {
  return input.type === 'hotkey' || input.type === 'leave' || isEscape(input);
}

/** The window makes way for a paste when a key waits for it, so more keys should not follow that one. */
function waitsForPaste(model: Model, input: Input): boolean {
  if (isClosed(model) || isTyping(input) || (model.standsAside && isExit(input))) return false;
  return input.type !== 'key' || keyIntent(model, input.key)?.type !== 'move';
}

/** Whether the screen is ready for this input, once all that came before it has been played. */
export function isReadyFor(model: Model, input: Input): boolean {
  if (model.pasting && waitsForPaste(model, input)) return false;
  const run = runOnShow(model);
  if (!run) return isSearchReady(model, input);
  const prompt = openPromptOf(run);
  if (prompt) return isPromptReady(model, run, prompt, input);
  if (run.outcome) return true;
  if (input.type === 'hotkey' || input.type === 'leave')
    return !run.lingering && (isPrinting(model) || !isAwaited(run, PATIENCE_MS.end));
  return isEscape(input) && !run.lingering;
}

function isSearchReady(model: Model, input: Input): boolean {
  if (model.search.accepting) return false;
  if (input.type !== 'key' || model.panel || model.page || model.search.seen) return true;
  const { key } = input;
  if (isEdit(key) || isEscape(input) || key.name === 'Enter') return true;
  return !(keyIntent(model, key)?.type === 'move' ? mayRowsChange(model) : isUnsettled(model));
}

function isPromptReady(model: Model, run: Run, open: OpenPrompt, input: Input): boolean {
  const { state } = open;
  const isPatient = isAwaited(run, PATIENCE_MS.answer);
  if (isActing(open)) return isExit(input) && !isAwaited(run, PATIENCE_MS.end);
  // In a list, an Enter that finds no row must leave the query open to correction.
  const blocks = state.kind !== 'pick' || input.type === 'hotkey' || input.type === 'leave';
  if (isAccepting(state) && blocks) return !isPatient;
  // Left and Right edit the text, except in a grid.
  if (input.type === 'key' && isBehind(open) && keyIntent(model, input.key)?.type === 'move-across')
    return false;
  // Text goes in at once, but Enter and the arrows need rows to act on.
  if (input.type !== 'key' || isEdit(input.key) || isEscape(input)) return true;
  if (model.panel) {
    const searched = searchedIn(model);
    return !searched || !isPatient || !(searched.loading || isPanelBehind(open));
  }
  if (isBehind(open)) return false;
  if (isMenuBehind(open)) return isKey(input, 'Up', 'Down', 'PageUp', 'PageDown');
  if (state.kind !== 'pick' || !state.prompt.streaming || !isPatient) return true;
  const rows = state.prompt.freeText ? state.rows.count : state.total;
  if (rows === 0 || !run.filling) return rows > 0;
  // With no query, rows only come after those that are there.
  const hasNext = state.selected + 1 < state.total;
  return state.line.text === '' && (isKey(input, 'Enter') || (isKey(input, 'Down') && hasNext));
}

/** Whether new input has to join the keys that are held. */
export function mustHold(model: Model, input: Input): boolean {
  if (isKey(input, 'Ctrl+C', ...PASTE_KEYS) || isForWorkOnShow(model, input)) return false;
  return model.held.length > 0 || !isReadyFor(model, input);
}

/** Whether text has nowhere to go yet. */
export function isWaiting(model: Model): boolean {
  return mustHold(model, ANY_TEXT);
}

/** A run at work has a screen of its own, whose keys are no answer to a prompt that may follow. */
function isForWorkOnShow(model: Model, input: Input): boolean {
  const run = runOnShow(model);
  if (!run || run.prompt || run.lingering || run.outcome) return false;
  if ([...model.held, input].some(({ type }) => type === 'hotkey' || type === 'leave'))
    return false;
  if (model.panel) return true;
  if (input.type !== 'key' || isEscape(input)) return false;
  if (isKey(input, 'Ctrl+K', 'Ctrl+T', 'Ctrl+Y')) return true;
  // Enter alone, over a command that is printing, is impatience.
  return isPrinting(model) && (input.key.name === 'Enter' ? !model.held[0] : !isText(input.key));
}

function isText({ text, name }: Key): boolean {
  return text !== undefined || name === 'Backspace';
}
