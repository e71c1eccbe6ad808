import { type Command, InvalidArgumentError, Option } from 'commander';
import { readTypedTime } from '../display/clock-typing.ts';
import { DAY } from '../display/clock-zone.ts';
import { InputError } from '../engine/model/flaws.ts';
import { LIMITS } from '../engine/model/limits.ts';
import { type Scenario, WAKE_SCHEMES } from '../engine/model/scenario.ts';
import type { Landing } from '../engine/model/schedule.ts';
import { readWhole } from '../formats/disk.ts';
import { type NamedBytes, within } from '../formats/file.ts';
import { Findings } from '../formats/findings.ts';
import { importScenario } from '../formats/import/import.ts';
import { openFile } from '../formats/open.ts';
import { CHOICES, DEFAULT_ROUTE_GAP, FIELDS, type ImportOptions } from '../formats/options.ts';
import type { ListForUpdate } from '../formats/update/read.ts';
import { wholeNumber } from './arguments.ts';
import { tell } from './terminal.ts';

export type ImportFlags = Omit<ImportOptions, 'separation'> & { separation?: string };

export const FILE_HELP = 'a scenario file, a list of flights or an OR-Library file; - for standard input';

const choice = (flags: string, help: string, choices: readonly string[]) =>
  new Option(flags, help).choices(choices);

const importOptions = () => [
  new Option('--runways <n>', 'identical, independent runways (default: 1)').argParser(
    wholeNumber(1, LIMITS.runways),
  ),
  new Option(
    '--map <field=column>',
    `a column by header or number, or none; repeatable. Fields: ${FIELDS.join(', ')}`,
  ).argParser(addMapping),
  new Option('--separation <name|file>', `${WAKE_SCHEMES.join(', ')}, or a file with a matrix`),
  new Option('--early <seconds>', 'how early a flight may go, where the list does not say').argParser(
    wholeNumber(0, LIMITS.timeSpan),
  ),
  new Option('--late <seconds>', 'how late a flight may go, where the list does not say').argParser(
    wholeNumber(0, LIMITS.timeSpan),
  ),
  choice(
    '--operation <kind>',
    'for flights of a list that does not say (default: arrival)',
    CHOICES.operation,
  ),
  choice(
    '--take-offs <place>',
    'where a row with both times takes off: here after landing, or at its origin',
    CHOICES.takeOffs,
  ),
  new Option(
    '--route-gap <seconds>',
    `between two flights on a route that the list names (default: ${DEFAULT_ROUTE_GAP})`,
  ).argParser(wholeNumber(0, LIMITS.separation)),
  new Option('--max-shift <n>', 'the most flights that one may overtake, or be overtaken by').argParser(
    wholeNumber(0, LIMITS.timeSpan),
  ),
  choice(
    '--costs <source>',
    "eurocontrol prices flights without penalties in euros; steps reads the list's own rising costs",
    CHOICES.costs,
  ),
  new Option('--unknown-class <class>', 'the wake class of a flight with no known class or type'),
  choice('--penalty-per <unit>', 'for lists with clock times (default: minute)', CHOICES.penaltyPer),
  new Option('--zone <name>', 'the zone of times without an offset, such as Europe/London (default: UTC)'),
  choice('--date-order <order>', 'whether 01/03/2026 is in March or in January', CHOICES.dateOrder),
  choice('--times <style>', 'what a bare number such as 1005 means as a time', CHOICES.times),
  new Option('--day-start <time>', 'in a list without dates, earlier times fall on the next day').argParser(
    timeOfDay,
  ),
  choice('--date-of <event>', "what a row's date is the day of, where midnight lies between", CHOICES.dateOf),
  choice('--code-shares <action>', 'for rows that are, or may be, one aircraft', CHOICES.codeShares),
  choice(
    '--duplicates <action>',
    'for a callsign due twice within 30 minutes (default: keep)',
    CHOICES.duplicates,
  ),
  choice('--decimal <mark>', 'the decimal mark, where 1,500 may mean either', CHOICES.decimal),
  new Option('--encoding <name>', 'such as utf-8 or windows-1251 (default: detected)'),
  new Option('--sheet <name|n>', "the workbook's sheet that lists the flights"),
];

export function withImportOptions(command: Command): Command {
  for (const option of importOptions()) command.addOption(option.helpGroup('Import options:'));
  return command;
}

const readNamed = async (path: string): Promise<NamedBytes> => ({
  name: path,
  bytes: await readWhole(path),
});

/** Reads a scenario from any supported file, and reports every guess and default. */
export async function loadScenario(path: string, flags: ImportFlags): Promise<Scenario> {
  const { scenario, notes } = await importScenario(await readNamed(path), await optionsIn(flags));
  for (const note of notes) tell(`note: ${note}`);
  return scenario;
}

/** The import options are for the list. They also serve a scenario that is not yet a scenario file. */
export async function loadForUpdate(
  scenarioPath: string,
  listPath: string,
  flags: ImportFlags,
): Promise<ListForUpdate & { scenario: Scenario }> {
  const [file, options] = [await readNamed(scenarioPath), await optionsIn(flags)];
  const { kind } = await within(file.name, () => openFile(file, undefined, new Findings()));
  const { scenario, notes } = await importScenario(file, kind === 'json' ? {} : options);
  const { readNewerList } = await import('../formats/update/read.ts');
  const forList = kind === 'json' ? options : { ...options, separation: undefined };
  const read = await readNewerList(await readNamed(listPath), forList, scenario);
  for (const note of notes) tell(`note: ${scenarioPath}: ${note}`);
  for (const note of read.notes) tell(`note: ${note}`);
  return { ...read, scenario };
}

async function optionsIn(flags: ImportFlags): Promise<ImportOptions> {
  const names = importOptions().map((option) => option.attributeName());
  const given = Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name)));
  return { ...given, separation: await separationIn(flags.separation) };
}

export async function loadSchedule(path: string, scenario: Scenario, flags: ImportFlags): Promise<Landing[]> {
  const { importSchedule } = await import('../formats/import/schedule.ts');
  const { encoding, dateOrder, decimal } = flags;
  const { landings, notes } = await importSchedule(await readNamed(path), scenario, {
    encoding,
    dateOrder,
    decimal,
  });
  for (const note of notes) tell(`note: ${path}: ${note}`);
  return landings;
}

async function separationIn(flag: string | undefined): Promise<ImportOptions['separation']> {
  if (flag === undefined) return undefined;
  return (
    WAKE_SCHEMES.find((scheme) => scheme === flag.toLowerCase()) ??
    readNamed(flag).catch((error: Error) => {
      throw new InputError(`--separation takes ${WAKE_SCHEMES.join(', ')} or a file; ${error.message}`);
    })
  );
}

function addMapping(text: string, map: ImportOptions['map']): ImportOptions['map'] {
  const [, name = '', column = ''] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  const key = (field: string) =>
    field
      .toLowerCase()
      .replace(/[^a-z]/g, '')
      .replace(/^runway$/, 'runways')
      .replace(/^pin$/, 'pintime');
  const field = FIELDS.find((known) => key(known) === key(name));
  if (!field)
    throw new InvalidArgumentError(`Write FIELD=COLUMN, where FIELD is one of ${FIELDS.join(', ')}.`);
  if (map?.[field] !== undefined) throw new InvalidArgumentError(`${field} is mapped already. Map it once.`);
  return { ...map, [field]: column };
}

function timeOfDay(text: string): number {
  const seconds = readTypedTime(text)?.seconds ?? DAY;
  if (seconds < DAY) return seconds;
  throw new InvalidArgumentError('Give a time of day, such as 04:00.');
}
