import type { Command } from 'commander';
import { warningsOf } from '../display/warnings.ts';
import { SCENARIO_FORMATS } from '../formats/export/formats.ts';
import { FILE_HELP, type ImportFlags, loadScenario, withImportOptions } from './input.ts';
import { checkOut, putScenario, tellWarnings } from './output.ts';

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('turn any supported file into a scenario file')
    .argument('<file>', FILE_HELP)
    .option('--out <file>', 'write .json, .touchdown, .csv, .xlsx or .txt (OR-Library), not standard output');
  withImportOptions(command).action(run);
}

async function run(path: string, { out, ...flags }: ImportFlags & { out?: string }): Promise<void> {
  const format = out === undefined ? undefined : await checkOut(out, SCENARIO_FORMATS, path);
  const scenario = await loadScenario(path, flags);
  tellWarnings(warningsOf(scenario));
  await putScenario(scenario, out, format);
}
