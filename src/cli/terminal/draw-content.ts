/** Help, previews and pages, as rows. */
import { parseAnsi, type Span, stripAnsi } from '../../picker/view/ansi.ts';
import type { Content, Metadatum, TextSpan } from '../../protocol/look.ts';
import { clip, padded, piece, type Row, textWidth, widthOf, wrap } from './cells.ts';
import { drawLabels, styleOf } from './styles.ts';
import { THEME } from './theme.ts';

/** A preview is for a glance, and is drawn again at every key. */
const MAX_LINES = 1000;
const MAX_LENGTH = 200_000;
const TAB_STOP = 8;

/** The first `count` rows at least, where there are so many. */
export function drawContent(content: Content, width: number, count: number): Row[] {
  if (content.kind === 'table')
    return drawTable(content.columns, content.rows.slice(0, count), width);
  const text = content.text.slice(0, MAX_LENGTH).split('\n', Math.min(count, MAX_LINES)).join('\n');
  const spans = content.kind === 'text' && content.spans;
  const lines = (
    spans
      ? linesOfSpans(spans)
      : parseAnsi(content.kind === 'markdown' ? withoutPictures(text) : text)
  ).map(expandTabs);
  const rows: Row[] = [];
  for (const line of content.kind === 'markdown' ? withHeadings(lines) : lines) {
    if (rows.length < count) rows.push(...wrap(line, width));
  }
  if (content.kind !== 'markdown' || !content.metadata?.length) return rows;
  return [...(text.trim() ? [...rows, []] : []), ...drawMetadata(content.metadata, width)];
}

function linesOfSpans(spans: TextSpan[]): Span[][] {
  const lines: Span[][] = [[]];
  for (const span of spans) {
    for (const [at, text] of span.text.split('\n').entries()) {
      if (at > 0) lines.push([]);
      lines.at(-1)?.push({ text, style: styleOf(span) });
    }
  }
  return lines;
}

/** A picture that is written out as data would fill pages. */
function withoutPictures(markdown: string): string {
  return markdown.replace(
    /!\[([^[\]]*)\]\(data:[^)]*\)?/g,
    (_, alt: string) => `[${alt || 'picture'}]`,
  );
}

function drawMetadata(items: Metadatum[], width: number): Row[] {
  const longest = Math.max(
    ...items.map((item) => (item === 'separator' ? 0 : textWidth(item.title))),
  );
  const indent = Math.min(longest + 2, Math.floor(width / 2));
  return items.flatMap((item) => {
    if (item === 'separator') return [[]];
    const title = clip([piece(item.title, THEME.muted)], indent - 1);
    const lines = wrap(drawLabels(item.values, {}), width - indent);
    return lines.map((line, at) => [...padded(at === 0 ? title : [], indent), ...line]);
  });
}

function expandTabs(line: Span[]): Row {
  const row: Row = [];
  let column = 0;
  for (const { text, style } of line) {
    for (const part of text.split(/(\t)/).filter(Boolean)) {
      const shown = piece(part === '\t' ? ' '.repeat(TAB_STOP - (column % TAB_STOP)) : part, style);
      column += textWidth(shown.text);
      row.push(shown);
    }
  }
  return row;
}

/** Markdown reads well as it is written, once its headings stand out. */
function withHeadings(lines: Row[]): Row[] {
  let fenced = false;
  return lines.map((line) => {
    const start = line[0]?.text ?? '';
    if (start.startsWith('```')) fenced = !fenced;
    if (fenced || !/^#{1,6} /.test(start)) return line;
    return line.map((part) => ({ ...part, style: { ...part.style, ...THEME.strong } }));
  });
}

function drawTable(columns: string[], body: string[][], width: number): Row[] {
  const cells = [columns, ...body].map((row, at) =>
    row.map((text) => clip([piece(stripAnsi(text), at === 0 ? THEME.strong : {})], width)),
  );
  const widths = columns.map((_, at) => Math.max(...cells.map((row) => widthOf(row[at] ?? []))));
  const spaced = (cell: Row, at: number): Row => padded(cell, (widths[at] ?? 0) + 2);
  return cells.map((row) =>
    clip([...row.slice(0, -1).flatMap(spaced), ...(row.at(-1) ?? [])], width),
  );
}
