/** The best matches so far, each packed into one double so that a native sort orders them. */
export interface Leaderboard {
  /** A match worth less than this cannot get on the board. */
  readonly floor: number;
  /** `points` is a whole number below 2048 and `tie` one below 2^18, where lower is better. */
  add(index: number, points: number, tie: number): void;
  /** As `add`, for an entry that may be there already; its best place counts. */
  improve(index: number, points: number, tie: number): void;
  /** Best first; equals keep their order in the input. */
  indexes(): number[];
}

const MAX_POINTS = 2047;
const TIE_SPAN = 2 ** 18;
const INDEX_SPAN = 2 ** 24;

function pack(index: number, points: number, tie: number): number {
  return ((MAX_POINTS - points) * TIE_SPAN + tie) * INDEX_SPAN + index;
}

/** Far quicker than `%`, which is a library call on numbers this large. */
function indexOf(key: number): number {
  return key - Math.floor(key / INDEX_SPAN) * INDEX_SPAN;
}

export function createLeaderboard(limit: number): Leaderboard {
  let keys: number[] = [];
  let worst = Number.POSITIVE_INFINITY;
  /** The board is sorted and cut when this full: early the first time, to get a floor. */
  let room = limit;
  const improved: number[] = [];

  const board = {
    floor: 0,
    add(index: number, points: number, tie: number): void {
      const key = pack(index, points, tie);
      if (key > worst || keys.push(key) < room) return;
      room = limit * 2;
      keys = [...new Float64Array(keys).sort().subarray(0, limit)];
      worst = keys.at(-1) ?? 0;
      board.floor = MAX_POINTS - Math.floor(worst / INDEX_SPAN / TIE_SPAN);
    },
    improve(index: number, points: number, tie: number): void {
      improved.push(pack(index, points, tie));
    },
    indexes(): number[] {
      const sorted = new Float64Array(keys.concat(improved)).sort();
      const indexes: number[] = [];
      for (let at = 0; at < sorted.length; at++) indexes.push(indexOf(sorted[at] as number));
      return (improved.length > 0 ? [...new Set(indexes)] : indexes).slice(0, limit);
    },
  };
  return board;
}
