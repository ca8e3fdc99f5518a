import { plain, power, type Quantity, valueIn } from './_quantity.ts';
import { findUnit } from './_units.ts';

type Implementation = (first: Quantity, ...others: Quantity[]) => Quantity;

const number = (quantity: Quantity): number => valueIn(quantity, []);

const numeric =
  (compute: (value: number) => number): Implementation =>
  (x) =>
    plain(compute(number(x)));

const keepingUnits =
  (compute: (...values: number[]) => number): Implementation =>
  (x, ...others) => ({
    value: compute(x.value, ...others.map((other) => valueIn(other, x.units))),
    units: x.units,
  });

/** Takes radians or any angle. pi is not exact, which must not show in sin(pi) or tan(90 deg). */
const circular =
  (compute: (radians: number) => number): Implementation =>
  (x) => {
    const radians = x.units.length > 0 ? valueIn(x, findUnit('rad') ?? []) : x.value;
    const result = compute(radians);
    if (Math.abs(result) > 1e15) return plain(Number.NaN);
    return plain(Math.abs(result) < 1e-15 * Math.min(Math.abs(radians), 1e3) ? 0 : result);
  };

const round: Implementation = ({ value, units }, digits = plain(0)) => {
  const scale = 10 ** number(digits);
  // Without the precision step 1.005 would scale to 100.49999999999999, and round down.
  const scaled = Math.abs(value * scale);
  const tidy = Number.isInteger(scaled) ? scaled : Number(scaled.toPrecision(15));
  return { value: (Math.sign(value) * Math.round(tidy)) / scale, units };
};

export function factorial(quantity: Quantity): Quantity {
  const n = number(quantity);
  if (!Number.isInteger(n) || n < 0) throw new Error('a factorial needs a whole number from 0');
  let product = 1;
  for (let factor = 2; factor <= n && Number.isFinite(product); factor++) product *= factor;
  return plain(product);
}

const NUMERIC = ['asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'exp', 'log2', 'log10'] as const;

/** By name: the most arguments that it takes, and what it does. */
export const FUNCTIONS = new Map<string, readonly [number, Implementation]>([
  ...NUMERIC.map((name) => [name, [1, numeric(Math[name])]] as const),
  ...(['sin', 'cos', 'tan'] as const).map((name) => [name, [1, circular(Math[name])]] as const),
  ...(['abs', 'floor', 'ceil'] as const).map((n) => [n, [1, keepingUnits(Math[n])]] as const),
  ['min', [Number.POSITIVE_INFINITY, keepingUnits(Math.min)]],
  ['max', [Number.POSITIVE_INFINITY, keepingUnits(Math.max)]],
  ['round', [2, round]],
  ['sqrt', [1, (x) => power(x, 1 / 2)]],
  ['cbrt', [1, (x) => ({ ...power(x, 1 / 3), value: Math.cbrt(x.value) })]],
  ['ln', [1, numeric(Math.log)]],
  ['log', [2, (x, base = plain(10)) => plain(Math.log(number(x)) / Math.log(number(base)))]],
]);

export const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['π', Math.PI],
  ['tau', 2 * Math.PI],
  ['e', Math.E],
]);
