import { spawnSync } from 'node:child_process';
import { ROOT } from './build.ts';

/** Whether SQLite keeps another process out of a database. */
export function isLockedForOthers(file: string): boolean {
  const look = `new (require('better-sqlite3'))(process.argv[1], { timeout: 0 }).pragma('user_version')`;
  const { stderr } = spawnSync(process.execPath, ['--eval', look, file], { cwd: ROOT, encoding: 'utf8' });
  return stderr.includes('SQLITE_BUSY');
}
