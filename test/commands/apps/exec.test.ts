import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandExec, splitExec } from '../../../commands/apps/_exec.ts';
import { installedApplications } from '../../../commands/apps/_installed.ts';
import { testHome } from '../../support/home.ts';
import { describeWith } from '../../support/needs.ts';
import { standIn } from '../../support/stand-in.ts';

/** What follows the program in the file, and the arguments that it gets. */
const CASES: [string, string[]][] = [
  ['--new-window %U', ['--new-window']],
  ['"two words" "" 50%%', ['two words', '', '50%']],
  [String.raw`"a\sb" %f`, ['a b']],
  [String.raw`"back\\\\slash" "\\$HOME"`, ['back\\slash', '$HOME']],
  ['%i %c', ['--icon', 'probe-icon', 'Probe']],
  [String.raw`"say \\"hi\\"" a\sb`, ['say "hi"', 'a', 'b']],
  [`-c 'one; "two"' --name="x y"`, ['-c', 'one; "two"', '--name=x y']],
  ['%%f %d %m  --url=%u --title=%c', ['%f', '--url=', '--title=Probe']],
  ['$HOME ~ * `id`', ['$HOME', '~', '*', '`id`']],
];

function probe(exec: string) {
  const home = testHome();
  const program = standIn(home, 'probe');
  const file = home.write(
    '.local/share/applications/probe.desktop',
    `[Desktop Entry]\nType=Application\nName=Probe\nIcon=probe-icon\nExec=probe ${exec}\n`,
  );
  return { home, program, file };
}

test.each(CASES)('Exec=probe %s', (exec, args) => {
  const [app] = installedApplications(probe(exec).home.env);
  expect(app.commands([])).toEqual([['probe', ...args]]);
});

describeWith(['gio'], 'GLib passes the same arguments', () => {
  test.each(CASES)('%s', async (exec, args) => {
    const { home, program, file } = probe(exec);
    await home.exec('gio', ['launch', file]);
    await program.expectCalls(args);
  });
});

const FIELDS = { name: '100%f', file: '/x.desktop' };

test.each([
  ['p %F', ['/a b', 'file:///c%20d'], [['p', '/a b', '/c d']]],
  ['p %F', ['file:///é 100%.txt'], [['p', '/é 100%.txt']]],
  [
    'p %f',
    ['/a', '/b'],
    [
      ['p', '/a'],
      ['p', '/b'],
    ],
  ],
  ['p --url=%u', ['x://y/%c'], [['p', '--url=x://y/%c']]],
  ['p', ['/a'], [['p', '/a']]],
  ['p %i %c %k', [], [['p', '100%f', '/x.desktop']]],
  ['sh -c "view %f"', ["/it's $(x)"], [['sh', '-c', `view '/it'\\''s $(x)'`]]],
])('%s opens %j', (exec, targets, commands) => {
  expect(expandExec(exec, FIELDS, targets)).toEqual(commands);
});

test.each([
  ['%z', 'unknown field code %z'],
  ['"open', 'stray "'],
])('%s is refused, with its file', (exec, message) => {
  const { home, file } = probe(exec);
  const [app] = installedApplications(home.env);
  expect(() => app.commands([])).toThrow(new RegExp(`^${file}: .*${message}`));
});

test.each(['%f', "'%f'", '\\"%f\\"', `''\\"\\"%f`])(
  'a name stays text in a script that has it as %s',
  (code) => {
    const name = `/it's "a" $(echo b) \`echo c\` \\`;
    const [[shell, ...args]] = expandExec(`sh -c "printf '%%s|' ${code}"`, FIELDS, [name]);
    expect(execFileSync(shell, args, { encoding: 'utf8' })).toBe(`${name}|`);
  },
);

test.each(['"$(dirname "%k")"', '"$(dirname %k)"', '"`dirname "%k"`"', '"$( (dirname "%k") )"'])(
  'a script finds its own folder as %s',
  (code) => {
    const fields = { name: 'x', file: "/it's $(a) b/x.desktop" };
    const [[shell, ...args]] = expandExec(`sh -c 'echo ${code}'`, fields, []);
    expect(execFileSync(shell, args, { encoding: 'utf8' })).toBe("/it's $(a) b\n");
  },
);

test('a script with a great many field codes is expanded in one pass', () => {
  const [[, , script]] = expandExec(`sh -c '${'"%k" '.repeat(100_000)}'`, FIELDS, []);
  expect(script).toBe(`""'/x.desktop'"" `.repeat(100_000));
});

test('quoted words come back as they were', () => {
  const quote = (word: string) => `"${word.replace(/["`$\\]/g, '\\$&')}"`;
  const property = fc.property(fc.array(fc.string()), (words) => {
    expect(splitExec(words.map(quote).join(' '))).toEqual(words);
  });
  fc.assert(property, { seed: 1 });
});
