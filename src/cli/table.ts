import { isTerminal, styled } from './print.ts';

const GAP = '  ';

function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return (require('string-width') as typeof import('string-width')).default(text);
}

function cut(line: string, limit: number): string {
  if (widthOf(line) <= limit) return line;
  const letters = [...line].slice(0, limit - 1);
  while (letters.length > 0 && widthOf(letters.join('')) >= limit) letters.pop();
  return `${letters.join('')}…`;
}

/** Aligned columns for stdout, one line a row. On a terminal, rows are cut to its width. */
export function formatTable(columns: string[], rows: string[][]): string {
  const oneLine = (cell: string): string =>
    cell.replace(/\x1b\[[\d;]*m/g, '').replace(/\p{Cc}+/gu, ' ');
  const table = [columns, ...rows].map((row) => row.map(oneLine));
  const widths = columns.map((_, at) =>
    table.reduce((most, row) => Math.max(most, widthOf(row[at] ?? '')), 0),
  );
  const limit = (isTerminal(1) && process.stdout.columns) || Number.POSITIVE_INFINITY;
  const [heading = '', ...lines] = table.map((row) => {
    const cells = row.map((cell, at) => cell + ' '.repeat((widths[at] ?? 0) - widthOf(cell)));
    return cut(cells.join(GAP).trimEnd(), limit);
  });
  return [styled(1, 'bold', heading), ...lines].join('\n');
}
