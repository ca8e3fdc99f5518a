import type { Sandbox } from './sandbox.ts';

export interface Sizes {
  lines: number;
  commands: number;
  /** Timings that a median is taken of. */
  rounds: number;
  /** Openings of the launcher in which letters are counted. */
  tries: number;
  /** The wait before a process counts as idle. */
  settleMs: number;
  idleMs: number;
  runs: number;
  reloads: number;
}

/** A line of the table. */
export interface Figure {
  work: string;
  hub: string;
  peer: string;
  ratio?: number;
  target?: { text: string; isMet: boolean } | undefined;
}

export type Row = (sandbox: Sandbox, sizes: Sizes) => AsyncIterable<Figure>;

interface Comparison {
  unit: 'ms' | 'MB' | 'open';
  hub: number;
  peer: [name: string, value: number];
  /** The highest ratio that meets the target. */
  target?: number;
}

export function count(value: number): string {
  return value.toLocaleString('en-US');
}

export function compare(work: string, { unit, hub, peer, target }: Comparison): Figure {
  const amount = (value: number): string =>
    `${count(Number(value.toFixed(value < 100 ? 1 : 0)))} ${unit}`;
  const ratio = hub / peer[1];
  return {
    work,
    ratio,
    hub: amount(hub),
    peer: `${peer[0]}: ${amount(peer[1])}`,
    target: target === undefined ? undefined : { text: `${target}x`, isMet: ratio <= target },
  };
}

export const HEADER = '| Work | hub | Peer | Ratio | Target |\n| --- | --- | --- | --- | --- |';

export function tableLine({ work, hub, peer, ratio, target }: Figure): string {
  const times = ratio === undefined ? '' : `${ratio.toPrecision(ratio < 1 ? 2 : 3)}x`;
  const verdict = target ? `${target.text}, ${target.isMet ? 'met' : '**missed**'}` : '';
  return `| ${[work, hub, peer, times, verdict].join(' | ')} |`;
}
