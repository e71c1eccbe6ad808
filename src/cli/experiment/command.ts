import { extname } from 'node:path';
import { Argument, type Command, InvalidArgumentError } from 'commander';
import { STUDY_NAMES, type StudyName } from '../../engine/experiments/studies.ts';
import { wholeNumber } from '../arguments.ts';
import type { ExperimentFlags } from './experiment.ts';

export function addExperiment(program: Command): void {
  program
    .command('experiment')
    .description("repeat the paper's reliability studies of the GA")
    .addArgument(new Argument('[studies...]', 'which to run; all by default').choices(STUDY_NAMES))
    .option(
      '--runs <count>',
      'runs per setting and problem; the paper made 500',
      wholeNumber(1, 1_000_000),
      50,
    )
    .option('--seed <text>', 'the same seed gives the same tables', '1')
    .option('--problems <names>', 'only these test problems, such as g06,g07', addNames)
    .option('--json', 'print the findings as JSON')
    .option('--out <file>', 'write a .csv table or an .svg plot; may be repeated', addFile)
    .action(async (studies: StudyName[], flags: ExperimentFlags) => {
      const { experiment } = await import('./experiment.ts');
      await experiment(studies.length > 0 ? [...new Set(studies)] : STUDY_NAMES, flags);
    });
}

function addNames(list: string, earlier: string[] = []): string[] {
  return [...earlier, ...list.split(',').map((name) => name.trim().toLowerCase())];
}

function addFile(path: string, earlier: string[] = []): string[] {
  if (['.csv', '.svg'].includes(extname(path).toLowerCase())) return [...earlier, path];
  throw new InvalidArgumentError('End the name with .csv or .svg.');
}
