import { expect, test, vi } from 'vitest';
import { runMenu } from '../../../../src/builtins/rofi/menu/menu.ts';
import { parseOptions } from '../../../../src/builtins/rofi/programs/hub-dmenu.ts';
import { HubError } from '../../../../src/system/errors.ts';

const windowFront = vi.hoisted(() => vi.fn());
vi.mock('../../../../src/builtins/rofi/menu/window-front.ts', () => ({ windowFront }));

test('a menu that is cancelled while it waits for input never opens', async () => {
  const controller = new AbortController();
  const menu = runMenu(parseOptions(['-input', '/dev/null']), {}, controller.signal);
  controller.abort(new HubError('cancelled', 'cancelled'));
  expect(await menu).toEqual({ exitCode: 1 });
  expect(windowFront).not.toHaveBeenCalled();
});
