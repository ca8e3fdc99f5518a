import type { Toast } from './view.ts';

/** How long a toast stays. One that tells of a failure, or has a menu, stays twice as long. */
export const TOAST_MS = 3000;

export function toastText({ title, message }: Toast): string {
  return [title, message].filter(Boolean).join(': ');
}
