import { expect, test } from 'vitest';
import { trayMenu, trayMood } from '../../../electron/main/tray-menu.ts';

const run = (title: string, status: string) => ({ title, status, invocation: { command: title } });
const outline = (items) =>
  items.map(({ label = '---', submenu }) => (submenu ? [label, outline(submenu)] : label));

test('with no commands and no runs, there are Open and Quit', () => {
  expect(outline(trayMenu({ commands: [], runs: [] }, {}))).toEqual(['Open', 'Quit']);
});

test('commands go by group, and running and failed runs stand out from the recent ones', () => {
  const commands = [
    { name: 'ship', title: 'Ship', group: 'Work' },
    { name: 'greet', title: 'Meet & greet' },
    { name: 'mute', title: 'Mute', group: 'Sound' },
    { name: 'test', title: `Test\n${'x'.repeat(99)}`, group: 'Work' },
  ];
  const runs = [
    run('sync', 'running'),
    run('ship', 'ok'),
    run('test', 'timeout'),
    run('ship', 'failed'),
  ];
  expect(outline(trayMenu({ commands, runs }, {}))).toEqual([
    'Meet && greet',
    ['Sound', ['Mute']],
    ['Work', ['Ship', `Test ${'x'.repeat(54)}…`]],
    '---',
    '▶  sync (running)',
    '✗  test (timeout)',
    ['Recent runs', ['▶  sync (running)', '✓  ship', '✗  test (timeout)', '✗  ship (failed)']],
    '---',
    'Open',
    'Quit',
  ]);
});

test.each([
  [[], 'idle'],
  [['ok', 'failed'], 'idle'],
  [['cancelled'], 'idle'],
  [['failed', 'ok'], 'failed'],
  [['failed', 'running'], 'running'],
])('after %j the icon is %s', (statuses, mood) => {
  expect(trayMood({ commands: [], runs: statuses.map((status) => run('x', status)) })).toBe(mood);
});
