/**
 * The schema, one step a version; `PRAGMA user_version` counts the steps applied.
 * A released step never changes. Add another, and a fixture under test/compat/.
 */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    command TEXT NOT NULL,
    front TEXT NOT NULL,
    status TEXT NOT NULL,
    exit_code INTEGER,
    started_at INTEGER NOT NULL,
    duration_ms INTEGER,
    cwd TEXT NOT NULL,
    input TEXT NOT NULL,
    error TEXT,
    owner TEXT NOT NULL,
    worker TEXT NOT NULL,
    output_length INTEGER NOT NULL DEFAULT 0,
    output TEXT NOT NULL DEFAULT ''
  );
  CREATE INDEX running_runs ON runs (id) WHERE status = 'running';
  CREATE TABLE usage (
    entry TEXT PRIMARY KEY,
    count INTEGER NOT NULL DEFAULT 0,
    last_used_at INTEGER NOT NULL DEFAULT 0,
    pinned_at INTEGER
  ) WITHOUT ROWID;
  CREATE TABLE queries (
    query TEXT PRIMARY KEY,
    entry TEXT NOT NULL,
    chosen_at INTEGER NOT NULL
  ) WITHOUT ROWID;
  CREATE TABLE saved_values (
    owner TEXT NOT NULL,
    key TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (owner, key)
  ) WITHOUT ROWID;
  CREATE TABLE clips (
    id INTEGER PRIMARY KEY,
    text TEXT NOT NULL UNIQUE,
    copied_at INTEGER NOT NULL
  );`,
  // Clips may be pictures, and may be pinned. The old table's pages hold copied text.
  `PRAGMA secure_delete = ON;
  ALTER TABLE clips RENAME TO text_clips;
  CREATE TABLE clips (
    id INTEGER PRIMARY KEY,
    copied_at INTEGER NOT NULL,
    pinned INTEGER NOT NULL DEFAULT 0,
    picture TEXT UNIQUE,
    width INTEGER,
    height INTEGER,
    bytes INTEGER,
    text TEXT UNIQUE,
    CHECK ((text IS NULL) <> (picture IS NULL))
  );
  INSERT INTO clips (id, text, copied_at) SELECT id, text, copied_at FROM text_clips;
  DROP TABLE text_clips;`,
  // What a run's stored input lacks, as JSON. For earlier runs, that is not known.
  'ALTER TABLE runs ADD COLUMN lost_input TEXT;',
];
