import { createWindowManager } from './wm/detect.ts';
import { hasClass } from './wm/facade.ts';

/**
 * Goes to a window of one of these classes, and from one of them on to the next. Gives whether
 * there was one. The focus is read and moved only once `focusIsBack` has settled.
 */
export async function raiseWindow(
  classes: readonly string[],
  env: NodeJS.ProcessEnv,
  focusIsBack: Promise<void> | undefined,
): Promise<boolean> {
  const wm = createWindowManager(env);
  if (classes.length === 0 || !(await wm.name())) return false;
  const find = async (): ReturnType<typeof wm.windows> =>
    (await wm.windows()).filter((window) => classes.some((name) => name && hasClass(window, name)));
  let own = await find();
  if (own.length > 0 && focusIsBack) own = await focusIsBack.then(find);
  const next = own[(own.findIndex((window) => window.focused) + 1) % own.length];
  if (next) await wm.focus(next);
  return next !== undefined;
}
