/** A MenuBarExtra. The tray has it as a submenu; anywhere else it is a list of its items. */
import type { PickRow } from '../../protocol/view.ts';
import type { TrayItem } from '../../protocol/window.ts';
import { membersOf, type Node } from '../react/node.ts';
import { call, createNamer, textOf } from '../values.ts';
import { PATH_SEPARATOR } from './menu.ts';
import { frameOf, type Screen, type ScreenSetup } from './screen.ts';

export interface MenuBarScreen extends Screen {
  tray(menuBar: Node): TrayItem;
}

interface Entry {
  /** The titles that lead to it. */
  id: string;
  node: Node;
  section: Node | undefined;
  /** The titles of the submenus and the section around it. */
  place: string[];
  children: Entry[];
}

const titleOf = (node: Node | undefined): string => textOf(node?.props.title) ?? '';

function entriesUnder(parent: Node, above: string[], idOf: (path: string) => string): Entry[] {
  return membersOf(parent, 'action', 'submenu', 'separator').map(({ node, section }) => {
    const place = [...above, titleOf(section)].filter(Boolean);
    const path = [...place, titleOf(node)];
    const id = idOf(path.join(PATH_SEPARATOR));
    return { id, node, section, place, children: entriesUnder(node, path, idOf) };
  });
}

function leavesOf(entries: Entry[]): Entry[] {
  return entries.flatMap((entry) =>
    entry.node.type === 'action' ? entry : leavesOf(entry.children),
  );
}

export function menuBarScreen({ session, looks }: ScreenSetup): MenuBarScreen {
  const { command, extension, masked } = session.host;
  // The tray's menu is stored, with the ids of its items.
  const entriesOf = (menuBar: Node): Entry[] => {
    const unique = createNamer();
    return entriesUnder(menuBar, [], (path) => unique(masked(path)));
  };
  const headingOf = (menuBar: Node): string =>
    [command.title ?? command.name, titleOf(menuBar)].filter(Boolean).join(': ');

  const trayItemsOf = (entries: Entry[]): TrayItem[] =>
    entries.flatMap(({ id, node, section, children }, at) => {
      const heading = section && titleOf(section) ? [{ title: masked(titleOf(section)) }] : [];
      const line = at > 0 ? [{ title: '' }] : [];
      const opening = section === entries[at - 1]?.section ? [] : [...line, ...heading];
      const invocation = {
        command: `${extension.manifest.name} ${command.name}`,
        input: { action: id },
      };
      const item: TrayItem = {
        title: masked([titleOf(node), textOf(node.props.subtitle)].filter(Boolean).join(' ')),
        invocation: node.props.onAction ? invocation : undefined,
        items: node.type === 'submenu' ? trayItemsOf(children) : undefined,
      };
      return [...opening, item];
    });
  const rowOf = ({ id, node, place }: Entry): PickRow => ({
    id,
    title: titleOf(node),
    summary: textOf(node.props.subtitle),
    icon: looks.icon(node.props.icon),
    section: place.length > 0 ? { title: place.join(PATH_SEPARATOR) } : undefined,
    menu: node.props.onAction ? [{ id, title: titleOf(node) }] : [],
  });

  return {
    tray: (menuBar) => ({
      title: masked(headingOf(menuBar)),
      items: trayItemsOf(entriesOf(menuBar)),
    }),
    view: (menuBar) => ({
      ...frameOf(menuBar),
      kind: 'pick',
      message: headingOf(menuBar),
      rows: leavesOf(entriesOf(menuBar)).map(rowOf),
    }),
    hear(menuBar, event) {
      if (event.type !== 'action') return undefined;
      const chosen = leavesOf(entriesOf(menuBar)).find(({ id }) => id === event.action);
      return call(chosen?.node.props.onAction, { type: 'left-click' });
    },
  };
}
