import type { VNode } from 'preact';
import { ContentView } from '../content/content.tsx';
import { Header, type ScreenProps } from '../header.tsx';
import { List } from '../list.tsx';
import { Placeholder } from '../placeholder.tsx';
import { Reader } from '../reader.tsx';
import { TextInput } from '../text-input.tsx';

/** The header, the footer and the list's margins; and a note. As in the style sheets. */
const FRAME_PIXELS = 110;
const NOTE_PIXELS = { 1: 35, 2: 55 };
const ONE_LINE = /^.{0,90}$/;

/** The main search, and `ctx.pick`. */
export function SearchScreen({ screen, ...frame }: ScreenProps<'search' | 'pick'>): VNode {
  const { input, list, note, preview } = screen;
  const noteLines = ONE_LINE.test(note ?? '') ? 1 : 2;
  const height = window.innerHeight - FRAME_PIXELS - (note ? NOTE_PIXELS[noteLines] : 0);
  const nothing = input.secret ? 'enter' : frame.busy ? 'spinner' : 'search';
  return (
    <>
      <Header {...frame} input={<TextInput id="query" input={input} list={list} />} />
      {note && (
        <p class="note" title={note}>
          <span style={{ '--lines': `${noteLines}` }}>{note}</span>
        </p>
      )}
      {list.count === 0 ? (
        <Placeholder glyph={nothing} text={list.empty} />
      ) : (
        <div class="columns">
          <List
            id="query-list"
            label="Results"
            list={list}
            height={height}
            icons={screen.kind === 'search'}
          />
          {preview && (
            <Reader key={preview.content} label="Preview" aside="preview" stale={preview.stale}>
              {preview.content && <ContentView content={preview.content} />}
            </Reader>
          )}
        </div>
      )}
    </>
  );
}
