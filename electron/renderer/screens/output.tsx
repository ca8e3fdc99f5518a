import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Progress } from '../../../src/api/context.ts';
import type { Failure } from '../../../src/protocol/run.ts';
import { AnsiLines, AnsiSpans } from '../content/ansi-text.tsx';
import { ContentView } from '../content/content.tsx';
import { Glyph, type GlyphName } from '../glyph.tsx';
import { Header, type ScreenProps } from '../header.tsx';
import { Placeholder } from '../placeholder.tsx';
import { Reader } from '../reader.tsx';

type Props = ScreenProps<'output'>;

const STATUSES: Record<
  Props['screen']['status'],
  { text: string; glyph: GlyphName; tone?: string }
> = {
  running: { text: 'Running', glyph: 'spinner' },
  cancelling: { text: 'Cancelling', glyph: 'spinner' },
  ok: { text: 'Done', glyph: 'check', tone: 'good' },
  cancelled: { text: 'Cancelled', glyph: 'cross' },
  failed: { text: 'Failed', glyph: 'alert', tone: 'bad' },
  timeout: { text: 'Timed out', glyph: 'clock', tone: 'bad' },
};

/** A result this short, with nothing else to show, is set large. */
const BRIEF = /^[^\n]{1,80}\n?$/;

function ProgressBar({ progress: { done, total, message } }: { progress: Progress }): VNode {
  const share = total ? Math.min(1, Math.max(0, (done ?? 0) / total)) : undefined;
  const count = total === 1 ? `${Math.round((share ?? 0) * 100)}%` : `${done ?? 0} of ${total}`;
  return (
    <div class="progress">
      <span class="progress-message">{message}</span>
      <span>{total ? count : done}</span>
      {share !== undefined && <progress aria-label={message || 'Progress'} value={share} />}
    </div>
  );
}

function FailureCard({ failure: { message, hint, trace } }: { failure: Failure }): VNode {
  return (
    <div class="failure" role="alert">
      <Glyph name="alert" />
      <div>
        <p class="failure-message">
          <AnsiSpans text={message} />
        </p>
        {hint && <p>{hint}</p>}
        {trace && <pre>{trace}</pre>}
      </div>
    </div>
  );
}

export function OutputScreen({ screen, ...frame }: Props): VNode {
  const { lines, dropped, progress, content, failure } = screen;
  const status = STATUSES[screen.status];
  const reader = useRef<HTMLElement>(null);
  const result = useRef<HTMLDivElement>(null);
  /** Where the view was last put. Once the user scrolls above that, it stays. */
  const followed = useRef(0);

  useLayoutEffect(() => {
    const pane = reader.current;
    if (!pane) return;
    const end = pane.scrollHeight - pane.clientHeight;
    if (pane.scrollTop < Math.min(followed.current, end) - 1) return;
    result.current?.scrollIntoView({ block: 'start' });
    followed.current = pane.scrollTop;
  }, [lines.at(-1), lines.length, dropped, content, failure, Boolean(progress)]);

  const isSilent = lines.length === 0 && !failure;
  const isBrief = isSilent && content?.kind === 'text' && BRIEF.test(content.text);
  return (
    <>
      <Header {...frame}>
        <span class="status" role="status" data-tone={status.tone}>
          <Glyph name={status.glyph} />
          {status.text}
        </span>
      </Header>
      {progress && <ProgressBar progress={progress} />}
      <Reader label="Output" elementRef={reader}>
        {lines.length > 0 && <AnsiLines lines={lines} dropped={dropped} />}
        {isSilent && !content && (
          <Placeholder glyph="clock" text={frame.busy ? 'No output yet' : 'No output'} />
        )}
        <div ref={result} class={isBrief ? 'result brief' : 'result'} aria-live="polite">
          {content && <ContentView content={content} />}
          {failure && <FailureCard failure={failure} />}
        </div>
      </Reader>
    </>
  );
}
