import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runEvent } from '../../src/protocol/run.ts';

const bundle = (name: string) =>
  readFileSync(new URL(`../../dist/${name}`, import.meta.url), 'utf8');

test.each(['electron/main.js', 'electron/page.js', 'rofi-link.js', 'dmenu-dump.js'])(
  '%s imports only the types of messages, and so has no zod',
  (name) => expect(bundle(name).includes('ZodError')).toBe(false),
);

test("a plain run builds none of the views' schemas", () => {
  const hasThem = (name: string) => bundle(name).includes('noteSpans');
  expect([hasThem('main.js'), hasThem('rest.js')]).toEqual([false, true]);
});

function toastWith(fallback: unknown) {
  const submenu = [{ id: 'b', title: 'B', icon: { image: 'b.png', fallback } }];
  return { type: 'toast', toast: { title: 'Hi', menu: [{ id: 'a', title: 'A', submenu }] } };
}

test('menus and icons are checked at every depth', () => {
  expect(runEvent.parse(toastWith({ glyph: 'x' }))).toEqual(toastWith({ glyph: 'x' }));
  expect(runEvent.safeParse(toastWith(3)).success).toBe(false);
});

test("a newer hub's fields do not spoil its message", () => {
  const sent = { ...toastWith({ glyph: 'x', spins: true }), urgent: true };
  expect(runEvent.parse(sent)).toMatchObject(toastWith({ glyph: 'x' }));
});
