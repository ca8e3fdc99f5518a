/** A `ctx.pick` whose rows are replaced while it is open: by a search, a dropdown or a timer. */
import type { PickItem, PickSource } from '../../api/prompts.ts';
import type { PickPrompt } from '../../protocol/view.ts';
import { LONGEST_TIMER_MS } from '../../system/duration.ts';
import { messageOf } from '../../system/errors.ts';
import type { Dialogue } from '../dialogue.ts';
import type { OpenView, ViewHandlers } from '../open-views.ts';
import {
  type AnyPickOptions,
  type Choice,
  type PickAnswer,
  PickMisuse,
  previewOf,
  promptOf,
  rowOf,
} from './pick-prompt.ts';
import { type Asked, identified, itemsFor } from './pick-source.ts';

/** What lasts from one showing of the list to the next. */
interface Session {
  dialogue: Dialogue;
  options: AnyPickOptions;
  load: ReturnType<typeof itemsFor>;
  asked: Asked;
  view: PickPrompt;
  /** By id. An answer may name a row that has since left the list. */
  seen: Map<string, PickItem>;
}

function failureOf(error: unknown): PickPrompt['empty'] {
  const icon = { glyph: 'circle-alert', tint: 'red' };
  return { title: 'The search failed', text: messageOf(error), icon };
}

function keepCurrent(session: Session, { id, update, close }: OpenView): ViewHandlers {
  const { dialogue, options, asked, seen } = session;
  let search = new AbortController();
  let timer: NodeJS.Timeout | undefined;

  const stop = (): void => {
    search.abort();
    clearTimeout(timer);
  };
  const show = (items: PickItem[], empty = session.view.empty): void => {
    if (!options.multiple) {
      const recent = new Set(session.view.rows.map((row) => row.id));
      for (const key of seen.keys()) if (!recent.has(key)) seen.delete(key);
    }
    const rows = [...identified(items, options)].map(([key, item]) => {
      seen.set(key, item);
      return { ...rowOf(item, options), id: key };
    });
    session.view = { ...session.view, rows };
    update({ ...session.view, empty });
  };
  const reload = async (): Promise<void> => {
    stop();
    search = new AbortController();
    const { signal } = search;
    try {
      const items = await session.load(asked, signal);
      if (!signal.aborted) show(items);
    } catch (error) {
      if (signal.aborted) return;
      // The next query may well succeed, as after a network's hiccup or a half-typed pattern.
      if (options.search && !(error instanceof PickMisuse)) show([], failureOf(error));
      else close(error);
    }
    if (!signal.aborted && options.refresh) timer = setTimeout(reload, options.refresh);
  };

  void reload();
  return {
    closed: stop,
    event(event) {
      if (event.type === 'query') asked.query = event.text;
      else if (event.type === 'dropdown') asked.dropdown = event.value;
      else return undefined;
      update({ ...session.view, loading: true });
      return reload();
    },
    async preview(row) {
      const key = session.view.rows[row]?.id ?? '';
      const item = seen.get(key);
      const content = item === undefined ? undefined : await previewOf(options, item);
      if (content && session.view.rows[row]?.id === key)
        dialogue.emit({ type: 'preview', id, row, content });
    },
  };
}

/** Each call shows the list as it was left. */
export function changingList(
  dialogue: Dialogue,
  source: PickSource<PickItem>,
  options: AnyPickOptions,
): () => Promise<Choice> {
  const { refresh = 1, query = '', dropdown } = options;
  if (!(refresh > 0 && refresh <= LONGEST_TIMER_MS)) {
    throw new PickMisuse(`refresh must be a number of milliseconds above 0, not ${refresh}`);
  }
  const asked = { query, dropdown: dropdown?.options[0] };
  const choices = dropdown && {
    title: dropdown.title,
    options: dropdown.options.map((value) => ({ value })),
  };
  const view = {
    ...promptOf(options),
    rows: [],
    filtered: Boolean(options.search),
    dropdown: choices,
  };
  const load = itemsFor(source, options);
  const session: Session = { dialogue, options, asked, load, view, seen: new Map() };
  let last: PickAnswer | undefined;
  return async () => {
    // The rows that it was left with stay up until the new ones have come.
    const ticked = new Set(last?.ticked ? last.ids : []);
    const first: PickPrompt = {
      ...session.view,
      rows: session.view.rows.map((row) => ({ ...row, ticked: ticked.has(row.id ?? '') })),
      loading: true,
      query: asked.query,
      selected: last?.rows[0],
      dropdown: choices && { ...choices, value: asked.dropdown },
    };
    last = await dialogue.show(first, (open) => keepCurrent(session, open));
    return { answer: last, rows: (last.ids ?? []).flatMap((key) => session.seen.get(key) ?? []) };
  };
}
