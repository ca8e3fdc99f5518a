import type { View } from '../../picker/view/view.ts';
import { toastText } from '../../protocol/toast.ts';
import { clip, piece, type Row, widthOf } from './cells.ts';
import { THEME } from './theme.ts';

/** Few terminals can tell Ctrl+Enter or Shift+Enter from Enter, and Alt+Enter does the same. */
const LABELS: Record<string, string> = {
  Escape: 'Esc',
  'Ctrl+Enter': 'Alt+Enter',
  'Shift+Enter': 'Alt+Enter',
};

export function keyLabel(key: string): string {
  return LABELS[key] ?? key;
}

const TOAST_SIGNS = {
  success: piece('✓ ', THEME.good),
  failure: piece('✗ ', THEME.error),
  busy: piece('… ', THEME.muted),
};

/** The notice if there is one, else the toast and as many whole hints as fit. */
export function drawFooter({ notice, toast, hints }: View, width: number): Row {
  if (notice)
    return clip([piece(`  ${notice.text}`, notice.error ? THEME.error : THEME.good)], width);
  const told = toast && [TOAST_SIGNS[toast.style ?? 'success'], piece(`${toastText(toast)} `)];
  const row: Row = told ? clip([piece('  '), ...told], width) : [];
  for (const { key, title, intent } of hints) {
    const style = intent.type === 'show-problems' ? THEME.error : THEME.muted;
    const hint = [
      piece(`  ${keyLabel(key)}`, { ...style, bold: true }),
      piece(` ${title} `, style),
    ];
    if (widthOf([...row, ...hint]) <= width) row.push(...hint);
  }
  return row;
}
