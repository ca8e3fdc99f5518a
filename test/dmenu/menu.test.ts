import { expect, test, vi } from 'vitest';
import { HubError } from '../../src/base/errors.ts';
import { runMenu } from '../../src/dmenu/menu.ts';
import { parseOptions } from '../../src/dmenu/options.ts';

const front = vi.hoisted(() => ({ interactive: true, emit: vi.fn(), listen() {}, close() {} }));
vi.mock('../../src/dmenu/front.ts', () => ({ openFront: async () => front }));

test('a menu that is cancelled while it waits for input never opens', async () => {
  const controller = new AbortController();
  const menu = runMenu(parseOptions(['-input', '/dev/null']), {}, controller.signal);
  controller.abort(new HubError('cancelled', 'cancelled'));
  expect(await menu).toEqual({ exitCode: 1 });
  expect(front.emit).not.toHaveBeenCalled();
});
