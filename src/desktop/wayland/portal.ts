/**
 * Global keys through the desktop's shortcuts portal. Electron can ask it too, but only for a native
 * Wayland window, and it never learns which keys were granted.
 */
import { formatKey, type Key, keysymOf, type Modifier } from '../../protocol/accelerator.ts';
import { BUS, type Call, connectBus } from '../../system/dbus/connection.ts';
import type { Message } from '../../system/dbus/message.ts';
import { entryOf, listOf, textEntries, type Value } from '../../system/dbus/values.ts';
import { HubError } from '../../system/errors.ts';
import { PORTAL_APP_ID } from './shortcut.ts';

const PORTAL = {
  destination: 'org.freedesktop.portal.Desktop',
  path: '/org/freedesktop/portal/desktop',
};
const SHORTCUTS = 'org.freedesktop.portal.GlobalShortcuts';
const REGISTRY = 'org.freedesktop.host.portal.Registry';
const WATCHED = [
  `type=signal,sender=${PORTAL.destination}`,
  `type=signal,sender=${BUS.destination},member=NameOwnerChanged,arg0=${PORTAL.destination}`,
];
const MODIFIERS: Record<Modifier, string> = {
  Ctrl: 'CTRL',
  Alt: 'ALT',
  Shift: 'SHIFT',
  Super: 'LOGO',
};

export interface PortalKey {
  key: Key;
  /** The desktop's settings list it by this. */
  description: string;
}

/** Keys are named as by `formatKey`. */
export interface PortalListener {
  /** Lets go of the keys. */
  signal: AbortSignal;
  /** The desktop has been asked, and may now be asking the user. */
  onAsked(): void;
  /** Called with the answer, and whenever the user changes it in the settings. */
  onGranted(keys: string[]): void;
  onPress(key: string): void;
  onLost(): void;
}

function shortcutOf({ key, description }: PortalKey): Value {
  const trigger = [...key.modifiers.map((modifier) => MODIFIERS[modifier]), keysymOf(key.key)];
  // The desktop remembers a trigger by its id, so a new key needs a new id.
  return [formatKey(key), textEntries({ description, preferred_trigger: trigger.join('+') })];
}

/** KDE also lists a shortcut that it gave no key. */
function grantedIn(shortcuts: Value | undefined): string[] {
  return listOf(shortcuts)
    .map(listOf)
    .flatMap(([id, about]) => (entryOf(about, 'trigger_description') ? String(id) : []));
}

function bodyOf({ error, body }: Message): Value[] {
  if (error) throw new HubError('unavailable', String(body[0] ?? error));
  return body;
}

/** Settles once the desktop has answered, and fails with the reason if it grants nothing. */
export async function bindInPortal(keys: PortalKey[], listener: PortalListener): Promise<void> {
  let respond: ((response: Value[]) => void) | undefined;
  const bus = await connectBus(process.env, {
    signal: listener.signal,
    onClose: listener.onLost,
    onMessage({ member, body }) {
      if (member === 'Response') respond?.(body);
      else if (member === 'Activated') listener.onPress(String(body[1]));
      else if (member === 'ShortcutsChanged') listener.onGranted(grantedIn(body[1]));
      else if (member === 'Closed' || (member === 'NameOwnerChanged' && body[1])) listener.onLost();
    },
  });

  /** The result comes later, as a signal. The connection has one request open at a time. */
  async function request(call: Call): Promise<Value | undefined> {
    const response = new Promise<Value[]>((resolve) => {
      respond = resolve;
    });
    bodyOf(await bus.call({ ...PORTAL, interface: SHORTCUTS, ...call }));
    const [code, results] = await response;
    if (code === 0) return results;
    throw new HubError('failed', code === 1 ? 'the request was declined' : 'the request failed');
  }

  for (const rule of WATCHED)
    await bus.call({ ...BUS, member: 'AddMatch', signature: 's', body: [rule] });
  const identity = { interface: REGISTRY, member: 'Register', signature: 'sa{sv}' };
  const registered = await bus.call({ ...PORTAL, ...identity, body: [PORTAL_APP_ID, []] });
  // An older portal has no registry, and needs none.
  if (!/\.Unknown(Method|Interface)$/.test(registered.error ?? '')) bodyOf(registered);
  const tokens = textEntries({ handle_token: 'create', session_handle_token: 'keys' });
  const session = await request({ member: 'CreateSession', signature: 'a{sv}', body: [tokens] });
  listener.onAsked();
  const bound = await request({
    member: 'BindShortcuts',
    signature: 'oa(sa{sv})sa{sv}',
    body: [
      String(entryOf(session, 'session_handle')),
      keys.map(shortcutOf),
      '',
      textEntries({ handle_token: 'bind' }),
    ],
  });
  listener.onGranted(grantedIn(entryOf(bound, 'shortcuts')));
}
