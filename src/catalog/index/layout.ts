import { readdirSync } from 'node:fs';
import type { Problem } from '../../protocol/command-info.ts';
import { isFresh, type Stamps } from './stamp.ts';

/** What a scan has seen, besides the files. */
export interface Layout {
  /** Every folder read, for watching. */
  folders: string[];
  /** The names in each of them. */
  listings: string[];
  /** Of the folders, and of the links that are not among the files. */
  stamps: Stamps;
  problems: Problem[];
}

export const NO_LAYOUT: Layout = { folders: [], listings: [], stamps: [], problems: [] };

/** A folder's own stamp is not enough, as some network disks never change it. */
function listingOf(folder: string): string {
  try {
    return readdirSync(folder).join('/');
  } catch {
    return '';
  }
}

/** Whether a new scan would find the same. Asking takes a third of the time of a scan. */
export function stillStands({ folders, listings, stamps, problems }: Layout): boolean {
  const isListed = (folder: string, at: number): boolean => listingOf(folder) === listings[at];
  return problems.length === 0 && isFresh(stamps) && folders.every(isListed);
}
