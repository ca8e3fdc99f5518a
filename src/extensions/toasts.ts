import { toastText } from '../protocol/toast.ts';
import type { MenuItem, Toast } from '../protocol/view.ts';
import type { Host } from './host.ts';
import { keyOf } from './screens/shortcuts.ts';
import { call, type Fields, fieldsOf, isObject, textOf } from './values.ts';

const ACTIONS = ['primaryAction', 'secondaryAction'];
/** Vicinae spells these in lower case. */
const STYLES: Record<string, Toast['style']> = { FAILURE: 'failure', ANIMATED: 'busy' };

/** The one toast that a command has on show. Each is given as the extension's own object. */
export interface Toasts {
  show(toast: Fields): void;
  /** Shows the change, if this is the toast on show. */
  changed(toast: Fields): void;
  hide(toast: Fields): void;
  /** The handler of one of its actions, by the id in its menu. */
  handlerOf(id: string): (() => unknown) | undefined;
  /** What the last toast said, if it told of a failure. */
  failure(): string | undefined;
  /** The user went on, so the toast is no longer the command's last word. */
  acknowledge(): void;
}

function menuOf(toast: Fields): MenuItem[] {
  return ACTIONS.filter((name) => isObject(toast[name])).map((name) => {
    const { title, shortcut } = fieldsOf(toast[name]);
    return { id: `toast:${name}`, title: textOf(title) ?? '', key: keyOf(shortcut) };
  });
}

function describe(toast: Fields): Toast {
  const { title, message, style } = toast;
  return {
    title: textOf(title) ?? '',
    message: message instanceof Error ? message.message : textOf(message) || undefined,
    style: STYLES[String(style).toUpperCase()] ?? 'success',
    menu: menuOf(toast),
  };
}

export function createToasts(host: Host): Toasts {
  let current: Fields | undefined;
  let last: Toast | undefined;
  let isDue = false;

  // An extension changes a toast one property at a time.
  const sendSoon = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      last = current && describe(current);
      host.toast(last);
    });
  };
  return {
    show(toast) {
      current = toast;
      sendSoon();
    },
    changed: (toast) => void (toast === current && sendSoon()),
    hide(toast) {
      if (toast !== current) return;
      current = undefined;
      sendSoon();
    },
    handlerOf(id) {
      const toast = current;
      const name = ACTIONS.find((each) => id === `toast:${each}`);
      return toast && name ? () => call(fieldsOf(toast[name]).onAction, toast) : undefined;
    },
    failure: () => (last?.style === 'failure' ? toastText(last) : undefined),
    acknowledge() {
      last = undefined;
    },
  };
}
