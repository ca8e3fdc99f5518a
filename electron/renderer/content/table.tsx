import type { VNode } from 'preact';
import { AnsiSpans } from './ansi-text.tsx';

const MAX_CELLS = 5000;
const MAX_CELL_CHARS = 2000;
const NUMBER = /^([-+]?\d[\d,.]*%?)?$/;

export function Table({ columns, rows }: { columns: string[]; rows: string[][] }): VNode {
  const shown = rows.slice(0, Math.ceil(MAX_CELLS / Math.max(1, columns.length)));
  const classes = columns.map((_name, at) =>
    shown.every((row) => NUMBER.test(row[at] ?? '')) ? 'number' : undefined,
  );
  return (
    <>
      <table class="table">
        <thead>
          <tr>
            {columns.map((name, at) => (
              <th scope="col" class={classes[at]}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr>
              {row.map((cell, at) => (
                <td class={classes[at]}>
                  <AnsiSpans text={cell.slice(0, MAX_CELL_CHARS)} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {shown.length < rows.length && (
        <p class="cut">
          The first {shown.length} of {rows.length} rows are shown. Copy takes them all.
        </p>
      )}
    </>
  );
}
