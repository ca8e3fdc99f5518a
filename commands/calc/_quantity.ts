import { BASES, type Dimensions, type Units } from './_units.ts';

export interface Quantity {
  value: number;
  units: Units;
  /** Written with `%`, so that `200 + 10%` adds a tenth of 200. */
  percent?: boolean;
}

export function plain(value: number): Quantity {
  return { value, units: [] };
}

function dimensionsOf(units: Units): Dimensions {
  return BASES.map((_, base) =>
    units.reduce((sum, [unit, power]) => sum + (unit.dimensions[base] ?? 0) * power, 0),
  );
}

function same(a: Dimensions, b: Dimensions): boolean {
  return a.every((power, base) => power === b[base]);
}

function factorOf(units: Units): number {
  return units.reduce((product, [unit, power]) => product * unit.factor ** power, 1);
}

function offsetOf([first, ...others]: Units): number | undefined {
  return first?.[1] === 1 && others.length === 0 ? first[0].offset : undefined;
}

/** A double has 15 good digits. A difference has fewer, and the rest is noise: 100.1 - 100. */
function sum(a: number, b: number): number {
  const total = a + b;
  if (total === 0 || !Number.isFinite(total) || [a, b].every(Number.isInteger)) return total;
  const magnitude = (value: number): number => Math.floor(Math.log10(Math.abs(value)));
  const lost = Math.max(magnitude(a), magnitude(b)) - magnitude(total);
  if (lost <= 0) return total;
  return lost >= 15 ? 0 : Number(total.toPrecision(15 - lost));
}

/** The value in other units, taking a temperature as a difference. */
export function valueIn({ value, units }: Quantity, target: Units): number {
  if (!same(dimensionsOf(units), dimensionsOf(target))) {
    const [from, to] = [units, target].map((side) => formatUnits(side) || 'a plain number');
    throw new Error(`cannot convert ${from} to ${to}`);
  }
  return value * (factorOf(units) / factorOf(target));
}

export function convert(quantity: Quantity, units: Units): Quantity {
  const [from, to] = [offsetOf(quantity.units), offsetOf(units)];
  if (from === undefined || to === undefined) return { value: valueIn(quantity, units), units };
  const absolute = { value: sum(quantity.value, from), units: quantity.units };
  return { value: sum(valueIn(absolute, units), -to), units };
}

export function add(a: Quantity, b: Quantity, sign = 1): Quantity {
  const amount = b.percent && !a.percent ? a.value * b.value : valueIn(b, a.units);
  return { ...a, value: sum(a.value, sign * amount) };
}

/** Units of one kind merge into the first: km times m is km^2. */
function combine(value: number, all: Units): Quantity {
  const merged: [Units[number][0], number][] = [];
  for (const [unit, power] of all) {
    const like = merged.find(([other]) => same(other.dimensions, unit.dimensions));
    if (like) like[1] += power;
    else merged.push([unit, power]);
  }
  const cancels = dimensionsOf(all).every((power) => power === 0);
  const units = cancels ? [] : merged.filter(([, power]) => power !== 0);
  return { value: value * (factorOf(all) / factorOf(units)), units };
}

function raised(units: Units, exponent: number): Units {
  return units.map(([unit, power]) => [unit, power * exponent]);
}

export function multiply(a: Quantity, b: Quantity): Quantity {
  return combine(a.value * b.value, [...a.units, ...b.units]);
}

export function divide(a: Quantity, b: Quantity): Quantity {
  if (b.value === 0) throw new Error('division by zero');
  return combine(a.value / b.value, [...a.units, ...raised(b.units, -1)]);
}

/** The result has the divisor's sign, as in mathematics. */
export function modulo(a: Quantity, b: Quantity): Quantity {
  const divisor = valueIn(b, a.units);
  if (divisor === 0) throw new Error('division by zero');
  const rest = a.value % divisor;
  return { value: rest * divisor < 0 ? rest + divisor : rest, units: a.units };
}

export function power(base: Quantity, exponent: number): Quantity {
  return combine(base.value ** exponent, raised(base.units, exponent));
}

export function formatUnits(units: Units): string {
  const write = (side: Units): string[] =>
    side.map(([{ symbol }, power]) => (power === 1 ? symbol : `${symbol}^${power}`));
  const above = units.filter(([, power]) => power > 0);
  const below = units.filter(([, power]) => power < 0);
  if (above.length === 0) return write(below).join(' ');
  return [write(above).join(' '), ...write(raised(below, -1))].join('/');
}

/** Whole numbers are exact while a double can hold them; no other result shows a doubtful digit. */
export function format({ value, units }: Quantity): string {
  const rounded = Number.isSafeInteger(value) ? value : Number(value.toPrecision(14));
  const large = Math.abs(rounded) > Number.MAX_SAFE_INTEGER;
  return `${large ? rounded.toExponential() : rounded} ${formatUnits(units)}`.trim();
}
