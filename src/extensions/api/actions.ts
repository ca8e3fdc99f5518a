/** `Action`, with those that come ready-made, and `ActionPanel`. */
import type { ReactNode } from 'react';
import { HubError } from '../../system/errors.ts';
import { ICONS } from '../screens/icon-set.ts';
import type { Session } from '../session.ts';
import { call, type Fields, fieldsOf, textOf } from '../values.ts';
import type { ApplicationsApi } from './applications.ts';
import type { ClipboardApi } from './clipboard.ts';
import { DATE_PICKER } from './constants.ts';
import { type Component, element, nodeOf } from './elements.ts';
import { rejecting } from './unsupported.ts';

/** `given` is a form's values, or the props of the item that the action belongs to. */
type Act = (props: Fields, given: Fields) => unknown;

function readyMade(title: string, icon: string | undefined, act: Act, fixed?: Fields): Component {
  return (props) =>
    element('action', {
      ...props,
      ...fixed,
      title: props.title ?? title,
      icon: props.icon ?? icon,
      onAction: (given: unknown) => act(props, fieldsOf(given)),
    });
}

/** The actions that ask something. */
function askingActions(session: Session, api: ApplicationsApi): Record<string, Component> {
  const { host, toasts, navigation } = session;
  /** Pushes a form of one field, so that a shell can fill it in like any other. */
  const ask = (title: string, field: Fields, take: (value: unknown) => unknown): void => {
    const onAction = (values: unknown): unknown => {
      const taken = take(fieldsOf(values)[String(field.id)]);
      navigation.pop();
      return taken;
    };
    const panel = element('panel', {}, element('action', { title, submits: true, onAction }));
    navigation.push(element('form', { navigationTitle: title }, element('field', field), panel));
  };
  const create = (table: string, what: string, name: unknown, value: unknown): void =>
    ask(
      `Save the ${what}`,
      { id: 'name', title: 'Name', control: 'text', defaultValue: name },
      (typed) => {
        const key = String(typed).trim();
        if (!key) throw new HubError('usage', `the ${what} needs a name`);
        host.saveSetting([table, key], value);
        toasts.show({ title: `Saved the ${what} '${key}'` });
      },
    );
  return {
    OpenWith: readyMade('Open With', ICONS.Upload, async ({ path, onOpen }) => {
      const able = await api.getApplications(path);
      const rows = (able.length > 0 ? able : await api.getApplications()).map((app) => ({
        ...app,
        title: app.name,
      }));
      await api.open(path, await host.ctx.pick(rows, 'Open with'));
      return call(onOpen, path);
    }),
    PickDate: Object.assign(
      readyMade('Pick Date', ICONS.Calendar, ({ title, type, min, max, onChange }) => {
        const field = { id: 'date', title: 'Date', control: 'date', type, min, max };
        ask(textOf(title) ?? 'Pick Date', field, (date) => call(onChange, date));
      }),
      DATE_PICKER,
    ),
    CreateQuicklink: readyMade('Create Quicklink', ICONS.Link, ({ quicklink }) => {
      const { name, link } = fieldsOf(quicklink);
      return create('quicklinks', 'quicklink', name, link);
    }),
    CreateSnippet: readyMade('Create Snippet', ICONS.Snippets, ({ snippet }) => {
      const { name, text } = fieldsOf(snippet);
      return create('snippets', 'snippet', name, text);
    }),
  };
}

export function actionsApi(session: Session, api: ApplicationsApi & ClipboardApi): Fields {
  const { navigation, toasts } = session;
  /** Does its work with the prop `what`, tells the handler `then`, and has the launcher leave. */
  const closing =
    (what: string, then: string, work: (value: unknown, props: Fields) => Promise<void>): Act =>
    async (props) => {
      await work(props[what], props);
      const told = call(props[then], props[what]);
      session.leave();
      return told;
    };
  const copy = async (content: unknown, props: Fields): Promise<void> => {
    await api.Clipboard.copy(content, props);
    session.leave();
    toasts.show({ title: 'Copied to the clipboard' });
  };
  const open = (target: unknown, { application, app }: Fields): Promise<void> =>
    api.open(target, application ?? app);

  const Plain: Component = (props) =>
    element('action', { ...props, onAction: () => call(props.onAction) });
  const Action = Object.assign(Plain, askingActions(session, api), {
    Style: { Regular: 'regular', Destructive: 'destructive' },
    CopyToClipboard: readyMade(
      'Copy to Clipboard',
      ICONS.CopyClipboard,
      closing('content', 'onCopy', copy),
    ),
    Paste: readyMade(
      'Paste in Active App',
      ICONS.Clipboard,
      closing('content', 'onPaste', api.Clipboard.paste),
    ),
    Open: readyMade('Open', ICONS.Finder, closing('target', 'onOpen', open)),
    OpenInBrowser: readyMade('Open in Browser', ICONS.Globe, closing('url', 'onOpen', open)),
    ShowInFinder: readyMade(
      'Show in File Manager',
      ICONS.Finder,
      closing('path', 'onShow', api.showInFinder),
    ),
    RunInTerminal: readyMade(
      'Run in Terminal',
      ICONS.Terminal,
      closing('args', 'onRun', (args, { options }) => api.runInTerminal(args, fieldsOf(options))),
    ),
    Trash: readyMade('Move to Trash', ICONS.Trash, async ({ paths, path, onTrash }) => {
      await api.trash(paths ?? path);
      return call(onTrash, paths ?? path);
    }),
    Push: readyMade('Open', undefined, ({ target, onPush, onPop }) => {
      navigation.push(target as ReactNode, onPop);
      return call(onPush);
    }),
    SubmitForm: readyMade(
      'Submit Form',
      undefined,
      ({ onSubmit }, values) => call(onSubmit, values),
      { submits: true },
    ),
    ToggleQuickLook: readyMade('Quick Look', ICONS.Eye, (_, { quickLook }) => {
      const { path } = fieldsOf(quickLook);
      if (!path) throw new HubError('failed', 'this row has no file to look at');
      return api.open(path);
    }),
    InstallMCPServer: readyMade(
      'Install MCP Server',
      ICONS.Plug,
      rejecting('Action.InstallMCPServer'),
    ),
  });
  const members = { Section: nodeOf('section'), Submenu: nodeOf('submenu'), Item: Action };
  return { Action, ActionPanel: Object.assign(nodeOf('panel'), members) };
}
