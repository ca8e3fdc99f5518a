import { readdirSync } from 'node:fs';

/** As rofi, ssh and a shell do, this passes over a folder that cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
