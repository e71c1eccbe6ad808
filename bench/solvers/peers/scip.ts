import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { PROOF_TOLERANCE } from '../../../src/engine/model/result.ts';
import { lpFileOf, startOf } from './lp-file.ts';
import { figureAfter, outputOf, type Peer } from './peer.ts';

export const scip: Peer = {
  name: 'SCIP',
  version: () => /SCIP version (\S+)/.exec(outputOf('scip', ['--version']))?.[1],
  solve(model, seconds, folder) {
    writeFileSync(join(folder, 'model.lp'), lpFileOf(model));
    writeFileSync(join(folder, 'start.sol'), startOf(model));
    const commands = [
      `set limits time ${seconds}`,
      `set limits absgap ${PROOF_TOLERANCE}`,
      `set parallel minnthreads ${availableParallelism()}`,
      `set parallel maxnthreads ${availableParallelism()}`,
      // Opportunistic: no thread waits for another.
      'set parallel mode 0',
      'read model.lp',
      'read start.sol',
      'concurrentopt',
      'quit',
    ];
    const log = outputOf('scip', ['-c', commands.join(' ')], folder);
    // It prints no figures if its time runs out before the search begins.
    if (log.includes('presolving was interrupted')) return { cost: null, bound: 0, seconds };
    return {
      cost: figureAfter('Primal Bound', log),
      bound: figureAfter('Dual Bound', log) ?? 0,
      seconds: figureAfter('Solving Time \\(sec\\)', log)!,
    };
  },
};
