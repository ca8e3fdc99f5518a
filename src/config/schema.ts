import type { Trigger } from '../api/trigger.ts';
import { DEFAULT_LAYOUT, POSITIONS } from '../protocol/appearance.ts';
import type { Table } from './tree.ts';

interface Quicklink {
  url: string;
  title?: string;
  icon?: string;
  alias?: string;
}

type Feature = { enabled?: boolean; description?: string };
type Snippet = { text: string; summary?: string; keywords?: string[] };

/** A table whose keys the user chooses. */
const empty = <Value>(): Record<string, Value> => Object.create(null);

/** These give the values their types too. `SCHEMA` says what may be written for each. */
export function defaultValues() {
  return {
    /** Empty for none. */
    hotkey: process.platform === 'darwin' ? 'Alt+Space' : 'Super+X',
    /** Absolute. */
    command_dirs: [] as string[],
    /** From a key to a command line. */
    keys: empty<string>(),
    /** From an alias to a command line. */
    aliases: empty<string>(),
    defaults: empty<Table>(),
    settings: empty<Table>(),
    features: empty<Feature>(),
    /** Absolute. */
    repo_roots: [] as string[],
    quicklinks: empty<Quicklink>(),
    snippets: empty<Snippet>(),
    /** From a command's name to the command line of a script written for rofi. */
    rofi_modes: empty<string>(),
    triggers: [] as (Trigger & { run: string; overlap?: boolean })[],
    history: {
      max_runs: 10_000,
      max_days: 90,
      max_output_bytes: 256 * 2 ** 10,
      max_total_output_bytes: 64 * 2 ** 20,
    },
    vault: { unlock_seconds: 900, clear_clipboard_seconds: 30 },
    launcher: {
      /** Command lines. */
      fallbacks: ['web-search', 'find-file', 'run-in-terminal'],
      /** A name or a path, as written. */
      theme: 'system',
      rows: DEFAULT_LAYOUT.rows,
      font: '',
      font_size: DEFAULT_LAYOUT.fontSize,
      position: DEFAULT_LAYOUT.position,
    },
    clipboard: {
      history: false,
      paste: true,
      max_entries: 500,
      max_picture_bytes: 10 * 2 ** 20,
      max_total_picture_bytes: 128 * 2 ** 20,
    },
  };
}

/** The config with all layers merged. The keys that are listed here have no default. */
export type ConfigValues = ReturnType<typeof defaultValues> & {
  /** A command line. */
  terminal?: string;
  /** A command line. */
  editor?: string;
  launcher: { width?: number };
};

/**
 * What a key accepts. This is data and not zod because every run reads the config, and building
 * a zod schema takes longer than all the rest of that.
 */
export type Rule =
  | { type: 'text' | 'verbatim' | 'hotkey' | 'command line' | 'path' | 'count' | 'any' }
  | { type: 'number'; min: number; max: number; whole?: boolean }
  | { type: 'choice'; of: readonly string[] }
  /** An `optional` one also takes "unset", which leaves it to the layers below. */
  | { type: 'switch'; optional?: boolean }
  /** A single item stands for a list of one. */
  | { type: 'list'; of: Rule }
  /** A table whose keys the user chooses. */
  | { type: 'map'; of: Rule }
  | TableRule;

export interface TableRule {
  type: 'table';
  fields: Record<string, Rule>;
  /** The field that a plain value in place of the table stands for. */
  shorthand?: string;
  /** Exactly one field of each group must be there. */
  required?: string[][];
}

const text: Rule = { type: 'text' };
const commandLine: Rule = { type: 'command line' };
const count: Rule = { type: 'count' };
const onOff: Rule = { type: 'switch' };
const paths: Rule = { type: 'list', of: { type: 'path' } };
const byCommand: Rule = { type: 'map', of: { type: 'map', of: { type: 'any' } } };

const fields: Record<keyof ConfigValues, Rule> = {
  hotkey: { type: 'hotkey' },
  command_dirs: paths,
  keys: { type: 'map', of: commandLine },
  aliases: { type: 'map', of: commandLine },
  defaults: byCommand,
  settings: byCommand,
  features: {
    type: 'map',
    of: {
      type: 'table',
      fields: { enabled: { type: 'switch', optional: true }, description: text },
      shorthand: 'enabled',
    },
  },
  terminal: commandLine,
  editor: commandLine,
  repo_roots: paths,
  quicklinks: {
    type: 'map',
    of: {
      type: 'table',
      fields: { url: text, title: text, icon: text, alias: text },
      shorthand: 'url',
      required: [['url']],
    },
  },
  snippets: {
    type: 'map',
    of: {
      type: 'table',
      fields: { text: { type: 'verbatim' }, summary: text, keywords: { type: 'list', of: text } },
      shorthand: 'text',
      required: [['text']],
    },
  },
  rofi_modes: { type: 'map', of: commandLine },
  triggers: {
    type: 'list',
    of: {
      type: 'table',
      fields: {
        run: commandLine,
        every: text,
        cron: text,
        watch: paths,
        start: onOff,
        wm: text,
        overlap: onOff,
      },
      required: [['run'], ['every', 'cron', 'watch', 'start', 'wm']],
    },
  },
  history: {
    type: 'table',
    fields: {
      max_runs: count,
      max_days: count,
      max_output_bytes: count,
      max_total_output_bytes: count,
    },
  },
  vault: { type: 'table', fields: { unlock_seconds: count, clear_clipboard_seconds: count } },
  launcher: {
    type: 'table',
    fields: {
      fallbacks: { type: 'list', of: commandLine },
      theme: text,
      width: { type: 'number', min: 400, max: 8000, whole: true },
      rows: { type: 'number', min: 3, max: 50, whole: true },
      font: text,
      font_size: { type: 'number', min: 8, max: 48 },
      position: { type: 'choice', of: POSITIONS },
    },
  },
  clipboard: {
    type: 'table',
    fields: {
      history: onOff,
      paste: onOff,
      max_entries: count,
      max_picture_bytes: count,
      max_total_picture_bytes: count,
    },
  },
};

export const SCHEMA: TableRule = { type: 'table', fields };

export function fieldRule(rule: TableRule, name: string): Rule | undefined {
  return Object.hasOwn(rule.fields, name) ? rule.fields[name] : undefined;
}

/** The rule for a key, or nothing where hub itself has no such key. */
export function ruleAt(key: readonly string[]): Rule | undefined {
  return key.reduce<Rule | undefined>((rule, name) => {
    if (rule?.type === 'table') return fieldRule(rule, name);
    if (rule?.type === 'map') return rule.of;
    return rule?.type === 'any' ? rule : undefined;
  }, SCHEMA);
}
