import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Warning } from '../display/warnings.ts';
import { InputError } from '../engine/model/flaws.ts';
import type { Scenario } from '../engine/model/scenario.ts';
import { writeWhole } from '../formats/disk.ts';
import { type Exported, formatOf, type ScenarioFormat } from '../formats/export/formats.ts';
import { writeScenarioFile } from '../formats/export/json.ts';
import { tell } from './terminal.ts';

/** The format of `--out`. What can be refused is refused now, and not after a long solve. */
export async function checkOut<Format extends string>(
  out: string,
  formats: readonly Format[],
  input: string,
): Promise<Format> {
  const format = formatOf(out, formats);
  const [folder, target, source] = await Promise.all(
    [dirname(out), out, input].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (!folder?.isDirectory())
    throw new InputError(
      `cannot write ${out}: there is no folder ${dirname(out)}. Create it, or name another.`,
    );
  if (target && source && target.ino === source.ino && target.dev === source.dev)
    throw new InputError(`--out ${out} would replace the file being read. Name another.`);
  return format;
}

export async function writeOut(out: string, { bytes, losses }: Exported): Promise<void> {
  for (const loss of losses) tell(`warning: ${loss}`);
  await writeWhole(out, bytes);
}

export function tellWarnings(warnings: readonly Warning[]): void {
  for (const { message } of warnings) tell(`warning: ${message}`);
}

/** To `--out`, or else as the scenario file on standard output. */
export async function putScenario(scenario: Scenario, out?: string, format?: ScenarioFormat): Promise<void> {
  if (out === undefined || !format) return void process.stdout.write(writeScenarioFile(scenario));
  const { exportScenario } = await import('../formats/export/export.ts');
  await writeOut(out, await exportScenario(scenario, format));
}

export function tellFlights(heading: string, flights: readonly { callsign: string; detail: string }[]): void {
  const lines = flights.map(({ callsign, detail }) =>
    `  ${callsign.padEnd(8)} ${detail}`.replaceAll('\n', ' '),
  );
  tell([heading, ...lines].join('\n'));
}
