import { type Command, Option } from 'commander';
import { movesHeading, movesInWords } from '../display/update-news.ts';
import { warningsOf } from '../display/warnings.ts';
import { InputError } from '../engine/model/flaws.ts';
import {
  DEFAULT_OPTIONS,
  type Method,
  METHODS,
  type SolveOptions,
  type SolveProgress,
  type SolveResult,
} from '../engine/model/result.ts';
import type { Scenario } from '../engine/model/scenario.ts';
import { SCHEDULE_FORMATS } from '../formats/export/formats.ts';
import { positiveSeconds } from './arguments.ts';
import { FILE_HELP, type ImportFlags, loadScenario, loadSchedule, withImportOptions } from './input.ts';
import { checkOut, tellFlights, tellWarnings, writeOut } from './output.ts';
import { EXIT, print, printJson, tell } from './terminal.ts';

interface SolveFlags extends ImportFlags {
  method: Method;
  seed: string;
  timeLimit: number;
  asPublished?: boolean;
  keep?: string;
  json?: boolean;
  out?: string;
}

/** The opening run of the GA on so many takes well under a second. */
const MOST_AIRCRAFT_HERE = 1000;

export function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('find the cheapest safe schedule')
    .argument('<file>', FILE_HELP)
    .addOption(
      new Option('--method <name>', 'how to search').choices(METHODS).default(DEFAULT_OPTIONS.method),
    )
    .option('--seed <text>', 'the same seed gives the same schedule', DEFAULT_OPTIONS.seed)
    .option(
      '--time-limit <seconds>',
      'stop then, with the best so far',
      positiveSeconds,
      DEFAULT_OPTIONS.timeLimitSeconds,
    )
    .option('--keep <schedule>', 'start from that schedule, and move a flight only where that is cheaper')
    .option('--as-published', "with --method paper: leave out what we add to the paper's algorithm")
    .option('--json', 'print the result as one JSON object')
    .option('--out <file>', `also write the schedule as .${SCHEDULE_FORMATS.join(', .')}`);
  withImportOptions(command).action(run);
}

async function run(path: string, flags: SolveFlags): Promise<void> {
  const { method, seed, timeLimit: timeLimitSeconds, asPublished, out } = flags;
  if (asPublished && method !== 'paper')
    throw new InputError(
      `--as-published has no meaning for the method ${method}. Add --method paper, or leave it out.`,
    );
  const format = out === undefined ? undefined : await checkOut(out, SCHEDULE_FORMATS, path);
  const scenario = await loadScenario(path, flags);
  const keep = flags.keep === undefined ? undefined : await loadSchedule(flags.keep, scenario, flags);
  if (keep && method === 'fcfs') tell('note: fcfs goes by targets alone, so --keep changes nothing.');
  const result = await solveInTerminal(scenario, { method, seed, timeLimitSeconds, asPublished, keep });

  // Printed first, so that a file that cannot be written loses no work.
  const { history: _history, repaired: _repaired, ...fields } = result;
  const warnings = warningsOf(scenario, result.landings);
  if (flags.json) printJson({ ...fields, costUnit: scenario.costUnit, warnings });
  else print((await import('./solve-text.ts')).resultText(scenario, result, warnings, out === undefined));
  if (keep && result.cost !== null) {
    const moves = movesInWords(scenario, keep, result.landings);
    tellFlights(`${movesHeading(moves.length)}${moves.length > 0 ? ':' : '.'}`, moves);
  }
  tellWarnings(warnings);
  if (result.cost === null) process.exitCode = EXIT.noSafeSchedule;
  if (out === undefined || !format) return;
  if (result.cost === null) return tell(`note: There is no schedule, so ${out} was not written.`);
  const { exportSchedule } = await import('../formats/export/export.ts');
  await writeOut(out, await exportSchedule(scenario, result, format));
}

/** Ctrl-C goes unheard while this thread works, so it leads only a solve that hands all long work to others. */
async function solverFor({ aircraft }: Scenario, method: Method) {
  return method === 'ga' || method === 'paper' || aircraft.length > MOST_AIRCRAFT_HERE
    ? (await import('../planner/threads/solve-on-threads.ts')).solveOnThreads
    : (await import('../planner/threads/solve-here.ts')).solveHere;
}

/** Shows progress on a terminal. Ctrl-C ends the solve with its best so far. */
async function solveInTerminal(scenario: Scenario, options: SolveOptions): Promise<SolveResult> {
  const { stderr } = process;
  const show = (line: string) => stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}\x1B[K`);
  const stop = new AbortController();
  const interrupt = () => stop.abort();
  process.on('SIGINT', interrupt);
  try {
    const text = stderr.isTTY ? await import('./solve-text.ts') : undefined;
    const onProgress = text && ((progress: SolveProgress) => void show(text.progressLine(progress)));
    const solve = await solverFor(scenario, options.method);
    return await solve(scenario, options, { signal: stop.signal, onProgress });
  } finally {
    if (stderr.isTTY) show('');
    // A launcher such as npm passes the terminal's Ctrl-C on a second time, which must not cut the result short.
    if (!stop.signal.aborted) process.off('SIGINT', interrupt);
  }
}
