/** Nested tables of values, as TOML gives them. */
export type Table = Record<string, unknown>;

/** The way to a value. An index into a list is written as text. */
export type Key = readonly string[];

export function isTable(value: unknown): value is Table {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)
  );
}

/** With no prototype, an alias or command named `constructor` is one like any other. */
export function tableOf(entries: Iterable<readonly [string, unknown]> = []): Table {
  const table: Table = Object.create(null);
  for (const [name, value] of entries) table[name] = value;
  return table;
}

export function valueAt(root: unknown, key: Key): unknown {
  return key.reduce(
    (value, name) => (isTable(value) && Object.hasOwn(value, name) ? value[name] : undefined),
    root,
  );
}

export function nest(key: Key, value: unknown): unknown {
  return key.reduceRight((inner, name) => tableOf([[name, inner]]), value);
}

/** Tables merge key by key; any other value of `upper`, a list included, replaces. */
export function merge(lower: unknown, upper: unknown): unknown {
  if (upper === undefined) return lower;
  if (!isTable(lower) || !isTable(upper)) return upper;
  const merged = tableOf(Object.entries(lower));
  for (const [name, value] of Object.entries(upper)) merged[name] = merge(merged[name], value);
  return merged;
}

/** A copy of `root` with `value` at `key`, or without that key for `undefined`. */
export function withValue(root: unknown, [name, ...rest]: Key, value: unknown): unknown {
  if (name === undefined) return value;
  const table = tableOf(isTable(root) ? Object.entries(root) : []);
  table[name] = withValue(table[name], rest, value);
  if (table[name] === undefined) delete table[name];
  return table;
}

/** Every value that is not a table, with its key. */
export function leavesOf(value: unknown, key: Key = []): [Key, unknown][] {
  if (!isTable(value)) return value === undefined ? [] : [[key, value]];
  return Object.entries(value).flatMap(([name, inner]) => leavesOf(inner, [...key, name]));
}

export function startsWith(key: Key, prefix: Key): boolean {
  return prefix.every((name, index) => key[index] === name);
}

/** What `dryRun`, `dry-run`, `dry_run` and `DRY_RUN` have in common. */
export function fold(name: string): string {
  return name.replace(/[-_ .:]/g, '').toLowerCase();
}
