import { rmSync } from 'node:fs';
import { vi } from 'vitest';

/**
 * A program that was just ended may still write there, as a shell does its history. `maxRetries`
 * is no help, since it does not look for new files.
 */
export function removeFolder(dir: string) {
  return vi.waitFor(() => rmSync(dir, { recursive: true, force: true }), 20_000);
}
