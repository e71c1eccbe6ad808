// Finds a Node 24. It is not a dependency, since npm would link it over the `node` of whoever depends on us.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const { optionalDependencies: builds } = createRequire(import.meta.url)('./node-24/package.json');
const isWindows = process.platform === 'win32';
const MOST_FETCH_MS = 10 * 60_000;

/** The checkout's own, or one that npm fetches once into the user's cache. Undefined if there is none to be had. */
export function findNode() {
  const platform = `${isWindows ? 'win' : process.platform}-${process.arch}`;
  const name = Object.keys(builds).find((build) => build.endsWith(`-${platform}`));
  if (!name) return undefined;
  const nodeIn = (folder) => join(folder, 'node_modules', name, 'bin', isWindows ? 'node.exe' : 'node');

  const own = nodeIn(fileURLToPath(new URL('..', import.meta.url)));
  if (existsSync(own)) return own;
  const caches =
    (isWindows ? process.env.LOCALAPPDATA : process.env.XDG_CACHE_HOME) || join(homedir(), '.cache');
  const cached = join(caches, 'touchdown', `${name}-${builds[name]}`);
  if (!existsSync(nodeIn(cached))) fetchInto(cached, name);
  return existsSync(nodeIn(cached)) ? nodeIn(cached) : undefined;
}

/** The folder appears whole or not at all. */
function fetchInto(folder, name) {
  console.error(`Fetching Node ${builds[name]} with npm, once, into ${folder}...`);
  let partial;
  try {
    mkdirSync(dirname(folder), { recursive: true });
    partial = mkdtempSync(`${folder}.partial-`);
    writeFileSync(join(partial, 'package.json'), JSON.stringify({ dependencies: { [name]: builds[name] } }));
    const install = 'npm install --prefix . --ignore-scripts --no-audit --no-fund --prefer-offline';
    const { status } = spawnSync(install, {
      cwd: partial,
      shell: true,
      stdio: 'ignore',
      timeout: MOST_FETCH_MS,
    });
    if (status === 0) renameSync(partial, folder);
  } catch {
    // The cache cannot be written, or another copy has just filled it. The caller looks again.
  }
  if (partial) rmSync(partial, { recursive: true, force: true });
}
