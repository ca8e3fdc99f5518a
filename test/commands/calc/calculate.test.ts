import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerTo, calculate } from '../../../commands/calc/_calculate.ts';

test.each(
  Object.entries({
    '2 + 3 * 4': '14',
    '(2 + 3) * 4': '20',
    '10 - 4 - 3': '3',
    '2^3^2': '512',
    '-2^2': '-4',
    '2**-1': '0.5',
    '2(3 + 4)': '14',
    '3 x 4 ÷ 2 − 1': '5',
    '0.1 + 0.2': '0.3',
    '100.1 - 100': '0.1',
    '0.1 + 0.2 - 0.3': '0',
    '1/3': '0.33333333333333',
    '2^53 - 1': '9007199254740991',
    '2^64': '1.844674407371e+19',
    '1,000,000 / 1_000': '1000',
    '1.5e3 + .5': '1500.5',
    '5!': '120',
    '10 % 3': '1',
    '-1 mod 5': '4',
    '15% of 80': '12',
    '200 + 10%': '220',
    '200 - 10% - 10%': '162',
    'sqrt(16) + abs(-2)': '6',
    'max(1,200,3)': '200',
    'round(1.005, 2)': '1.01',
    'round(-2.5)': '-3',
    'log(1000)': '3',
    'log(8, 2) + log2(8) + ln(e)': '7',
    'sin(pi)': '0',
    'cos(60°)': '0.5',
    'cbrt(-27)': '-3',
    '0xff + 0b11': '258',
    '255 to hex': '0xff',
    '-5 in binary': '-0b101',
    '= 6 * 7': '42',
    '5 km to mi': '3.1068559611867 mi',
    '5 Miles in kilometres': '8.04672 km',
    '12 in in cm': '30.48 cm',
    '12 in to cm': '30.48 cm',
    '2.54 cm in in': '1 in',
    '1 ft to in': '12 in',
    '5 ft 3 in to cm': '160.02 cm',
    '1h30min in min': '90 min',
    '1 km + 500 m': '1.5 km',
    '100 km / 2 h': '50 km/h',
    '60 mph * 90 min': '90 mi',
    '36 km/h to m/s': '10 m/s',
    '1/2 cup to tbsp': '8 tbsp',
    '1 ha in m2': '10000 m^2',
    'sqrt(9 m²)': '3 m',
    '1 km / 1 m': '1000',
    '100 C to F': '212 °F',
    '32 °F in celsius': '0 °C',
    '-40 f to c': '-40 °C',
    '0 K to C': '-273.15 °C',
    '20 C + 9 F': '25 °C',
    '1 GiB to MB': '1073.741824 MB',
    '1 gb in kb': '1000000 kB',
    '8 Mb to MB': '1 MB',
    '1 GB / 20 Mbps to min': '6.6666666666667 min',
    '2 kW * 3 hours to kWh': '6 kWh',
    '230 V * 2 A to W': '460 W',
    '10 lbs to kg': '4.5359237 kg',
    '3 days to hours': '72 h',
  }),
)('%s is %s', (expression, answer) => {
  expect(calculate(expression)).toBe(answer);
});

test.each(
  Object.entries({
    '1 / 0': 'division by zero',
    'sqrt(-1)': 'not a real number',
    'tan(90 deg)': 'not a real number',
    '9^9^9^9': 'too large',
    '99999999999999!': 'too large',
    '1 / 10^999': 'too large',
    '2.5!': 'whole number',
    '5 km to kg': 'cannot convert km to kg',
    '1 m + 1': 'cannot convert a plain number to m',
    '1.5 to hex': 'whole number',
    '5 m to 3': 'expected a unit',
    '2 +': 'ends too soon',
    '(1': "expected ')'",
    '1,5 + 1': "unexpected ','",
    '1 2': "unexpected '2'",
    'sqrt(1, 2)': 'too many arguments',
    'process.exit(1)': "unknown unit or function 'process'",
    'constructor(1)': "unknown unit or function 'constructor'",
    '1:1e9': "unexpected ':'",
  }),
)('%s fails: %s', (expression, message) => {
  expect(() => calculate(expression)).toThrow(message);
});

test('the longest input may nest all the way, and a longer one is refused', () => {
  expect(calculate(`${'('.repeat(499)}1${')'.repeat(499)}`)).toBe('1');
  expect(() => calculate('1+'.repeat(501))).toThrow('longer than 1000 characters');
});

test('ordinary searches get no answer', () => {
  const searches = [
    ...['', 'firefox', 'e', 'pi', 'min', 'm/s', 'i3', 'k8s', 's3', 'x11', '7z', '0ad', '2048'],
    ...['4k', '5 m', '3d', '-1', '1password', 'c++ 20', 'b2b', 'mp3 to wav', '2024-01-15', '2 +'],
    ...['1.2.3', '192.168.0.1/24', 'volume 50', 'utf-8', 'h-264', '12:30'],
  ];
  expect(searches.filter((search) => answerTo(search) !== undefined)).toEqual([]);
});

test('calculations get one', () => {
  const queries = ['2+2', '-2*3', 'min(3, 4)', '1 in to cm', '0x10', '=pi'];
  expect(queries.map(answerTo)).toEqual(['4', '-6', '3', '2.54 cm', '16', '3.1415926535898']);
});

test('whole-number arithmetic agrees with BigInt', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.bigInt(-50n, 50n).map((value) => ({ text: `${value}`, value })),
      fc.tuple(tie('tree'), fc.constantFrom('+', '-', '*'), tie('tree')).map(([a, op, b]) => ({
        text: `(${a.text} ${op} ${b.text})`,
        value: { '+': a.value + b.value, '-': a.value - b.value, '*': a.value * b.value }[op],
      })),
    ),
  }));
  fc.assert(
    fc.property(tree, ({ text, value }) => calculate(text) === `${value}`),
    { seed: 1, numRuns: 300 },
  );
});

test('any text gives a finite answer or a plain error', () => {
  const piece = fc.constantFrom(
    ...'1 0 .5 1e308 ( ) + - * / ^ ! % , to in km C s max pi 1_'.split(' '),
  );
  const text = fc.oneof(
    fc.array(piece).map((pieces) => pieces.join(' ')),
    fc.string(),
  );
  const outcome = (expression: string) => {
    try {
      return !/NaN|Infinity|undefined/.test(calculate(expression));
    } catch (error) {
      return error.constructor === Error;
    }
  };
  fc.assert(fc.property(text, outcome), { seed: 1, numRuns: 3000 });
});
