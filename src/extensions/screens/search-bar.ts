/** A list's search text and the dropdown beside it. */
import type { ChoiceRow, Dropdown } from '../../protocol/view.ts';
import { childOf, type Node } from '../react/node.ts';
import { call, textOf } from '../values.ts';
import { type ScreenSetup, storeKey } from './screen.ts';
import { searchableOf, throttleOf } from './searching.ts';
import { optionsOf } from './sections.ts';

export function createSearchBar(setup: ScreenSetup) {
  const { session, looks } = setup;
  const { store } = session.host;
  const announced = new WeakSet<Node>();
  /** The chosen option of a dropdown that searches, which the next search may leave out. */
  const kept = new WeakMap<Node, ChoiceRow>();
  /** The last text that the extension knows the bar to hold. */
  let told = '';
  let controlled: string | undefined;
  let due: string | undefined;
  let typings = 0;
  /** The text was typed into a placeholder that had no handler for it. */
  let isUnheard = false;

  const tell = (list: Node, text: string): void => {
    told = text;
    isUnheard = !list.props.onSearchTextChange;
    session.renderer.flush(() => call(list.props.onSearchTextChange, text));
  };

  return {
    /** The text that the extension has set since the last call. */
    takeQuery(list: Node): string | undefined {
      if (isUnheard && list.props.onSearchTextChange) tell(list, told);
      const text = textOf(list.props.searchText);
      // Text that merely echoes the user's must not undo what they have typed since.
      if (text !== undefined && text !== controlled && text !== told) due = told = text;
      controlled = text;
      const taken = due;
      due = undefined;
      return taken;
    },
    /** Resolves once the extension has been told, or newer text has taken this one's place. */
    async type(list: Node, text: string): Promise<void> {
      const mine = ++typings;
      const pause = throttleOf(list, setup);
      if (pause) await pause;
      if (mine === typings && text !== told) tell(list, text);
    },
    /** As `type`, for text that the front does not have yet. */
    set(list: Node, text: string): void {
      typings++;
      due = text;
      if (text !== told) tell(list, text);
    },
    dropdown(list: Node): Dropdown | undefined {
      const node = childOf(list, 'dropdown');
      if (!node) return undefined;
      const { props } = node;
      const options = optionsOf(node, looks);
      const stored =
        props.storeValue && node.entered === undefined && store.get(storeKey(session, node));
      const last = kept.get(node);
      const known = last ? [...options, last] : options;
      const wishes = [props.value, node.entered, last?.value, stored, props.defaultValue];
      const chosen =
        wishes.map((wish) => known.find(({ value }) => value === textOf(wish))).find(Boolean) ??
        options[0];
      const value = chosen?.value;
      if (chosen && props.onSearchTextChange) kept.set(node, chosen);
      // An extension learns the first value as it does any other, and often loads nothing till then.
      if (value !== undefined && !announced.has(node)) {
        announced.add(node);
        if (value !== props.value)
          queueMicrotask(() => session.renderer.flush(() => call(props.onChange, value)));
      }
      const title = textOf(props.tooltip) ?? textOf(props.placeholder) ?? '';
      return { ...searchableOf(node), title, options, value, chosen: kept.get(node) };
    },
    choose(list: Node, value: string): unknown {
      const node = childOf(list, 'dropdown');
      if (!node) return undefined;
      node.entered = value;
      const option = optionsOf(node, looks).find((other) => other.value === value);
      if (option && node.props.onSearchTextChange) kept.set(node, option);
      if (node.props.storeValue) store.set(storeKey(session, node), value);
      return call(node.props.onChange, value);
    },
  };
}
