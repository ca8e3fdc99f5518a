import type { Surroundings } from './check.ts';
import { fromText } from './from-text.ts';
import { checkedLayer, type Layer } from './layer.ts';
import { ruleAt, SCHEMA } from './schema.ts';
import { fold, type Key, merge, nest, startsWith, type Table, tableOf } from './tree.ts';

const NOT_SETTINGS = new Set(['HUB_VAULT_KEY', 'HUB_PROFILE', 'HUB_SOCKET', 'HUB_WINDOW_DATA']);
const NAMED_ITEM = /^HUB_(FEATURES?|ALIASES|QUICKLINKS)_+([^_].*)/;

function fixedKeys(): Key[] {
  return Object.entries(SCHEMA.fields).flatMap(([name, rule]) => {
    if (rule.type === 'table') return Object.keys(rule.fields).map((field) => [name, field]);
    return rule.type === 'map' ? [] : [[name]];
  });
}

function spelling(key: Key): string {
  return fold(`hub${key.join('')}`);
}

/** The key of hub's own that a variable sets. */
function keyOf(variable: string): Key | undefined {
  const [, table, item] = NAMED_ITEM.exec(variable) ?? [];
  if (!table || !item) return fixedKeys().find((key) => spelling(key) === fold(variable));
  const name = item.toLowerCase().replaceAll('_', '-');
  return [table === 'FEATURE' ? 'features' : table.toLowerCase(), name];
}

/** `HUB_HISTORY_MAX_DAYS` is `history.max_days`. An empty variable counts as unset. */
export function envLayer(surroundings: Surroundings): Layer[] {
  const { env } = surroundings;
  const variables = Object.keys(env).filter(
    (name) => name.startsWith('HUB_') && !NOT_SETTINGS.has(name) && env[name],
  );
  if (variables.length === 0) return [];
  const own = variables.flatMap((variable) => {
    const key = keyOf(variable);
    return key ? [{ variable, key }] : [];
  });
  const values = own
    .map(({ variable, key }) => nest(key, fromText(ruleAt(key), env[variable] ?? '')))
    .reduce(merge, tableOf()) as Table;
  const variableFor = (key: Key): string | undefined =>
    own.find((known) => startsWith(key, known.key))?.variable ??
    variables.find((variable) => fold(variable) === spelling(key));
  const placeOf: Layer['placeOf'] = (key) => ({ file: variableFor(key) ?? 'HUB_*' });
  const layer = checkedLayer({ name: 'env', values, placeOf }, surroundings);
  return [{ ...layer, lookUp: (key) => env[variableFor(key) ?? ''] }];
}
