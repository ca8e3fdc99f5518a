import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { View } from '../../src/picker/view/view.ts';
import { toastText } from '../../src/protocol/toast.ts';
import type { Toast } from '../../src/protocol/view.ts';
import { Glyph } from './glyph.tsx';
import { Keys } from './keys.tsx';
import { Dispatch } from './session.ts';

const STYLES = {
  success: { glyph: 'check', tone: 'good' },
  failure: { glyph: 'alert', tone: 'bad' },
  busy: { glyph: 'spinner', tone: undefined },
} as const;

/** Where the user is, and how many rows there are. */
function whereabouts({ screen, title = 'hub', queued }: View): string {
  const parts = [screen.kind === 'pick' ? title : 'hub'];
  if (screen.kind === 'pick') {
    const { matched, total, ticked, grid, selected, rows } = screen.list;
    const counts = matched === total ? [total] : [matched, total];
    const amount = counts.map((count) => count.toLocaleString('en')).join(' of ');
    const [cell] = grid?.untitled ? rows(selected, selected + 1) : [];
    if (cell) parts.push([cell.title, cell.summary].filter(Boolean).join('  '));
    else if (total > 0) parts.push(`${amount} ${grid ? 'item' : 'row'}${total === 1 ? '' : 's'}`);
    if (ticked) parts.push(`${ticked} ticked`);
  }
  if (queued > 0) parts.push(`${queued} more waiting`);
  return parts.join('  ·  ');
}

export function Footer({ view }: { view: View }): VNode {
  const dispatch = useContext(Dispatch);
  const { notice, hints } = view;
  const toast: Toast | undefined = notice
    ? { title: notice.text, style: notice.error ? 'failure' : 'success' }
    : view.toast;
  const { glyph, tone } = STYLES[toast?.style ?? 'success'];
  const text = toast && toastText(toast);
  return (
    <footer class="footer">
      <div class="whereabouts" role="status" data-tone={toast && tone} title={text}>
        {toast ? <Glyph name={glyph} /> : <span class="logo" />}
        <span>{text ?? whereabouts(view)}</span>
      </div>
      {/* An error needs the room. */}
      {hints.slice(0, toast?.style === 'failure' ? 1 : undefined).map(({ title, key, intent }) => (
        <button
          type="button"
          class="hint"
          data-intent={intent.type}
          onClick={() => dispatch(intent)}
        >
          {title}
          <Keys name={key} />
        </button>
      ))}
    </footer>
  );
}
