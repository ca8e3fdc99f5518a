import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { declare } from '../../../src/catalog/scripts/declaration.ts';
import { HeaderMistake, readHeaders } from '../../../src/catalog/scripts/headers.ts';
import { interpreterOf } from '../../../src/catalog/scripts/interpreter.ts';
import { parseLooseJson } from '../../../src/catalog/scripts/loose-json.ts';
import { tellApart } from '../../../src/catalog/scripts/names.ts';
import { argumentsOf, shapesOf } from '../../../src/catalog/scripts/parameters.ts';

const read = (...lines: string[]) => declare(readHeaders(lines.join('\n'), 's.sh'), 's.sh');
const seeded = { seed: 5, numRuns: 300 };

test('an argument named like a property of every object is as empty as any other', () => {
  const { parameters } = read(
    '# @raycast.argument1 {"placeholder": "To string", "optional": true}',
  );
  expect(argumentsOf(parameters, {})).toEqual(['']);
});

describe("Raycast's headers", () => {
  test('give metadata', () => {
    expect(
      read(
        '# @raycast.schemaVersion 1',
        '# @raycast.title Find a Train',
        '# @raycast.description Look up departures',
        '#@raycast.packagename   Travel  ',
        '# @Raycast.NeedsConfirmation True',
        '# @raycast.mode Silent',
        '# @raycast.icon 🚆',
        '# @raycast.platform macos',
        '# @raycast.subtitle Rail',
        '# @raycast.authorURL',
      ),
    ).toEqual({
      metadata: {
        title: 'Find a Train',
        summary: 'Look up departures',
        group: 'Travel',
        confirm: true,
        icon: '🚆',
      },
      mode: 'silent',
      directory: '.',
      parameters: [],
      problems: [],
    });
  });

  test.each(['# X', '// X', '-- X', ';; X', '  #\tX', '/* X */', ' * X', '(* X *)'])(
    '%s',
    (form) => {
      expect(read(form.replace('X', '@raycast.title Hi')).metadata.title).toBe('Hi');
    },
  );

  test.each([
    '{ "type": "text", "placeholder": "From city", "optional": true }',
    '{ "type": "text", "placeholder": "From city", "optional": true, }',
    '{ "type": "text" "placeholder": "From city", "optional": "true"',
    "{ type: 'text', Placeholder: 'From city', optional: True } # a remark",
    '{ “type”: “text”, “placeholder”: “From city”, “optional”: true }}',
  ])('an untidy argument: %s', (json) => {
    expect(read(`# @raycast.argument1 ${json}`)).toMatchObject({
      parameters: [{ name: 'from-city', description: 'From city', optional: true }],
      problems: [],
    });
  });

  test('arguments keep their places, and are encoded on request', () => {
    const { parameters } = read(
      '# @raycast.argument4 { "type": "text", "placeholder": "q", "secure": true, "optional": true }',
      '# @raycast.argument1 { "type": "text", "placeholder": "q", "percentEncoded": true }',
      '# @raycast.argument3 { "type": "dropdown", "placeholder": "分类", "data": [{ "title": "Two", "value": 2 },] }',
    );
    expect(parameters.map(({ name, type }) => `${name}:${type}`)).toEqual([
      'argument1:text',
      'argument2:text',
      'argument3:text',
      'q:secret',
    ]);
    expect(argumentsOf(parameters, { argument1: "é & it's", argument3: '2' })).toEqual([
      '%C3%A9%20%26%20it%27s',
      '',
      '2',
      '',
    ]);
  });

  test('inline needs a refresh time, of ten seconds at least', () => {
    expect(read('# @raycast.mode inline').mode).toBe('compact');
    expect(read('# @raycast.mode inline', '# @raycast.refreshTime 1s')).toMatchObject({
      mode: 'inline',
      refreshMs: 10_000,
    });
  });

  test('an unreadable confirmation still asks', () => {
    expect(read('# @raycast.needsConfirmation ture').metadata.confirm).toBe(true);
  });

  test.each([
    ['sh', 'cat > new.sh <<EOF', 'EOF'],
    ['sh', "cat <<-'A-B' | wc", '\tA-B'],
    ['sh', 'x="$(basename "it\'s")', '"'],
    ['bash', "echo $((1<<X)) '", "'"],
    ['python3', 'x = f"""it\'s', '"""'],
    ['node', "const x = /* it's */ `", '`'],
    ['ruby', 'puts <<~TEXT', 'TEXT'],
    ['lua', 'local x = [[', ']]'],
  ])('in %s, one inside %s is named, and one below it counts', (program, open, close) => {
    const { parameters, metadata, problems } = read(
      ...[`#!/usr/bin/env ${program}`, "# it's a comment", open],
      ...['# @raycast.argument1 {}', close, '# @hub.confirm Sure?'],
    );
    expect([parameters, metadata]).toEqual([[], { confirm: 'Sure?' }]);
    expect(problems).toMatchObject([
      { line: 4, message: expect.stringContaining('ignored, because') },
    ]);
  });

  test('a docstring is a comment', () => {
    const { metadata } = read('#!/bin/python', '"""', '# @raycast.title Mine', '"""');
    expect(metadata).toEqual({ title: 'Mine' });
  });

  test("Vicinae's are read alike, and what is passed over is named", () => {
    const { metadata, problems } = read(
      ...['# @vicinae.needsConfirmation true', '# @vicinae.exec ["x"]', '@hub.hidden'],
    );
    expect(metadata).toEqual({ confirm: true });
    expect(problems.map(({ line, message }) => `${line} ${message}`)).toEqual([
      '2 @vicinae.exec: unknown header',
      '3 @hub.hidden: ignored, because it is not in a comment',
    ]);
  });
});

describe("hub's headers", () => {
  test('set what defcom does, over what Raycast headers say', () => {
    expect(
      read(
        '# @hub.title Ours',
        '# @raycast.title Theirs',
        '# @hub.aliases a, b',
        '# @hub.requires git xclip|wl-copy',
        '# @hub.tray',
        '# @hub.confirm Really?',
        '# @hub.timeout 2m',
        '# @hub.every 1h',
      ).metadata,
    ).toEqual({
      title: 'Ours',
      aliases: ['a', 'b'],
      requires: ['git', ['xclip', 'wl-copy']],
      tray: true,
      confirm: 'Really?',
      timeout: 120_000,
      on: [{ every: '1h' }],
    });
  });

  test('declare arguments and options', () => {
    const { parameters } = read(
      '# @hub.arg [stage:dev|prod] Where to',
      '# @hub.arg [hosts...]',
      '# @hub.flag -n, --dry-run Only say so',
      '# @hub.flag --port <n:number=22>',
    );
    expect(shapesOf(parameters).flags.port?.parse(undefined)).toBe(22);
    expect(argumentsOf(parameters, { dryRun: false })).toEqual([]);
    expect(argumentsOf(parameters, { dryRun: true, port: 2, hosts: ['a b', 'c'] })).toEqual([
      '--dry-run',
      '--port',
      '2',
      '',
      'a b',
      'c',
    ]);
  });
});

test.each([
  ['@hub.sumary x', "@hub.sumary: unknown header. Did you mean 'summary'?"],
  ['@hub.title Caf\uFFFD', '@hub.title: this line is not valid UTF-8. Save the file as UTF-8.'],
  ['@hub.arg who', '@hub.arg: expected <name> or [name], then a description'],
  ['@hub.timeout 500', "@hub.timeout: '500' is not a time such as 30s, 5m, 1h or 1d"],
  ['@raycast.mode silnet', "@raycast.mode: 'silnet' is not known. Did you mean 'silent'?"],
  ['@raycast.titel x', "@raycast.titel: unknown header. Did you mean 'title'?"],
  ['@raycast.argument1 { "type" }', '@raycast.argument1: a colon should follow "type"'],
])('a mistake has its line: %s', (header, message) => {
  expect(read('#!/bin/sh', `# ${header}`).problems).toEqual([{ file: 's.sh', line: 2, message }]);
});

test.each([
  ['a', '#!/usr/bin/env python3', ['python3'], true],
  ['a', '#! /usr/bin/env -S TZ=UTC deno run -A', ['deno'], true],
  ['a', '#!/usr/bin/env osascript -l JavaScript', ['osascript'], false],
  ['a', '#!/opt/homebrew/bin/bash -e', ['/opt/homebrew/bin/bash', 'bash'], true],
  ['a', '#!/srv/venv/bin/python', ['/srv/venv/bin/python'], true],
  ['a', '\n#!/bin/zsh', ['/bin/zsh', 'zsh'], false],
  ['a.rb', 'puts 1', ['ruby'], false],
  ['a', 'echo', ['sh'], false],
])('the interpreter of %s, %j', (file, text, requires, native) => {
  expect(interpreterOf(file, text)).toMatchObject({ requires, native });
});

describe('names', () => {
  const names = (...files: string[]) => tellApart(files, new Set(['taken']), '/c');

  test.each([
    [
      ['/c/x/My Backup (old).sh', '/c/v1.2'],
      ['My-Backup-old', 'v1.2'],
    ],
    [
      ['/c/vpn/up.sh', '/c/db/up.py'],
      ['vpn up', 'db up'],
    ],
    [
      ['/c/up.sh', '/c/db/up.sh'],
      ['up', 'db up'],
    ],
    [
      ['/a/bin/up', '/b/bin/up'],
      ['a bin up', 'b bin up'],
    ],
    [
      ['/c/up.sh', '/c/up.py'],
      ['up.sh', 'up.py'],
    ],
    [
      ['/c/vpn/status.sh', '/c/vpn/taken.sh'],
      ['vpn status', 'vpn taken'],
    ],
  ])('%j', (files, expected) => expect(names(...files)).toEqual(expected));

  test('different files never share one', () => {
    const word = fc.constantFrom('a', 'b', 'c', 'taken');
    const path = fc
      .tuple(fc.array(word, { minLength: 2, maxLength: 4 }), fc.constantFrom('', '.sh', '.py'))
      .map(([words, extension]) => `/${words.join('/')}${extension}`);
    fc.assert(
      fc.property(fc.uniqueArray(path), (files) => new Set(names(...files)).size === files.length),
      seeded,
    );
  });
});

describe('properties', () => {
  test('loose JSON agrees with JSON', () => {
    const leaf = fc.oneof(fc.string({ unit: 'binary' }), fc.boolean(), fc.constant(null));
    const value = fc.dictionary(fc.string(), fc.oneof(leaf, fc.array(leaf)), {
      noNullPrototype: true,
    });
    fc.assert(
      fc.property(value, (json) => {
        expect(parseLooseJson(JSON.stringify(json))).toEqual(json);
      }),
      seeded,
    );
    expect(() => parseLooseJson('['.repeat(100_000))).toThrow(HeaderMistake);
  });

  test('any header is read or reported, never thrown', () => {
    const key = fc.constantFrom(
      'hub.arg',
      'hub.flag',
      'hub.constructor',
      'raycast.argument1',
      'raycast.mode',
    );
    const piece = fc.constantFrom(
      ...'{}[]<>:,"\'=|\\ a',
      '--',
      '...',
      'type',
      'dropdown',
      'data',
      'null',
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(key, fc.array(piece))), (headers) => {
        const { parameters, problems } = read(...headers.map(([k, v]) => `# @${k} ${v.join('')}`));
        shapesOf(parameters);
        return problems.every(({ line }) => line !== undefined && line <= headers.length);
      }),
      seeded,
    );
  });
});
