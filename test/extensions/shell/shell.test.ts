import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { splitWords } from '../../../src/system/words.ts';
import { createHome, testHome } from '../../support/home.ts';
import { addFixtures } from '../add-fixtures.ts';

const home = createHome();
const hub = (line: string) => home.hub(splitWords(line));
const titles = async (line: string) =>
  (await home.json(splitWords(line))).map(({ title }) => title);

beforeAll(() => addFixtures(home, 'pantry', 'awkward', 'desk', 'post'));
afterAll(() => home.remove());

describe.concurrent('a view from a shell', () => {
  test('that never loads fails, and says after how long', async () => {
    const { exitCode, stderr } = await hub('awkward loading');
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('still loading after 10 s')]);
  });

  test('that blocks before its first screen is ended too', async () => {
    const { exitCode, stderr } = await hub('desk stuck');
    expect([exitCode, stderr]).toEqual([124, "hub: 'desk stuck' timed out after 12000 ms"]);
  });

  test('keeps the programs that it starts out of the JSON', async () => {
    const { stdout, stderr } = await hub('post noisy --json');
    expect(JSON.parse(stdout)).toMatchObject([{ title: 'piped' }]);
    expect(stderr.split('\n').sort()).toEqual([
      'execFileSync',
      'execSync',
      'fork',
      'spawn',
      'spawnSync',
    ]);
  });

  test('searches a submenu for an action that it does not list yet', async () => {
    const { exitCode, stderr } = await hub("post route --action 'Send to > Ada'");
    expect([exitCode, stderr]).toEqual([0, 'From Nobody to Ada']);
  });

  test('prints its rows, and its own logging stays out of the JSON', async () => {
    const { stdout, stderr } = await hub('pantry stock --json');
    expect(stderr).toContain('rendering');
    expect(JSON.parse(stdout)).toHaveLength(3);
    expect(JSON.parse(stdout)[2]).toEqual({
      title: 'Butter',
      subtitle: '125 g',
      section: 'Cold',
      accessories: ['Cold'],
      actions: ['Eat', 'Read', 'Add', 'Cellar', 'Throw Out'],
    });
  });

  test.each([
    ['pantry stock --query dal', ['Lentils']],
    ['pantry stock --query zzzz', []],
    ['pantry recipes Thai --query hot', ['Thai hot soup']],
    ['pantry old', ['Salt']],
    ['pantry kettle', ['Half full', 'Heat', 'Heat']],
    ['awkward effect-loop', ['Spinning']],
  ])('%s', async (line, expected) => expect(await titles(line)).toEqual(expected));

  test.each([
    ['pantry stock --query butter --action eat', 0, '', 'Ate Butter'],
    ['pantry stock --action Read', 0, '# Rice\n<b>keeps</b> well', ''],
    ['pantry stock --action "Move to > Cellar"', 0, '', 'Moved Rice'],
    ['pantry stock --action Cook', 2, '', "the row 'Rice' has no action 'Cook'\nIt has: Eat, Read"],
    ['pantry stock --query zzzz --action Eat', 2, '', 'no row was found'],
    ['pantry stock --action "Throw Out"', 2, '', 'Pass --yes'],
    ['pantry stock --field name=x', 2, '', '--field needs a form'],
    ['pantry add --field weight=1', 2, '', 'name: A name is needed'],
    ['pantry add --field nam=x', 2, '', "Did you mean 'name'?"],
    ['pantry add --field name=x --field until=2031-02-30', 2, '', 'until: Write a date as'],
    ['pantry add --field shelf=Attic', 2, '', 'It has: Dry, Cold.'],
    ['pantry weigh nothing', 1, '', 'Cannot weigh: the scale is empty'],
    ['pantry order', 2, '', 'needs settings.pantry.order.shop, settings.pantry.order.token'],
    ['pantry stock --set settings.pantry.unit=lb', 1, '', "must be one of g, oz, not 'lb'"],
    ['awkward crash', 1, '', /reading 'title'.*\n.*awkward\/src\/crash\.tsx:5:/],
    ['awkward render-loop', 1, '', /a render loop.*\n.*render-loop\.tsx:4:/],
    ['awkward fumble --action Drop', 1, '', /dropped it\n.*fumble\.tsx:4:/],
    ['awkward ask', 1, '', /OAuth.PKCEClient.*\n.*teleport\n.*setWindowBounds.*\n.*AI\.ask/],
    ['awkward misspelt', 1, '', /a component is undefined.*\n.*misspelt\.tsx:3:/],
    ['awkward suspended', 0, 'Late', ''],
    ['desk late', 0, 'at last', ''],
    ['desk assign --field user=ada --field due=2030-01-01', 0, '', /^Assigned to ada$/],
    ['desk assign --field task=a', 2, '', /^hub: task: Too short$/],
    ['desk assign --field due=2029-12-31', 2, '', 'due: The earliest date is 2030-01-01'],
    ['desk shout --field text=hey', 0, expect.stringMatching(/Loud +HEY/), ''],
    ['desk note --action Snooze --field date=2031-12-24', 0, '', 'Wed Dec 24 2031'],
    ['desk note --action Follow', 0, 'linked', ''],
    ['desk note --action Cheer', 1, '', 'hub does not support the link raycast://confetti'],
    ['desk lamp --action Dim', 0, '', 'Dimmed'],
    ['awkward leak', 0, '', /^in \d+$/],
  ])('%s', async (line, exitCode, stdout, stderr) => {
    const result = await hub(line);
    expect(result.stderr).toMatch(stderr);
    expect(result).toMatchObject({ exitCode, stdout });
  });
});

test('doctor names what an extension uses and hub lacks', async () => {
  const findings = JSON.parse((await hub('doctor --json')).stdout);
  expect(findings.filter(({ check }) => check === 'extensions')).toMatchObject([
    {
      status: 'warning',
      detail: expect.stringMatching(
        /^awkward .*: AI.ask, OAuth.PKCEClient, WindowManagement.setWindowBounds, teleport$/,
      ),
    },
  ]);
});

test('forms, storage, the cache and settings carry from one run to the next', async () => {
  const own = testHome();
  const said = async (line: string) =>
    (await own.hub(splitWords(line))).stderr.replaceAll('rendering', '').trim();
  await addFixtures(own, 'pantry');
  own.config('terminal = "xterm"\n[settings.pantry]\nunit = "oz"');

  const fields = 'name=a=b weight=5kg shelf=fridge open=yes until=2031-12-24 code=sesame-1234';
  expect(JSON.parse(await said(`pantry add ${fields.replace(/\S+/g, '--field $&')}`))).toEqual({
    name: 'a=b',
    shelf: 'Cold',
    open: true,
    until: 'Wed Dec 24 2031',
    tags: ['vegan'],
  });
  expect(JSON.stringify(await own.json(['history']))).toMatch(/^(?!.*sesame).*weight=5kg/);
  await said('pantry stock --action Add --field name=Oats');
  expect(await said('pantry stock --action "Throw Out" --yes')).toBe('Thrown out: Rice');
  expect(
    (await own.json(['pantry', 'stock'])).map((row) => `${row.title} ${row.subtitle}`),
  ).toEqual(['Lentils 250 oz', 'Oats 100 oz', 'Butter 125 oz', 'a=b 5 oz']);

  expect(await said('pantry weigh 1')).toBe('1 oz, after undefined, false, undefined');
  expect(await said('pantry weigh 2')).toBe('2 oz, after 1, false, undefined');
});
