import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const { packages } = JSON.parse(readFileSync(new URL('../package-lock.json', import.meta.url), 'utf8'));

test('the lock file keeps npm 10 from compiling SQLite, which would need Python', () => {
  const remedy = '`npm install` strips this. Put "gypfile": false back in its entry in package-lock.json';
  expect(packages['node_modules/better-sqlite3'].gypfile, remedy).toBe(false);
});
