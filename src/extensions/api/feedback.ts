import { assetsFolder } from '../folders.ts';
import { createLooks } from '../screens/looks.ts';
import type { Session } from '../session.ts';
import { call, type Fields, fieldsOf, isObject, textOf } from '../values.ts';

const STYLE = { Success: 'SUCCESS', Failure: 'FAILURE', Animated: 'ANIMATED' } as const;

function toastClass({ toasts }: Session) {
  return class {
    static Style = STYLE;
    [property: string]: unknown;

    constructor(options: Fields) {
      const values: Record<string, unknown> = { style: STYLE.Success, ...options };
      for (const name of ['style', 'title', 'message', 'primaryAction', 'secondaryAction']) {
        const set = (value: unknown): void => {
          values[name] = value;
          toasts.changed(this);
        };
        Object.defineProperty(this, name, { get: () => values[name], set, enumerable: true });
      }
    }
    async show(): Promise<void> {
      toasts.show(this);
    }
    async hide(): Promise<void> {
      toasts.hide(this);
    }
  };
}

async function confirm({ host }: Session, options: Fields): Promise<boolean> {
  const [primary, dismiss] = [fieldsOf(options.primaryAction), fieldsOf(options.dismissAction)];
  const isConfirmed = await host.confirm({
    kind: 'confirm',
    message: textOf(options.title) ?? '',
    text: textOf(options.message),
    icon: createLooks(assetsFolder(host.extension)).icon(options.icon),
    yes: textOf(primary.title),
    no: textOf(dismiss.title),
    destructive: primary.style === 'destructive',
  });
  await call((isConfirmed ? primary : dismiss).onAction);
  return isConfirmed;
}

export function feedbackApi(session: Session): Fields {
  const Toast = toastClass(session);
  const navigation = { push: session.navigation.push, pop: session.navigation.pop };
  return {
    Toast,
    async showToast(first: unknown, title?: string, message?: string) {
      const toast = new Toast(isObject(first) ? first : { style: first, title, message });
      await toast.show();
      return toast;
    },
    async showHUD(title: unknown) {
      session.leave();
      session.toasts.show({ title });
    },
    confirmAlert: (options: Fields) => session.seeThrough(confirm(session, options)),
    closeMainWindow: async () => session.leave(),
    popToRoot: async () => session.close(),
    clearSearchBar: async () => session.display?.clearSearch(),
    useNavigation: () => navigation,
  };
}
