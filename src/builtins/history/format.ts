import type { RunRow } from '../../run/store/runs.ts';

/** `2026-12-20 09:05:00`, in the local zone. */
export function localTime(iso: string): string {
  const time = new Date(iso);
  const shifted = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 19).replace('T', ' ');
}

/** As the user's locale writes it. */
export function readableTime(time: string | number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function duration(ms: number | null): string {
  if (ms === null) return '';
  if (ms < 1000) return `${ms} ms`;
  const seconds = Math.round(ms / 1000);
  return ms < 60_000
    ? `${(ms / 1000).toFixed(1)} s`
    : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export function statusText({ status, exitCode }: RunRow): string {
  return status === 'failed' ? `failed (${exitCode})` : status;
}

export const STATUS_ICONS: Record<RunRow['status'], string> = {
  running: '⏳',
  ok: '✅',
  failed: '❌',
  timeout: '⌛',
  cancelled: '🚫',
};
