import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { PROOF_TOLERANCE } from '../../../src/engine/model/result.ts';
import { lpFileOf, startOf } from './lp-file.ts';
import { figureAfter, outputOf, type Peer } from './peer.ts';

export const highs: Peer = {
  name: 'HiGHS',
  version: () => /HiGHS version (\S+)/.exec(outputOf('highs', ['--version']))?.[1],
  solve(model, seconds, folder) {
    const header = 'Model status\nUnknown\n\n# Primal solution values\nFeasible\nObjective 0\n';
    const options = [
      `time_limit = ${seconds}`,
      `threads = ${availableParallelism()}`,
      'parallel = on',
      'mip_rel_gap = 0',
      `mip_abs_gap = ${PROOF_TOLERANCE}`,
    ];
    writeFileSync(join(folder, 'model.lp'), lpFileOf(model));
    writeFileSync(
      join(folder, 'start.sol'),
      `${header}# Columns ${model.variables.length}\n${startOf(model)}`,
    );
    writeFileSync(join(folder, 'highs.opt'), `${options.join('\n')}\n`);
    const args = ['--options_file', 'highs.opt', '--read_solution_file', 'start.sol', 'model.lp'];
    const log = outputOf('highs', args, folder);
    return {
      cost: figureAfter('Primal bound', log),
      bound: figureAfter('Dual bound', log) ?? 0,
      seconds: figureAfter('Timing', log)!,
    };
  },
};
