import type { PickItem, PickSource } from '../../api/prompts.ts';
import type { PickPrompt, PickRow } from '../../protocol/view.ts';
import type { Dialogue } from '../dialogue.ts';
import { SteppedBack } from '../open-views.ts';
import { EndRun } from '../outcome.ts';
import { withWorkingKeys } from './action-keys.ts';
import { changingList } from './pick-changing.ts';
import {
  type AnyPickOptions,
  type Choice,
  checkCount,
  type PickAnswer,
  previewOf,
  promptOf,
  rowOf,
} from './pick-prompt.ts';
import { carriedTicks, type IsTicked } from './ticks.ts';

const BATCH_ROWS = 5000;
const BATCH_MS = 16;

/** How the user left a list that is to come back. */
interface Left {
  answer: PickAnswer;
  isTicked: IsTicked | undefined;
  /** An action may have moved the item, as pinning does. */
  isSelected: IsTicked;
}

function leftAs(answer: PickAnswer, items: PickItem[], { id }: AnyPickOptions): Left {
  const item = items[answer.rows[0] ?? -1];
  const selectedId = item === undefined ? undefined : id?.(item);
  return {
    answer,
    isTicked: answer.ticked ? carriedTicks(items, answer.rows) : undefined,
    isSelected: id
      ? (other) => id(other) === selectedId
      : carriedTicks(items, answer.rows.slice(0, 1)),
  };
}

/** Moves items from `source` into `items`, reporting them in batches, until `isOpen` is false. */
async function stream(
  source: PickSource<PickItem>,
  items: PickItem[],
  isOpen: () => boolean,
  toRow: (item: PickItem, row: number) => PickRow,
  report: (rows: PickRow[], done: boolean) => void,
): Promise<void> {
  let batch: PickRow[] = [];
  let timer: NodeJS.Timeout | undefined;
  const flush = (done = false): void => {
    clearTimeout(timer);
    timer = undefined;
    if (isOpen()) report(batch, done);
    batch = [];
  };
  for await (const item of await (typeof source === 'function' ? source() : source)) {
    if (!isOpen()) break;
    checkCount(items.push(item));
    timer ??= setTimeout(flush, BATCH_MS);
    if (batch.push(toRow(item, items.length - 1)) < BATCH_ROWS) continue;
    flush();
    // A source that never waits would otherwise starve the user's keys.
    await new Promise(setImmediate);
  }
  flush(true);
}

function showList(
  dialogue: Dialogue,
  source: PickSource<PickItem>,
  items: PickItem[],
  options: AnyPickOptions,
  last: Left | undefined,
): Promise<PickAnswer> {
  const whole = Array.isArray(source) && source.length <= BATCH_ROWS;
  if (whole) items.push(...source);
  const toRow = (item: PickItem, at: number): PickRow => {
    const row = rowOf(item, options);
    if (last?.isTicked?.(item, at)) row.ticked = true;
    if (last?.isSelected(item, at)) row.selected = true;
    return row;
  };
  const prompt: PickPrompt = {
    ...promptOf(options),
    rows: items.map(toRow),
    streaming: !whole,
    query: last?.answer.query ?? options.query,
    selected: last?.answer.rows[0],
  };
  return dialogue.show(prompt, ({ id, close }) => {
    let open = true;
    const report = (rows: PickRow[], done: boolean): void =>
      dialogue.emit({ type: 'rows', id, rows, done });
    if (!whole) stream(source, items, () => open, toRow, report).catch(close);
    return {
      closed() {
        open = false;
      },
      async preview(row) {
        const item = items[row];
        const content = item === undefined ? undefined : await previewOf(options, item);
        if (open && content) dialogue.emit({ type: 'preview', id, row, content });
      },
    };
  });
}

/** Each call shows the list as it was left. */
function plainList(
  dialogue: Dialogue,
  firstSource: PickSource<PickItem>,
  options: AnyPickOptions,
): () => Promise<Choice> {
  let source = firstSource;
  let last: Left | undefined;
  return async () => {
    const items: PickItem[] = [];
    const answer = await showList(dialogue, source, items, options, last);
    // An iterator gives its items only once.
    if (typeof source !== 'function' && !Array.isArray(source)) source = items;
    // Only a list with these can come back, and a long one is costly to go through.
    if (options.actions || options.next) last = leftAs(answer, items, options);
    return {
      answer,
      rows: answer.rows.flatMap((row) => (row in items ? [items[row] as PickItem] : [])),
    };
  };
}

/** `ctx.pick`. The list comes back after an action, and after Escape in a nested prompt. */
export async function pick(
  dialogue: Dialogue,
  source: PickSource<PickItem>,
  given: AnyPickOptions,
): Promise<unknown> {
  const options = withWorkingKeys(dialogue, given);
  const changes = options.search || options.dropdown || options.refresh !== undefined;
  const show = (changes ? changingList : plainList)(dialogue, source, options);
  for (;;) {
    const { answer, rows } = await show();
    const chosen = rows.length === 0 && options.freeText ? [answer.query] : rows;
    const action = answer.action === undefined ? undefined : options.actions?.[answer.action];
    if (!action && options.multiple) return chosen;
    try {
      let result: unknown;
      for (const item of chosen) {
        if (!action) return options.next ? await options.next(item) : item;
        const act = (): unknown => action.run(item);
        result = await (action.close ? act() : dialogue.holding(act));
      }
      if (action?.close) throw new EndRun(result);
    } catch (error) {
      if (!(error instanceof SteppedBack)) throw error;
    }
  }
}
