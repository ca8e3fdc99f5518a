import type { Dialogue } from '../../../run/dialogue.ts';
import type { DmenuOptions } from '../options.ts';
import { rowsOf } from '../rows/styled-rows.ts';
import { type PickAnswer, promptOf } from './prompt.ts';

export interface Menu {
  options: DmenuOptions;
  /** Grows as the input streams in. */
  lines: string[];
  /** The input that is not in `lines` yet. */
  batches?: AsyncIterable<string[]> | undefined;
  selected?: number | undefined;
}

/** Even escaped as JSON, a batch stays far below the socket's limit on a message. */
const BATCH_BYTES = 1024 * 1024;

function* inBatches<T>(lines: readonly string[], rows: T[]): Generator<T[]> {
  for (let start = 0, end = 0; start < lines.length; start = end) {
    for (let bytes = 0; end < lines.length && bytes < BATCH_BYTES; end++) {
      bytes += (lines[end]?.length ?? 0) + 16;
    }
    yield rows.slice(start, end);
  }
}

/** Shows the lines so far, adds the rest as they come, and waits for a choice. */
export function ask(menu: Menu, { show, emit }: Dialogue): Promise<PickAnswer> {
  const { options, lines, batches, selected } = menu;
  const [rows = [], ...later] = inBatches(lines, rowsOf(lines, options));
  const streaming = batches !== undefined || later.length > 0;

  return show({ ...promptOf(options), rows, streaming, selected }, ({ id, close: fail }) => {
    let isOpen = true;
    const stream = async (): Promise<void> => {
      for (const rows of later) emit({ type: 'rows', id, rows, done: false });
      for await (const batch of batches ?? []) {
        if (!isOpen) return;
        for (const line of batch) lines.push(line);
        emit({ type: 'rows', id, rows: rowsOf(batch, options), done: false });
      }
      if (isOpen) emit({ type: 'rows', id, rows: [], done: true });
    };
    // The front gets the prompt only after this returns, and would drop rows sent before it.
    if (streaming) Promise.resolve().then(stream).catch(fail);
    return {
      closed(): void {
        isOpen = false;
      },
    };
  });
}
