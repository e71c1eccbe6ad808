import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { figureAfter, outputOf, type Peer } from './peer.ts';

/** With fewer, it leaves out most of its strategies, however few the cores. */
const LEAST_WORKERS = 8;

/** OR-Tools has no program of its own on conda-forge, so a script calls it. */
const script = (args: string[]) => outputOf('python3', [join(import.meta.dirname, 'cp-sat.py'), ...args]);

export const cpSat: Peer = {
  name: 'CP-SAT',
  version: () => /^version (\S+)/m.exec(script([]))?.[1],
  solve(model, seconds, folder) {
    const path = join(folder, 'model.json');
    writeFileSync(path, JSON.stringify(model));
    const log = script([path, String(seconds), String(Math.max(LEAST_WORKERS, availableParallelism()))]);
    return {
      cost: figureAfter('cost', log),
      bound: figureAfter('bound', log) ?? 0,
      seconds: figureAfter('seconds', log)!,
    };
  },
};
