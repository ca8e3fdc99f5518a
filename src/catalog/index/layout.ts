import { readdirSync } from 'node:fs';
import type { Problem } from '../../protocol/command-info.ts';
import { isFresh, type Stamps } from './stamp.ts';

/** What a scan has seen, besides the files. */
export interface Layout {
  /** Every folder read, for watching. */
  folders: string[];
  /** Of the folders, and of the links that are not among the files. */
  stamps: Stamps;
  /** The names in each folder whose stamp may not follow them, as on some network disks. */
  listings: [folder: string, names: string][];
  problems: Problem[];
  /** It met an error that may pass with no change of any stamp. */
  isUnsure?: boolean;
}

export const NO_LAYOUT: Layout = { folders: [], stamps: [], listings: [], problems: [] };

function isListed([folder, names]: Layout['listings'][number]): boolean {
  try {
    return readdirSync(folder).join('/') === names;
  } catch {
    return false;
  }
}

/** Whether a new scan would find the same. */
export function stillStands({ stamps, listings, isUnsure }: Layout): boolean {
  return !isUnsure && isFresh(stamps) && listings.every(isListed);
}
