import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../engine/model/flaws.ts';
import { addCheck } from './check.ts';
import { addConvert } from './convert.ts';
import { addExperiment } from './experiment/command.ts';
import { addDesktop } from './desktop.ts';
import { addServe } from './serve.ts';
import { addSolve } from './solve.ts';
import { EXIT, tell } from './terminal.ts';
import { addUpdate } from './update.ts';

const program = new Command('touchdown')
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride();

addSolve(program);
addUpdate(program);
addCheck(program);
addConvert(program);
addExperiment(program);
addServe(program);
addDesktop(program);

// A reader such as `head` may leave early, which is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(new InputError(`cannot write to standard output: ${error.message}`));
});

// Commands set `process.exitCode` and return: `process.exit` would cut piped output short.
program.parseAsync().catch(fail);

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
    return;
  }
  tell(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.ourFault;
}
