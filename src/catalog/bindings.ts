import type { Workspace } from '../api/wm.ts';
import { placeOf } from '../config/layer.ts';
import type { Config } from '../config/load.ts';
import { lookUp } from '../config/lookup.ts';
import { formatKey, parseKey } from '../protocol/accelerator.ts';
import { type CommandInfo, type Problem, RESERVED, SOURCES } from '../protocol/command-info.ts';
import type { Invocation } from '../protocol/launcher.ts';
import type { Hotkey } from '../protocol/window.ts';
import { HubError, withHint } from '../system/errors.ts';
import { nearest } from '../system/nearest.ts';
import { joinWords, splitWords } from '../system/words.ts';

export interface Binding {
  key: string;
  /** What follows `hub`. None leaves the key free. */
  words: string[];
  /** Where it was asked for. */
  origin: 'hotkey' | 'config' | 'command' | 'workspace';
  file: string;
  line?: number | undefined;
}

function togglesLauncher({ words }: Binding): boolean {
  return words.length === 1 && words[0] === 'toggle';
}

function placeIn(config: Config, key: string[]): Pick<Problem, 'file' | 'line'> {
  const found = lookUp(config.layers, [key]);
  return found ? placeOf(found.layer.source, found.key) : { file: 'config.toml' };
}

/** Those of the config and of commands, the strongest first. */
export function wantedBindings(commands: readonly CommandInfo[], config: Config): Binding[] {
  const { hotkey, keys } = config.values;
  const launcher: Binding[] = hotkey
    ? [{ key: hotkey, words: ['toggle'], origin: 'hotkey', ...placeIn(config, ['hotkey']) }]
    : [];
  const configured = Object.entries(keys).map(
    ([key, line]): Binding => ({
      key,
      words: splitWords(line),
      origin: 'config',
      ...placeIn(config, ['keys', key]),
    }),
  );
  const declared = commands
    .toSorted((a, b) => SOURCES.indexOf(a.source) - SOURCES.indexOf(b.source))
    .flatMap(({ key, name, file }): Binding[] =>
      key ? [{ key, words: name.split(' '), origin: 'command', file }] : [],
    );
  return [...launcher, ...configured, ...declared];
}

/** A `workspace-key` without modifiers is pressed with Super. */
export function workspaceBindings(workspaces: readonly Workspace[], file: string): Binding[] {
  return workspaces.flatMap(({ key, name }): Binding[] => {
    if (!key) return [];
    const words = ['open-workspace', ...(name.startsWith('-') ? ['--'] : []), name];
    return [{ key: /.\+/.test(key) ? key : `Super+${key}`, words, origin: 'workspace', file }];
  });
}

/** Gives each key to the first that wants it, and says who went without. */
export function settleBindings(wanted: readonly Binding[]): {
  bindings: Binding[];
  problems: Problem[];
} {
  const holders = new Map<string, Binding>();
  const problems: Problem[] = [];
  for (const binding of wanted) {
    const report = (message: string): void =>
      void problems.push({ file: binding.file, line: binding.line, message });
    try {
      const key = formatKey(parseKey(binding.key));
      const holder = holders.get(key) ?? binding;
      holders.set(key, holder);
      const [kept, lost] = [holder, binding].map(({ words }) => words.join(' '));
      if (kept && lost && kept !== lost) {
        report(`conflict: ${key} is bound to both '${kept}' and '${lost}'; '${kept}' keeps it`);
      }
    } catch (error) {
      if (!(error instanceof HubError)) throw error;
      report(withHint(error));
    }
  }
  return { bindings: [...holders.values()].filter(({ words }) => words.length > 0), problems };
}

function namesOf(commands: readonly CommandInfo[], config: Config): Set<string> {
  const own = commands.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  return new Set([...own, ...Object.keys(config.values.aliases)]);
}

/** The command is the longest run of first words that names one. */
function invocationOf(given: readonly string[], names: ReadonlySet<string>): Invocation {
  const words = given[0] === 'run' ? given.slice(1) : given;
  const last = words.findLastIndex((_, index) => names.has(words.slice(0, index + 1).join(' ')));
  const length = Math.max(last + 1, 1);
  return { command: words.slice(0, length).join(' '), line: joinWords(words.slice(length)) };
}

/** Such a key stays bound: its command's file may only be broken for the moment. */
export function unknownCommands(
  bindings: readonly Binding[],
  commands: readonly CommandInfo[],
  config: Config,
): Problem[] {
  const names = namesOf(commands, config);
  return bindings.flatMap(({ key, words, file, line }) => {
    const { command } = invocationOf(words, names);
    if (names.has(command) || RESERVED.includes(command)) return [];
    const meant = nearest(command, names);
    const hint = meant ? `; did you mean '${meant}'?` : '';
    return [{ file, line, message: `${key} runs '${command}', which is not a command${hint}` }];
  });
}

/** The global hotkeys. Workspace keys are left to the window manager, which usually holds them. */
export function collectBindings(
  commands: readonly CommandInfo[],
  config: Config,
): { hotkeys: Hotkey[]; problems: Problem[] } {
  const { bindings, problems } = settleBindings(wantedBindings(commands, config));
  const names = namesOf(commands, config);
  return {
    hotkeys: bindings.map((binding) => ({
      key: binding.key,
      invocation: togglesLauncher(binding) ? undefined : invocationOf(binding.words, names),
    })),
    problems: [...problems, ...unknownCommands(bindings, commands, config)],
  };
}
