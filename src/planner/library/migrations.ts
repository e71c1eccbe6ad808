/** The schema, oldest step first. A database's `user_version` counts the steps taken. Only ever append. */
export const MIGRATIONS: readonly string[] = [
  // The large columns come last, so that a list never reads through them. A BLOB is gzipped JSON.
  `CREATE TABLE scenario (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     revision INTEGER NOT NULL,
     name TEXT NOT NULL,
     aircraft_count INTEGER NOT NULL,
     updated_at TEXT NOT NULL,
     deleted INTEGER NOT NULL DEFAULT 0,
     draft TEXT NOT NULL
   ) STRICT;
   CREATE TABLE run (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     scenario_id INTEGER NOT NULL REFERENCES scenario,
     finished_at TEXT NOT NULL,
     status TEXT NOT NULL,
     cost REAL,
     bound REAL NOT NULL,
     method TEXT NOT NULL,
     elapsed_ms REAL NOT NULL,
     result BLOB NOT NULL,
     scenario BLOB NOT NULL
   ) STRICT;
   CREATE INDEX run_by_scenario ON run (scenario_id);
   -- Each library counts from its own number, so a tab that reconnects to another can overwrite nothing there.
   INSERT INTO sqlite_sequence VALUES ('scenario', random() & 0xffffffffff), ('run', random() & 0xffffffffff);`,
  // No table changes. Release 1.0 reads a stored scenario without a look at its version, and would plan it without
  // its newer rules. Counting this step makes it refuse the library instead.
  '-- Scenarios may be of version 2.',
  // A table of its own, since columns added to `run` would lie behind its large ones.
  `CREATE TABLE run_label (
     run_id INTEGER PRIMARY KEY REFERENCES run,
     number INTEGER NOT NULL,
     name TEXT NOT NULL,
     cost_unit TEXT NOT NULL,
     thin_gap INTEGER NOT NULL
   ) STRICT;
   WITH old AS MATERIALIZED (SELECT id, scenario_id, labels_of(scenario) AS labels FROM run)
   INSERT INTO run_label
     SELECT id, row_number() OVER (PARTITION BY scenario_id ORDER BY id), '', labels ->> 'costUnit', labels ->> 'thinGap'
     FROM old;`,
];
