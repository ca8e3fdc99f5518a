import { lower, plain } from '../../picker/ranker/fold.ts';
import { readableTime } from '../history/format.ts';
import { type Clip, isText, type PictureClip, type TextClip } from './clips.ts';

const TITLE_CHARS = 120;
/** The picker searches this much of a clip; `hub clipboard list` searches all of it. */
const SEARCHED_CHARS = 2000;

export interface ClipRow {
  title: string;
  summary: string;
  keywords: string[];
  clip: Clip;
}

/** Copied text may hold escape sequences, which must not reach a terminal. */
function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

export function sizeOf({ bytes }: PictureClip): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function rowOf(clip: Clip): ClipRow {
  const when = readableTime(clip.copiedAt);
  if (!isText(clip)) {
    const title = `Picture ${clip.width} × ${clip.height}`;
    return { title, summary: when, keywords: ['image', 'screenshot'], clip };
  }
  const start = oneLine(clip.text.trimStart().slice(0, SEARCHED_CHARS));
  const isLong = start.length > TITLE_CHARS;
  const lines = clip.text.trim().split('\n').length;
  return {
    title: isLong ? `${start.slice(0, TITLE_CHARS).replace(/\p{Cs}$/u, '')}…` : start,
    summary: lines > 1 ? `${when}, ${lines} lines` : when,
    keywords: isLong ? [start] : [],
    clip,
  };
}

function fold(text: string): string {
  return lower(plain(text));
}

/** The clips that hold every word, whatever its case and accents. */
export function matchingClips(clips: TextClip[], words: readonly string[]): TextClip[] {
  const wanted = words.map(fold);
  if (wanted.length === 0) return clips;
  return clips.filter(({ text }) => {
    const folded = fold(text);
    return wanted.every((word) => folded.includes(word));
  });
}
