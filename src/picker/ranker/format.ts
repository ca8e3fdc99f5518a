/**
 * What the kernel reads and writes; it is compiled with this file.
 *
 * It reads records of folded UTF-8, in which letters keep their case because that shows word starts.
 * A record is a title, or else a title, keywords, a summary and any number of names.
 */

export const RECORD_END = 0;
export const FIELD_END = 0x1f;

/** Latin, Greek, Cyrillic and Armenian lie below this code. Other letters come in lower case. */
export const CASED_BELOW = 0x590;

/** A match is three numbers: the record's index, its points, and its tie-break. */
export const MATCH_SIZE = 3;
