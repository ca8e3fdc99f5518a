import { closeSync, existsSync, openSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { codeOf, HubError, messageOf, withHint } from '../../system/errors.ts';
import { ensurePrivateDir } from '../../system/files/private-dir.ts';
import type { Paths } from '../../system/paths.ts';
import { sleepSync } from '../../system/sleep-sync.ts';
import { warn } from '../../system/warn.ts';
import { MIGRATIONS } from './migrations.ts';
import { loadAddon } from './sqlite-addon.ts';

export type Database = Sqlite.Database;

const BUSY_TIMEOUT_MS = 10_000;

/** One connection a file, kept for the life of the process. */
const connections = new Map<string, { db: Database; inode: number | undefined }>();

export function databaseFile(paths: Paths): string {
  return join(paths.data, 'hub.db');
}

function inodeOf(file: string): number | undefined {
  return statSync(file, { throwIfNoEntry: false })?.ino;
}

function versionOf(db: Database): number {
  const version = db.pragma('user_version', { simple: true }) as number;
  if (version <= MIGRATIONS.length) return version;
  const versions = `format ${version}; this one reads up to ${MIGRATIONS.length}`;
  throw new HubError('unavailable', `${db.name} is from a newer hub (${versions})`, {
    hint: 'Upgrade hub. The file is untouched.',
  });
}

/** SQLite does not wait for the lock that this takes, so first runs at once must retry. */
function switchToWal(db: Database): void {
  for (const deadline = Date.now() + BUSY_TIMEOUT_MS; ; ) {
    try {
      db.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (!codeOf(error)?.startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error;
      sleepSync(1 + Math.random() * 10);
    }
  }
}

function migrate(db: Database): void {
  switchToWal(db);
  db.transaction(() => {
    for (const step of MIGRATIONS.slice(versionOf(db))) db.exec(step);
    db.pragma(`user_version = ${MIGRATIONS.length}`);
  }).immediate();
}

function open(paths: Paths, file: string): Database {
  const nativeBinding = loadAddon() as unknown as string;
  ensurePrivateDir(paths.data);
  // SQLite gives its side files the mode of this one.
  if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));
  const db = new Sqlite(file, { nativeBinding, timeout: BUSY_TIMEOUT_MS });
  try {
    if (versionOf(db) < MIGRATIONS.length) migrate(db);
    // Each CLI process replays the log on opening, so it is kept short.
    db.exec(`PRAGMA synchronous = NORMAL; PRAGMA wal_autocheckpoint = 64;
      PRAGMA cache_size = -512`);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

export function closeStore(paths: Paths): void {
  connections.get(databaseFile(paths))?.db.close();
  connections.delete(databaseFile(paths));
}

function connect(paths: Paths): Database {
  const file = databaseFile(paths);
  const known = connections.get(file);
  // Another process may have put a damaged file aside.
  if (known && known.inode === inodeOf(file)) return known.db;
  closeStore(paths);
  const db = open(paths, file);
  connections.set(file, { db, inode: inodeOf(file) });
  return db;
}

function putAside(paths: Paths, damagedInode: number | undefined): void {
  const file = databaseFile(paths);
  if (inodeOf(file) === damagedInode) {
    const aside = `${file}.damaged-${new Date().toISOString().replace(/[:.]/g, '-')}`;
    for (const suffix of ['-wal', '-shm', '']) {
      if (existsSync(file + suffix)) renameSync(file + suffix, aside + suffix);
    }
    warn(`${file} was damaged; it is kept as ${aside}, and hub has created a new one`);
  }
  closeStore(paths);
}

/** Runs `work` on hub.db, which is opened and migrated on first use. */
export function withStore<T>(paths: Paths, work: (db: Database) => T): T {
  const file = databaseFile(paths);
  try {
    const inode = inodeOf(file);
    try {
      return work(connect(paths));
    } catch (error) {
      if (!/^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error) ?? '')) throw error;
      putAside(paths, inode);
      return work(connect(paths));
    }
  } catch (error) {
    if (error instanceof HubError || !codeOf(error)) throw error;
    throw new HubError('unavailable', `cannot use ${file}: ${messageOf(error)}`, {
      hint: 'Check that its disk has room and that its folder is writable.',
      cause: error,
    });
  }
}

/** For bookkeeping, which must never stop a command: a failure becomes a warning. */
export function tryStore<T>(paths: Paths, work: (db: Database) => T): T | undefined {
  try {
    return withStore(paths, work);
  } catch (error) {
    if (!(error instanceof HubError)) throw error;
    warn(`history is off: ${withHint(error)}`);
    return undefined;
  }
}
