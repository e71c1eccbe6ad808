import type { Command } from 'commander';
import { readTimeNow } from '../display/time-now.ts';
import { doubtsAbout, freezeInWords, newsInWords, notesOnUpdate } from '../display/update-news.ts';
import { warningsOf } from '../display/warnings.ts';
import { InputError } from '../engine/model/flaws.ts';
import { updateScenario } from '../engine/model/update/update.ts';
import { SCENARIO_FORMATS } from '../formats/export/formats.ts';
import { within } from '../formats/file.ts';
import { type ImportFlags, loadForUpdate, loadSchedule, withImportOptions } from './input.ts';
import { checkOut, putScenario, tellFlights, tellWarnings } from './output.ts';
import { tell } from './terminal.ts';

interface UpdateFlags extends ImportFlags {
  schedule?: string;
  freezeUntil?: string;
  dropMissing?: boolean;
  out?: string;
}

export function addUpdate(program: Command): void {
  const command = program
    .command('update')
    .description('lay a newer list over a scenario, and print the scenario file')
    .argument('<scenario>', 'the scenario as it stands')
    .argument('<list>', 'the newer list of flights; - for standard input')
    .option('--schedule <file>', 'the schedule that has been flown so far')
    .option('--freeze-until <time>', 'the time now: pin what the schedule has before it')
    .option('--drop-missing', 'leave out the flights that the list lacks, unless their time is pinned')
    .option('--out <file>', "write it there, which may be the scenario's own file, not to standard output");
  withImportOptions(command).action(run);
}

async function run(scenarioPath: string, listPath: string, flags: UpdateFlags): Promise<void> {
  const { schedule, freezeUntil, dropMissing, out } = flags;
  if (schedule === undefined && freezeUntil !== undefined)
    throw new InputError('--freeze-until needs the schedule that was flown. Add --schedule FILE.');
  if (schedule !== undefined && freezeUntil === undefined)
    throw new InputError('--schedule needs the time now. Add --freeze-until TIME.');
  const format = out === undefined ? undefined : await checkOut(out, SCENARIO_FORMATS, listPath);
  // Only a scenario file may be replaced by its update: any other format would lose something.
  const spared = [schedule, format === 'json' || format === 'touchdown' ? undefined : scenarioPath];
  for (const path of spared)
    if (out !== undefined && path !== undefined) await checkOut(out, SCENARIO_FORMATS, path);

  const { scenario, list, notesOnNew } = await loadForUpdate(scenarioPath, listPath, flags);
  const past =
    schedule === undefined || freezeUntil === undefined
      ? undefined
      : {
          until: await within('--freeze-until', () => readTimeNow(freezeUntil, scenario, true)),
          landings: await loadSchedule(schedule, scenario, flags),
        };
  const update = await within(`updating ${scenarioPath} from ${listPath}`, () =>
    updateScenario(scenario, list, { past, dropMissing }),
  );

  const groups = newsInWords(update);
  for (const note of notesOnUpdate(scenario, update, notesOnNew)) tell(`note: ${note}`);
  const freeze = freezeInWords(update.scenario);
  if (freeze) tell(freeze);
  for (const { title, flights } of groups) tellFlights(`${title}: ${flights.length}`, flights);
  if (groups.length === 0) tell('The list changes no flight.');
  for (const doubt of doubtsAbout(scenario, update)) tell(`warning: ${doubt}`);
  tellWarnings(warningsOf(update.scenario));
  await putScenario(update.scenario, out, format);
}
