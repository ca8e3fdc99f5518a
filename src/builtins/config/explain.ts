import { join } from 'node:path';
import { type Claim, claimsOn } from '../../config/audit.ts';
import { formatKey } from '../../config/key.ts';
import type { Layer, Source } from '../../config/layer.ts';
import type { Config } from '../../config/load.ts';
import { describePlace, type Found, findField, lookUp } from '../../config/lookup.ts';
import { ruleAt, SCHEMA } from '../../config/schema.ts';
import { fold, isTable, type Key, leavesOf, valueAt } from '../../config/tree.ts';
import { abbreviateHome, type Paths } from '../../system/paths.ts';

const ANY_SPELLING = ['settings', 'defaults', 'features'];
const MASK = '********';

const SECRET_NAME = /secret|passw(or)?d|passphrase|credential|token$|(api|access|private)key/;
const URL_PASSWORD = /(:\/\/[^\s/:@]*:)[^\s/@]+@/g;

/** A value in effect, and where it comes from. */
export interface Explained {
  key: Key;
  value: unknown;
  layer: Source['name'] | 'dotenv';
  /** A file and line, a variable, `--set` or `default`. */
  source: string;
}

function explained(key: Key, found: Found | undefined): Explained[] {
  return found
    ? [{ key, value: found.value, layer: found.layer.source.name, source: describePlace(found) }]
    : [];
}

/** Commands find their keys in any spelling, but hub reads its own in one: `Hotkey` does nothing. */
function layersInEffect({ layers }: Config): Layer[] {
  const own = Object.keys(SCHEMA.fields).filter((name) => !ANY_SPELLING.includes(name));
  const isRead = ([name]: [string, unknown]): boolean =>
    own.includes(name) || !own.some((other) => fold(other) === fold(name));
  return layers.map((layer) => ({
    ...layer,
    values: Object.fromEntries(Object.entries(layer.values).filter(isRead)),
  }));
}

/** What a command is given without a key of that name in any file. */
function implied(config: Config, { key, section, command, field }: Claim): Explained[] {
  const found = findField(config.layers, section, command, field.key);
  if (found?.layer.source.name === 'env') return explained(key, found);
  if (found || section === 'defaults' || field.default === undefined) return [];
  return [{ key, value: field.default, layer: 'default', source: 'default' }];
}

function ownClaims(claims: readonly Claim[]): Claim[] {
  return claims.filter(({ key, command }) => key.length === 3 && key[1] === command);
}

function identityOf(key: Key): string {
  return (ANY_SPELLING.includes(key[0] ?? '') ? key.map(fold) : key).join('\0');
}

/** Every value in effect, in the order of the schema. */
export function explainAll(config: Config, claims: readonly Claim[]): Explained[] {
  const layers = layersInEffect(config);
  const written = leavesOf(config.values)
    .filter(([[name = '']]) => layers.some(({ values }) => Object.hasOwn(values, name)))
    .flatMap(([key]) => explained(key, lookUp(layers, [key])));
  const fromCommands = ownClaims(claims)
    .filter(({ section, field }) => section === 'defaults' || !ruleAt([field.key]))
    .flatMap((claim) => implied(config, claim));
  // Two spellings of one key are one row.
  return [
    ...new Map([...written, ...fromCommands].map((row) => [identityOf(row.key), row])).values(),
  ];
}

/** The names in `.env`. All of their values count as secrets. */
export function explainDotenv({ env }: Config, paths: Paths): Explained[] {
  const source = abbreviateHome(join(paths.config, '.env'));
  return Object.entries(env).map(([name, value]) => ({
    key: ['env', name],
    value,
    layer: 'dotenv',
    source,
  }));
}

/** One value, as the command that declares it would be given it. */
export function explain(config: Config, claims: readonly Claim[], key: Key): Explained | undefined {
  const claim = claimsOn(key, ownClaims(claims)).find((it) => it.key.length === key.length);
  if (claim) {
    const found = findField(config.layers, claim.section, claim.command, claim.field.key);
    return explained(key, found)[0] ?? implied(config, claim)[0];
  }
  const rule = ruleAt(key);
  const isShort = rule?.type === 'table' && rule.shorthand;
  const [row] = explained(key, lookUp(layersInEffect(config), [key]));
  if (!row || !isShort) return row;
  const plain = valueAt(row.value, [isShort]);
  return plain === undefined ? row : explain(config, claims, [...key, isShort]);
}

/** Hides what a command declares secret, what is named like a secret, and passwords in URLs. */
export function masked(key: Key, value: unknown, claims: readonly Claim[]): unknown {
  if (Array.isArray(value)) return value.map((item) => masked(key, item, claims));
  if (isTable(value)) {
    const entries = Object.entries(value);
    return Object.fromEntries(
      entries.map(([name, it]) => [name, masked([...key, name], it, claims)]),
    );
  }
  const isFreeForm = ['any', undefined].includes(ruleAt(key)?.type) || key[0] === 'snippets';
  const names = key.slice(['settings', 'defaults'].includes(key[0] ?? '') ? 2 : 0);
  const looksSecret =
    isFreeForm && typeof value !== 'boolean' && names.some((it) => SECRET_NAME.test(fold(it)));
  if (looksSecret || key[0] === 'env' || claimsOn(key, claims).some(({ field }) => field.secret))
    return MASK;
  return typeof value === 'string' ? value.replace(URL_PASSWORD, `$1${MASK}@`) : value;
}

export function asRow(
  { key, value, ...origin }: Explained,
  claims?: readonly Claim[],
): Omit<Explained, 'key'> & { key: string } {
  return { key: formatKey(key), value: claims ? masked(key, value, claims) : value, ...origin };
}
