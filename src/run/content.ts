import { isMarkdown, type Markdown } from '../api/markdown.ts';
import type { Content } from '../protocol/look.ts';
import { metadataText, toMetadata } from './labels.ts';

type Row = Record<string, unknown>;

function isRow(value: unknown): value is Row {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && !Array.isArray(value) && !(value instanceof Date);
}

/** A command may return the result of `ctx.sh` as it is. Uncaptured, it has no `stdout`. */
function isProcessResult(value: unknown): value is { stdout?: unknown } {
  return isRow(value) && 'escapedCommand' in value && 'durationMs' in value;
}

function markdownContent({ markdown: text, metadata }: Markdown): Content {
  return { kind: 'markdown', text, ...(metadata && { metadata: toMetadata(metadata) }) };
}

function plain(value: unknown): unknown {
  if (isMarkdown(value)) return contentText(markdownContent(value));
  if (isProcessResult(value)) return plain(value.stdout);
  if (value instanceof Uint8Array) return Buffer.from(value).toString();
  if (value instanceof Error || value instanceof URL || value instanceof RegExp)
    return String(value);
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Set) return [...value];
  return typeof value === 'bigint' ? String(value) : value;
}

/** A result as plain JSON data. */
export function toData(value: unknown): unknown {
  // The replacer's own argument has been through `toJSON`, which spells a Buffer out as numbers.
  function replace(this: Row, key: string, item: unknown): unknown {
    return plain(this[key] instanceof Uint8Array ? this[key] : item);
  }
  return JSON.parse(JSON.stringify(value, replace) ?? 'null');
}

function cell(item: unknown): string {
  const value = plain(item);
  if (value === undefined || value === null) return '';
  if (Array.isArray(value) && !value.some(isRow)) return value.map(cell).join(', ');
  if (value instanceof Date) return value.toJSON() ?? String(value);
  return typeof value === 'object' ? JSON.stringify(toData(value)) : String(value);
}

/** How a result is drawn. Nothing, for a result that shows nothing. */
export function toContent(result: unknown): Content | undefined {
  if (isMarkdown(result)) return markdownContent(result);
  const whole = plain(result);
  const value = Array.isArray(whole) ? whole.map(plain) : whole;
  if (Array.isArray(value) && value.length > 0 && value.every(isRow)) {
    const columns = [...new Set(value.flatMap(Object.keys))];
    return {
      kind: 'table',
      columns,
      rows: value.map((row) => columns.map((key) => cell(row[key]))),
    };
  }
  let text = Array.isArray(value) ? value.map(cell).join('\n') : cell(value);
  if (isRow(value)) {
    const width = Object.keys(value).reduce((most, key) => Math.max(most, key.length), 0);
    const lines = Object.entries(value).map(([key, item]) => `${key.padEnd(width)}  ${cell(item)}`);
    text = lines.join('\n');
  }
  return text ? { kind: 'text', text } : undefined;
}

/** Content as unaligned text, for a log or another program. */
export function contentText(content: Content): string {
  if (content.kind === 'markdown' && content.metadata) {
    return [content.text.trimEnd(), metadataText(content.metadata)].filter(Boolean).join('\n\n');
  }
  if (content.kind !== 'table') return content.text;
  return [content.columns, ...content.rows].map((row) => row.join('\t')).join('\n');
}

export function asLine(text: string): string {
  return text.endsWith('\n') ? text : `${text}\n`;
}
