import { setImmediate as turn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { createKeyGrab } from '../../../electron/main/x11/key-grab.ts';
import { watchMenus } from '../../../electron/main/x11/open-menu.ts';

const POPUP = 7;

/** An X server with one menu. `afterReply` runs while each reply is on its way. */
function server(afterReply = (_request: string) => {}) {
  const listeners = [];
  let isOpen = false;
  const replies = {
    QueryTree: () => ({ children: [2] }),
    GetWindowAttributes: () => ({ mapState: isOpen ? 2 : 0 }),
    GetProperty: () => ({ data: Buffer.from([POPUP, 0, 0, 0]) }),
  };
  return {
    root: 1,
    atom: async () => POPUP,
    tell: vi.fn(async () => true),
    onEvent: (listener) => listeners.push(listener),
    async ask(request: string) {
      const reply = replies[request]();
      afterReply(request);
      return reply;
    },
    setMenu(open: boolean) {
      isOpen = open;
      for (const listener of listeners) listener({ name: open ? 'MapNotify' : 'UnmapNotify' });
    },
  };
}

test('a menu that opens just after the server said that none is open is waited for', async () => {
  const click = vi.fn().mockImplementationOnce(() => x.setMenu(true));
  const x = server((request) => request === 'GetWindowAttributes' && click());
  const redraw = vi.fn();
  const closed = watchMenus(x)().then(redraw);
  await turn();
  expect(redraw).not.toHaveBeenCalled();
  x.setMenu(false);
  await closed;
  expect(x.tell).toHaveBeenLastCalledWith('ChangeWindowAttributes', 1, { eventMask: 0 });
});

test('a window that comes or goes lets no held key through', async () => {
  const x = server();
  const onPress = vi.fn();
  createKeyGrab(x, onPress);
  x.setMenu(true);
  await turn();
  expect([x.tell.mock.calls, onPress.mock.calls]).toEqual([[], []]);
});
