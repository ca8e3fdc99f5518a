/** What a vault holds, and every change to it. Paths here have been through `parsePath`. */
import { HubError } from '../../system/errors.ts';
import { didYouMean } from '../../system/nearest.ts';
import { isWithin, parsePath } from './path.ts';

export const MAX_VALUE_BYTES = 1024 * 1024;

export interface Version {
  value: string;
  /** ISO 8601, in UTC. */
  savedAt: string;
}

/** Each path's versions, oldest first. A path can hold a value and have others below it. */
export type Secrets = Map<string, Version[]>;

/** Sorted. */
export function pathsOf(secrets: Secrets, folder?: string): string[] {
  return [...secrets.keys()].filter((path) => !folder || isWithin(path, folder)).sort();
}

function notFound(secrets: Secrets, path: string): HubError {
  const [below] = pathsOf(secrets, path);
  if (below !== undefined) {
    return new HubError('failed', `'${path}' is a folder, with no value of its own`, {
      hint: `Name a secret in it, such as '${below}'.`,
    });
  }
  return new HubError('failed', `the vault has no secret '${path}'`, {
    hint: didYouMean(path, secrets.keys()) ?? "'hub secret list' shows what it has.",
  });
}

/** The paths at and below `folder`, of which there must be one. */
export function subtreeOf(secrets: Secrets, folder: string): string[] {
  const paths = pathsOf(secrets, folder);
  if (paths.length === 0) throw notFound(secrets, folder);
  return paths;
}

export function versionsOf(secrets: Secrets, path: string): Version[] {
  const versions = secrets.get(path);
  if (!versions) throw notFound(secrets, path);
  return versions;
}

/** Versions count from 1; the default is the newest. */
export function valueAt(secrets: Secrets, path: string, version?: number): string {
  const versions = versionsOf(secrets, path);
  const found = versions[(version ?? versions.length) - 1];
  if (found) return found.value;
  throw new HubError('failed', `'${path}' has no version ${version}`, {
    hint: `Its newest is ${versions.length}.`,
  });
}

export type Effect = 'added' | 'updated' | 'unchanged';

export function setValue(secrets: Secrets, path: string, value: string): Effect {
  if (Buffer.byteLength(value) > MAX_VALUE_BYTES) {
    throw new HubError('usage', `the value for '${path}' is larger than 1 MiB`);
  }
  const earlier = secrets.get(path) ?? [];
  if (earlier.at(-1)?.value === value) return 'unchanged';
  secrets.set(path, [...earlier, { value, savedAt: new Date().toISOString() }]);
  return earlier.length === 0 ? 'added' : 'updated';
}

/** Removes a secret with all its versions, and with `recursive` everything below it. */
export function remove(secrets: Secrets, path: string, recursive: boolean): void {
  const subtree = subtreeOf(secrets, path);
  if (!recursive && !secrets.has(path)) {
    throw new HubError('failed', `'${path}' is a folder`, {
      hint: 'Add --recursive to remove all that is in it.',
    });
  }
  for (const doomed of recursive ? subtree : [path]) secrets.delete(doomed);
}

/** Moves a secret or a folder, versions and all. It never replaces another secret. */
export function move(secrets: Secrets, from: string, to: string): void {
  const moves = subtreeOf(secrets, from).map((source) => ({
    source,
    target: parsePath(to + source.slice(from.length)),
    versions: versionsOf(secrets, source),
  }));
  const clash = moves.find(({ target }) => secrets.has(target) && !isWithin(target, from));
  if (clash) {
    throw new HubError('failed', `'${clash.target}' already exists`, {
      hint: 'Move or remove it first.',
    });
  }
  for (const { source } of moves) secrets.delete(source);
  for (const { target, versions } of moves) secrets.set(target, versions);
}
