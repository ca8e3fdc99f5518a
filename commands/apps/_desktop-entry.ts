import { basename } from 'node:path';
import type { Application } from './_application.ts';
import { expandExec } from './_exec.ts';
import { type Group, type KeyFile, type Report, splitList, unescapeValue } from './_key-file.ts';

/** Key suffixes to try, best first: `sr_RS.UTF-8@latin` gives sr_RS@latin, sr_RS, sr@latin, sr. */
function localeSuffixes(env: NodeJS.ProcessEnv): string[] {
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG || '';
  const [, lang, country = '', modifier = ''] =
    /^([^_.@]*)(_[^.@]*)?[^@]*(@.*)?/.exec(locale) ?? [];
  const forms = [country + modifier, country, modifier, ''];
  return [...forms.map((form) => `[${lang}${form}]`), ''];
}

function isShownIn(desktops: string[], group: Group): boolean {
  const [only, not] = [splitList(group.get('OnlyShowIn')), splitList(group.get('NotShowIn'))];
  const named = desktops.find((desktop) => only.includes(desktop) || not.includes(desktop));
  return named ? only.includes(named) : only.length === 0;
}

/** Nothing for a file that is deleted (`Hidden`), or is no application. */
export function toApplication(
  { id, file, groups }: { id: string; file: string; groups: KeyFile },
  env: NodeJS.ProcessEnv,
  report?: Report,
): Application | undefined {
  const main = groups.get('Desktop Entry') ?? new Map<string, string>();
  const suffixes = localeSuffixes(env);
  const local = (key: string, group = main): string | undefined =>
    suffixes.map((suffix) => group.get(key + suffix)).find(Boolean);
  const text = (key: string, group = main): string | undefined =>
    unescapeValue(local(key, group) ?? '') || undefined;
  const isOn = (key: string): boolean => /^(true|1)$/.test(main.get(key) ?? '');

  const [type, name, icon, exec] = ['Type', 'Name', 'Icon', 'Exec'].map((key) => text(key));
  const onBus = isOn('DBusActivatable');
  if (groups.size === 0 || isOn('Hidden') || (type && type !== 'Application')) return undefined;
  if (!type || !name || !(exec || onBus)) {
    // A stub that only hides the system's entry needs none of these.
    if (!isOn('NoDisplay')) report?.(`${file}: its [Desktop Entry] needs Type, Name and Exec`);
    return undefined;
  }

  const actions = splitList(main.get('Actions')).flatMap((action) => {
    const group = groups.get(`Desktop Action ${action}`) ?? new Map<string, string>();
    const [title, line] = [text('Name', group), text('Exec', group)];
    return title && (line || onBus) ? [{ id: action, name: title, exec: line }] : [];
  });
  const [terminal, wmClass] = [isOn('Terminal'), text('StartupWMClass')];
  const program = basename(exec?.split(' ')[0] ?? '').replaceAll('"', '');
  const otherNames = [
    main.get('Name'),
    text('GenericName'),
    program,
    ...splitList(local('Keywords')),
  ];

  function commands(targets: readonly string[], action?: string): string[][] {
    const line = action ? actions.find((other) => other.id === action)?.exec : exec;
    if (!line)
      return [['gapplication', ...(action ? ['action', id, action] : ['launch', id, ...targets])]];
    try {
      return expandExec(line, { name: name ?? id, icon, file }, targets);
    } catch (error) {
      throw new Error(`${file}: ${(error as Error).message}`);
    }
  }

  return {
    id,
    name,
    icon,
    terminal,
    actions,
    commands,
    summary: text('Comment') ?? text('GenericName'),
    keywords: [...new Set(otherNames)].filter((word): word is string => !!word && word !== name),
    listed: !isOn('NoDisplay') && isShownIn(env.XDG_CURRENT_DESKTOP?.split(':') ?? [], main),
    tryExec: text('TryExec'),
    directory: text('Path'),
    windowClasses() {
      if (wmClass) return [wmClass, id];
      if (terminal) return [];
      // With arguments, the program may be only a host: `kitty -e htop`, `chromium --app=…`.
      const [host = '', ...args] = commands([])[0] ?? [];
      return args.length === 0 ? [id, basename(host)] : [id];
    },
  };
}
