/**
 * An index on disk is three lines of JSON: what every lookup needs, each file's details at the
 * offsets that the first line gives, and the stamps of all that it was made from.
 */
import { readCacheFile, writeCacheFile } from '../../system/files/cache-file.ts';
import { installation } from '../../system/installation.ts';
import type { FileDetails, IndexedFile, VariableStamps } from './indexed-file.ts';
import type { Layout } from './layout.ts';
import { type Stamps, stampOf } from './stamp.ts';

export interface Index {
  layout: Layout;
  files: IndexedFile[];
}

/** A helper that a hundred files import is here once, and so is checked once. */
interface Inputs {
  layout: Layout;
  paths: string[];
  stamps: string[];
  /** Of the files that read any, by their rows. */
  variables: [row: number, stamps: VariableStamps][];
}

export interface StoredIndex extends Index, Pick<Inputs, 'variables'> {
  /** The paths that are not as they were. */
  changed: string[];
}

/** Every run reads every row, so what is empty is null. Paths are given by their places in `Inputs`. */
type Row = [
  file: number,
  imports: number[] | null,
  names: string[],
  aliases: string[] | null,
  namedByFile: boolean,
  lostNames: string[] | null,
  end: number,
];

/** Where a row's details end, and so where those of the next begin. */
const END = 6;
const NONE: string[] = [];
/** It is checked before anything is parsed, as another build may have had another format. */
const OPENING = `{"build":"${installation.id}","rows":`;

type Source = Inputs & { body: Buffer };

/**
 * A class, so that its stamps and details are made only when asked for. Without `declare`, each
 * field would be set twice, which at a thousand files takes a millisecond.
 */
class StoredFile implements IndexedFile {
  declare readonly file: string;
  declare readonly names: string[];
  declare readonly aliases: string[];
  declare readonly namedByFile: boolean;
  declare readonly lostNames: string[] | undefined;
  declare private readonly row: Row;
  declare private readonly start: number;
  declare private readonly source: Source;
  declare private parsed: FileDetails | undefined;

  constructor(row: Row, start: number, source: Source) {
    this.row = row;
    this.start = start;
    this.source = source;
    this.file = source.paths[row[0]] as string;
    this.names = row[2];
    this.aliases = row[3] ?? NONE;
    this.namedByFile = row[4];
    this.lostNames = row[5] ?? undefined;
  }

  get stamps(): Stamps {
    const { paths, stamps } = this.source;
    return [this.row[0], ...(this.row[1] ?? [])].map((at) => [
      paths[at] as string,
      stamps[at] as string,
    ]);
  }

  details(): FileDetails {
    const { body } = this.source;
    this.parsed ??= JSON.parse(body.toString('utf8', this.start, this.row[END])) as FileDetails;
    return this.parsed;
  }
}

/**
 * Nothing when the index is missing, damaged or from another build: it is then made again.
 * The paths of a `fixed` index are not checked.
 */
export function readIndex(path: string, { fixed = false } = {}): StoredIndex | undefined {
  const bytes = readCacheFile(path);
  if (bytes?.toString('utf8', 0, OPENING.length) !== OPENING) return undefined;
  const [bodyAt, inputsAt] = [bytes.indexOf('\n') + 1, bytes.lastIndexOf('\n') + 1];
  const inputs = JSON.parse(bytes.toString('utf8', inputsAt)) as Inputs;
  const { layout, paths, stamps, variables } = inputs;
  // This makes much garbage, which is collected sooner while the rows are not yet in memory.
  const changed = fixed ? [] : paths.filter((each, at) => stampOf(each) !== stamps[at]);
  const { rows } = JSON.parse(bytes.toString('utf8', 0, bodyAt)) as { rows: Row[] };
  const source = { ...inputs, body: bytes.subarray(bodyAt) };
  const startOf = (at: number): number => (at === 0 ? 0 : (rows[at - 1] as Row)[END]);
  const files = rows.map((row, at) => new StoredFile(row, startOf(at), source));
  return { layout, files, changed, variables };
}

const orNull = <T>(list: T[]): T[] | null => (list.length > 0 ? list : null);

export function writeIndex(path: string, { layout, files }: Index): void {
  const inputs: Inputs = { layout, paths: [], stamps: [], variables: [] };
  const places = new Map<string, number>();
  const placeOf = ([input, stamp]: Stamps[number]): number => {
    const key = `${stamp}\0${input}`;
    if (!places.has(key)) {
      places.set(key, inputs.paths.push(input) - 1);
      inputs.stamps.push(stamp);
    }
    return places.get(key) as number;
  };
  for (const [row, file] of files.entries()) {
    const { variables } = file.details();
    if (variables) inputs.variables.push([row, variables]);
  }
  const bodies = files.map((file) => JSON.stringify(file.details()));
  let end = 0;
  const rows = files.map(({ stamps, names, aliases, namedByFile, lostNames }, at): Row => {
    end += Buffer.byteLength(bodies[at] ?? '');
    const [file = 0, ...imports] = stamps.map(placeOf);
    return [file, orNull(imports), names, orNull(aliases), namedByFile, lostNames ?? null, end];
  });
  writeCacheFile(
    path,
    [`${OPENING}${JSON.stringify(rows)}}`, bodies.join(''), JSON.stringify(inputs)].join('\n'),
  );
}
