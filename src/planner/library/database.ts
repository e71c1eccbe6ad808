import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { reserveForLibrary } from '../../formats/disk.ts';
import { MIGRATIONS } from './migrations.ts';
import { teachLabels } from './run-labels.ts';
import { explained, StorageError } from './storage-error.ts';

/** "TDWN", in the file's header. */
const APPLICATION_ID = 0x5444574e;

/** Long enough for a copy that is just quitting to let go. */
const LOCK_WAIT_MS = 2000;

/** Opens a library for this process alone, creating or upgrading it. One that we cannot use is left untouched. */
export function openDatabase(file: string, migrations = MIGRATIONS): Database {
  let database: Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    for (const path of [dirname(file), file].filter(existsSync)) accessSync(path, constants.W_OK);
    database = connectAlone(file);
    // The system drops this lock when the process ends, however it ends.
    database.pragma('locking_mode = EXCLUSIVE');
    const version = checkedVersion(database, file, migrations);
    database.pragma('journal_mode = WAL');
    // Under WAL, better-sqlite3 by default lets a power cut take back the last commits.
    database.pragma('synchronous = FULL');
    database.pragma('fullfsync = ON');
    if (version > 0 && version < migrations.length) copyTo(database, `${file}.version-${version}.backup`);
    migrate(database, version, migrations);
    return database;
  } catch (error) {
    database?.close();
    throw explained(error, file);
  }
}

/**
 * On Linux and macOS a process loses its locks on a file once any part of it closes that file, as Chromium does
 * when a page is handed it. So other copies of Touchdown are also kept out by a lock on an empty file beside it.
 */
function connectAlone(file: string): Database {
  const lock = new Sqlite(`${file}.lock`, { timeout: LOCK_WAIT_MS });
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    const database = new Sqlite(file, { timeout: LOCK_WAIT_MS });
    const release = reserveForLibrary([file, `${file}-wal`, lock.name]);
    const close = database.close.bind(database);
    database.close = () => {
      close();
      release();
      lock.close();
      return database;
    };
    return database;
  } catch (error) {
    lock.close();
    throw error;
  }
}

/** The schema version of a sound library that we can read; 0 for an empty file. */
export function checkedVersion(database: Database, name: string, migrations = MIGRATIONS): number {
  const read = (pragma: string) => database.pragma(pragma, { simple: true });
  if (read('schema_version') === 0) return 0;
  if (read('application_id') !== APPLICATION_ID) throw new StorageError('damaged', name);
  const version = read('user_version') as number;
  if (version > migrations.length) throw new StorageError('newer', name);
  if (read('quick_check(1)') !== 'ok') throw new StorageError('damaged', name);
  return version;
}

/** All the missing steps, or none. With none missing it writes nothing, so a library opens on a full disk. */
export function migrate(database: Database, version: number, migrations = MIGRATIONS): void {
  if (version === migrations.length) return;
  teachLabels(database);
  database
    .transaction(() => {
      for (const step of migrations.slice(version)) database.exec(step);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${migrations.length}`);
    })
    .exclusive();
}

/** Makes way for a new library by renaming this one, and returns its new name. */
export function setAside(file: string): string {
  const aside = `${file}.${new Date().toISOString().replace(/\D/g, '')}.damaged`;
  for (const suffix of ['-wal', '']) if (existsSync(file + suffix)) renameSync(file + suffix, aside + suffix);
  return aside;
}

function copyTo(database: Database, file: string): void {
  rmSync(file, { force: true });
  database.prepare('VACUUM INTO ?').run(file);
}
