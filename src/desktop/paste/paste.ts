import { setTimeout as delay } from 'node:timers/promises';
import { HubError } from '../../system/errors.ts';
import { watchChildrenOf } from '../../system/processes.ts';
import { askTool } from '../../system/tool.ts';
import { createClipboard, type Typed } from '../clipboard.ts';
import { takesPrimary } from './target.ts';
import { pressesOnX11, pressShiftInsert } from './x11-keys.ts';

const LIMIT_MS = 5000;
const LOOK_EVERY_MS = 10;
/** The least wait for a window to fetch a copy, as a request may be a clipboard manager's. */
const FETCH_MS = 250;
/** The most, as the window may ignore the keys. */
const BUSY_MS = 2000;

/**
 * wtype makes a keymap of the keys that it is given, and GTK 3 finds no shortcut on a keymap's
 * last key. Releasing a key that does nothing keeps Insert from being the last.
 */
const PASTE_ON_WAYLAND = ['-M', 'shift', '-k', 'Insert', '-m', 'shift', '-p', 'VoidSymbol'];

const SYSTEM_EVENTS = 'tell application "System Events" to';
const PASTE_ON_MAC = `${SYSTEM_EVENTS} keystroke "v" using command down`;
const SELECTION_ON_MAC = `${SYSTEM_EVENTS} tell (first process whose frontmost is true)
  get value of attribute "AXSelectedText" of (value of attribute "AXFocusedUIElement")
end tell`;

function ask(program: string, args: string[], failure: string): Promise<string> {
  return askTool(program, args, { cwd: '/', timeout: LIMIT_MS, failure });
}

/** xclip and xsel return a moment before they hold a copy, when a paste would get the old one. */
async function untilHeld(isHeld: () => Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + LIMIT_MS; !(await isHeld()); ) {
    if (Date.now() > deadline) throw new HubError('failed', 'the clipboard holds something else');
    await delay(LOOK_EVERY_MS);
  }
}

/** Settles when the window has had the copy, which the next copy must not overtake. */
export type Fetching = () => Promise<void>;

async function pressPaste(): Promise<Fetching> {
  const failure = 'cannot press keys';
  let wasServed = (): boolean => true;
  if (process.platform === 'darwin') await ask('osascript', ['-e', PASTE_ON_MAC], failure);
  else if (pressesOnX11(process.env)) await pressShiftInsert(process.env);
  else {
    // wl-copy answers each request through a child.
    wasServed = watchChildrenOf('wl-copy');
    await ask('wtype', PASTE_ON_WAYLAND, failure);
  }
  return async () => {
    const deadline = Date.now() + BUSY_MS;
    do await delay(FETCH_MS);
    while (!wasServed() && Date.now() < deadline);
  };
}

/** Has the focused window paste `text`, which was just copied. Fails with why it cannot. */
export async function pasteCopied(text: string, options: { secret: boolean }): Promise<Fetching> {
  const holders = [createClipboard()];
  if (process.platform !== 'darwin' && (await takesPrimary(process.env))) {
    const primary = createClipboard(process.env, 'primary');
    await primary.write(text, options);
    holders.push(primary);
  }
  // Half of a surrogate pair does not come back as it went.
  const sent = Buffer.from(text).toString();
  await Promise.all(holders.map(({ read }) => untilHeld(async () => (await read()) === sent)));
  return pressPaste();
}

export async function pasteCopiedPicture({ type, data }: Typed): Promise<Fetching> {
  if (await takesPrimary(process.env)) {
    throw new HubError('failed', 'the window may be a terminal, which takes only text');
  }
  await untilHeld(async () => data.equals(await createClipboard().readTyped(type)));
  return pressPaste();
}

export async function selectedText(): Promise<string> {
  if (process.platform !== 'darwin') return createClipboard(process.env, 'primary').read();
  const printed = await ask('osascript', ['-e', SELECTION_ON_MAC], 'cannot read the selection');
  return printed.replace(/^missing value\n$|\n$/, '');
}
