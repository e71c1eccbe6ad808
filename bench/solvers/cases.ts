import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Scenario } from '../../src/engine/model/scenario.ts';
import { importScenario } from '../../src/formats/import/import.ts';

export interface Case {
  name: string;
  path: string;
  /** For an OR-Library file. */
  runways?: number;
  /** The best known cost, if there is one; null where the case is impossible. */
  cost?: number | null;
}

export const OWN_CASES = join(import.meta.dirname, '../../test/cases');

export const scenarioOf = async ({ path, runways }: Case): Promise<Scenario> =>
  (await importScenario({ name: path, bytes: readFileSync(path) }, { runways })).scenario;

/** A scenario as a file in `scratch`. */
export function writeCase(name: string, scenario: Scenario, scratch: string): Case {
  const path = join(scratch, `${name}.json`);
  writeFileSync(path, JSON.stringify(scenario));
  return { name, path };
}

/** The cases of the nearest `best-known.csv` (file, runways, cost) or `expected.csv` (file, status, cost) in a folder. */
export function listedCases(folder: string, list: string): Case[] {
  const isOrLibrary = list === 'best-known.csv';
  const [found] = globSync(`**/${list}`, { cwd: folder })
    .filter((path) => !isOrLibrary || globSync('airland*', { cwd: join(folder, dirname(path)) }).length > 0)
    .sort((a, b) => a.length - b.length);
  if (!found) return [];
  const [, ...lines] = readFileSync(join(folder, found), 'utf8').trim().split(/\r?\n/);
  return lines.map((line) => {
    const [file, second, cost] = line.split(',');
    const runways = isOrLibrary ? Number(second) : undefined;
    return {
      name: runways ? `${parse(file).name} / ${runways}` : parse(file).name,
      path: join(folder, dirname(found), file),
      runways,
      cost: cost ? Number(cost) : null,
    };
  });
}

type Sets = Record<string, (() => { name: string; cost: number; scenario: Scenario }[]) | undefined>;

/** The cases that the folder's `outside.mjs` gives under that name, written as files to `scratch`. */
export async function outsideCases(folder: string, set: string, scratch: string): Promise<Case[]> {
  const [found] = globSync('**/outside.mjs', { cwd: folder });
  const sets = found ? ((await import(pathToFileURL(resolve(folder, found)).href)) as Sets) : {};
  return (sets[set]?.() ?? []).map(({ name, cost, scenario }) => ({
    ...writeCase(name, scenario, scratch),
    cost,
  }));
}
