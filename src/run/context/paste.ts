import type { PasteStep } from '../../protocol/run.ts';
import { messageOf } from '../../system/errors.ts';
import type { Paste } from '../builtin.ts';
import type { RunScope } from '../scope.ts';
import { showToast } from './toast.ts';

/** Gives whether it was pasted. A failure costs little, as the user can still paste by hand. */
export async function copyAndPaste(scope: RunScope, { copy, press }: Paste): Promise<boolean> {
  const reach = (step: PasteStep): void => scope.dialogue.emit({ type: 'paste', step });
  await copy();
  reach('due');
  // Even a run that has output on show must leave, so that the user sees the paste.
  scope.host.dismiss?.();
  try {
    const fetched = await press();
    reach('pressed');
    await fetched();
    return true;
  } catch (error) {
    showToast(scope, { title: 'Copied, but not pasted', message: messageOf(error) });
    return false;
  } finally {
    reach('over');
  }
}
