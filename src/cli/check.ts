import type { Command } from 'commander';
import { clockFace } from '../display/clock.ts';
import { warningsOf } from '../display/warnings.ts';
import { checkSchedule } from '../engine/model/check.ts';
import { FILE_HELP, type ImportFlags, loadScenario, loadSchedule, withImportOptions } from './input.ts';
import { tellWarnings } from './output.ts';
import { EXIT, print, printJson } from './terminal.ts';

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('print the cost of a schedule, and every rule that it breaks')
    .argument('<file>', FILE_HELP)
    .argument('<schedule>', 'the schedule as CSV, Excel or JSON; - for standard input')
    .option('--json', 'print the verdict as one JSON object');
  withImportOptions(command).action(run);
}

async function run(
  path: string,
  schedulePath: string,
  flags: ImportFlags & { json?: boolean },
): Promise<void> {
  const scenario = await loadScenario(path, flags);
  const landings = await loadSchedule(schedulePath, scenario, flags);

  const { cost, faults } = checkSchedule(scenario, landings, clockFace(scenario.clock).time);
  if (faults.length > 0) process.exitCode = EXIT.noSafeSchedule;
  const warnings = warningsOf(scenario, landings);
  tellWarnings(warnings);
  if (flags.json)
    return printJson({ safe: faults.length === 0, cost, costUnit: scenario.costUnit, faults, warnings });
  const verdict =
    faults.length === 0
      ? 'Safe: no rule is broken'
      : `Unsafe: ${faults.length} broken ${faults.length > 1 ? 'rules' : 'rule'}`;
  print(
    [
      `${verdict}. Cost ${cost}${scenario.costUnit ? ` ${scenario.costUnit}` : ''}.`,
      ...faults.map(({ rule, message }) => `  ${rule}: ${message}`),
    ].join('\n'),
  );
}
