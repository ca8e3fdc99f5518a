import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { added, command, ENTRIES, keys, openPicker, running } from '../driver.ts';
import { createWorld } from '../world.ts';

const HOTKEY = { type: 'hotkey' };
const suggestions = (query, ...entries) => ({ type: 'suggestions', query, entries });
const commandsOf = (picker) => picker.runs().map(({ command }) => command);

const QUERIES = ['lock', 'lo', 'greet', 'gr', 'greet Ada', 'fruit', 'f', 'wizard', 'chrome', '2+2'];
const ANSWERS = ['a', 'ch', 'zz', 'new', 'Fresh'];
const NAMED =
  '<Enter><Enter><Enter><Enter><Down><Down><Up><Tab><Shift+Enter><Ctrl+T><Escape><Backspace><Ctrl+U><Left><F1>';
const word = (from) => fc.constantFrom(...from).map(keys);
const key = fc.constantFrom(...keys(NAMED)).map((one) => [one]);
const burst = fc
  .tuple(word(QUERIES), fc.array(fc.oneof(key, key, word(ANSWERS)), { maxLength: 7 }))
  .map(([query, rest]) => [HOTKEY, ...query, ...rest.flat()]);

test('keys typed ahead of delayed and reordered replies give the runs of the same keys typed slowly', () => {
  const script = fc.array(burst, { minLength: 1, maxLength: 4 }).map((bursts) => bursts.flat());
  const property = fc.property(script, fc.infiniteStream(fc.nat(99)), (pressed, dice) => {
    const slow = createWorld();
    // Whoever waits for each screen types nothing into a closed window, nor into a result.
    const meant = pressed.filter((input) => {
      const isMeant = input === HOTKEY || slow.wants(input);
      if (isMeant) slow.press(input);
      slow.settle();
      return isMeant;
    });

    const fast = createWorld();
    const roll = () => dice.next().value;
    for (const input of meant) {
      fast.press(input);
      while (roll() < 25) fast.deliver(roll());
    }
    fast.settle(roll);
    expect(fast.leaked).toEqual([]);
    expect(fast.runs).toEqual(slow.runs);
    expect(fast.isVisible()).toBe(slow.isVisible());
  });
  fc.assert(property, { seed: 12, numRuns: 300 });
});

describe('the hotkey', () => {
  test('behind an Enter that waits begins the next search, and the window stays up between', () => {
    const picker = openPicker({ suggests: true })
      .type('loc<Enter>')
      .send(HOTKEY)
      .type('greet Ada<Enter>');
    picker.send(suggestions('loc')).done();
    expect([commandsOf(picker), picker.window()]).toEqual([['lock', 'greet'], ['show']]);
  });

  test('over a command that is silently at work leaves it going', () => {
    const picker = running().wait().send(HOTKEY).type('greet Ada<Enter>');
    expect(picker.requests('detach')).toEqual([{ type: 'detach', token: 't-1' }]);
    expect([commandsOf(picker), picker.window()]).toEqual([['lock', 'greet'], ['show']]);
  });

  test('closes a result that was seen, and has one that was not announced', () => {
    const result = { content: { kind: 'text', text: 'hi' } };
    const seen = running().done(result).send(HOTKEY);
    expect([seen.window(), seen.requests('detach')]).toEqual([['hide'], []]);
    const unseen = running().send(HOTKEY).done(result);
    expect([unseen.screen().kind, unseen.requests('detach').length]).toEqual(['search', 1]);
  });

  test.each([HOTKEY, ...keys('<Escape>')])(
    'or %j gets past an answer whose prompt never comes',
    (exit) => {
      const picker = running().type('abc<Enter>').send(exit);
      expect(picker.requests('detach')).toEqual([]);
      expect(picker.wait().screen().kind).toBe('search');
    },
  );
});

test('going to another window does not call off an Enter that waits', () => {
  const picker = openPicker({ suggests: true }).type('loc<Enter>').send({ type: 'leave' });
  expect(commandsOf(picker.send(suggestions('loc')))).toEqual(['lock']);
});

test('a command that was left asks its question after the next search, and gets none of its keys', () => {
  const picker = running().wait().send(HOTKEY).type('gre').attach('t-1').prompt({ kind: 'ask' });
  expect(picker.view()).toMatchObject({ queued: 1, screen: { kind: 'search' } });
  picker.type('et Ada<Enter>').done({}, 't-2');
  expect(picker.runs().at(-1)).toEqual({ command: 'greet', line: 'Ada' });
  expect(picker.screen()).toMatchObject({ kind: 'ask', input: { text: '' } });
});

test('an arrow acts on the rows as they are once there was time to read them', () => {
  const blind = openPicker({ suggests: true }).type('op<Down><Enter>').wait();
  expect(blind.runs()).toEqual([]);
  const seen = openPicker({ suggests: true }).type('op').wait().type('<Down><Enter>');
  expect(commandsOf(seen)).toEqual(['open-emacs']);
});

test('Enter waits for the last of the suggestions, but not on a whole title', () => {
  const picker = openPicker({ suggests: true }).type('2+2<Enter>');
  picker.send({ ...suggestions('2+2', added('web', 'Search')), partial: true });
  expect(commandsOf(picker.send(suggestions('2+2', added('calc', '4'))))).toEqual(['calc']);
  expect(commandsOf(openPicker({ suggests: true }).type('google chrome<Enter>'))).toEqual(['apps']);
});

test("Enter waits for this opening's rows, unless the last one's have what is being spelt", () => {
  expect(commandsOf(openPicker({ renews: true }).type('goo<Enter>'))).toEqual(['apps']);
  const picker = openPicker({ renews: true }).type('gc<Enter>');
  const entries = [...ENTRIES, added('notes', 'gcc flags')];
  picker.send({ type: 'catalog', entries, problems: [], suggests: false }, { type: 'renewed' });
  expect(commandsOf(picker)).toEqual(['notes']);
});

test.each([
  ['Deploy site', 'deploy site', undefined],
  ['Deploy site', 'DEPLOY  Si', undefined],
  ['Deploy: the café', 'deploy the cafe', undefined],
  ["Deploy Bob's site", "deploy bob's", undefined],
  ['Site deploy', 'deploy site', undefined],
  ['Deploy site', 'deploy "site"', '"site"'],
  ['Deploy site', 'deploy site2', 'site2'],
  ['Deploy site', 'deploy site now', 'site now'],
  ['Deploy site', 'deploy -s', '-s'],
  ['Deploy site', 'deploy d', 'd'],
])('under the title %j, %j has the arguments %j', (title, query, line) => {
  const picker = openPicker({ entries: [command('deploy', { title, usage: '[target]' })] });
  expect(picker.type(`${query}<Enter>`).runs()).toEqual([{ command: 'deploy', line }]);
});
