import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Content } from '../../../src/protocol/run.ts';
import { AnsiText } from './ansi-text.tsx';
import { Markdown } from './markdown.tsx';
import { Table } from './table.tsx';

/** Drawn once for each `content`, however often the window around it is. */
export function ContentView({ content }: { content: Content }): VNode {
  return useMemo(() => {
    if (content.kind === 'table') return <Table columns={content.columns} rows={content.rows} />;
    if (content.kind === 'markdown') return <Markdown text={content.text} />;
    return <AnsiText text={content.text} />;
  }, [content]);
}
