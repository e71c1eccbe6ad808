import { InputError, validScenario } from '../../engine/model/flaws.ts';
import { operationOf, type Scenario } from '../../engine/model/scenario.ts';
import type { NewerList } from '../../engine/model/update/newer-list.ts';
import { lettersOf, schemeOf } from '../../engine/model/wake.ts';
import { type NamedBytes, within } from '../file.ts';
import { Findings } from '../findings.ts';
import { type Reading, readByKind } from '../import/import.ts';
import { openList } from '../import/list-file.ts';
import { type ImportPreview, previewOf } from '../import/preview.ts';
import type { ImportOptions } from '../options.ts';
import { rebaser } from './rebase.ts';
import { readRows } from './rows.ts';

export interface ListForUpdate {
  list: NewerList;
  /** The defaults that matter only if some flight is new. */
  notesOnNew: string[];
}

/** Without `list`, the preview says why the file cannot be read. */
export type UpdatePreview = Omit<ImportPreview, 'draft'> & Partial<ListForUpdate>;

/** Reads any supported file in a scenario's zone, date and separation scheme, or throws an `InputError`. */
export function readNewerList(
  file: NamedBytes,
  options: ImportOptions,
  scenario: Scenario,
): Promise<ListForUpdate & { notes: string[] }> {
  const found = new Findings();
  return within(file.name, async () => ({
    ...(await read(file, options, scenario, { found })),
    notes: found.notes,
  }));
}

/** As `readNewerList`, but it says how far it got in place of a refusal. */
export async function previewUpdate(
  file: NamedBytes,
  options: ImportOptions,
  scenario: Scenario,
): Promise<UpdatePreview> {
  const reading: Reading = { found: new Findings() };
  try {
    const whole = await read(file, options, scenario, reading);
    return { ...previewOf(reading), ...whole };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...previewOf(reading), refusal: reading.found.problems.length > 0 ? undefined : error.message };
  }
}

async function read(
  file: NamedBytes,
  { maxShift, separation, ...options }: ImportOptions,
  scenario: Scenario,
  reading: Reading,
): Promise<ListForUpdate> {
  const { found } = reading;
  refuseOtherSeparation(separation, scenario);
  const defaults = new Findings();
  const source = await readByKind(file, options, reading, async (sheets) => {
    const inScheme = { ...options, separation: schemeOf(scenario.separation) };
    const { list } = await openList(sheets, inScheme, found, reading, scenario);
    return readRows(list, scenario, defaults);
  });
  const list = 'rows' in source ? source : listOfScenario(validScenario(source), scenario, found);
  return { list: { ...list, maxShift }, notesOnNew: defaults.notes };
}

/** A separation that is asked for and not applied would mislead on safety. */
function refuseOtherSeparation(asked: ImportOptions['separation'], { separation }: Scenario): void {
  const agrees =
    typeof asked === 'string' &&
    separation.by === 'class' &&
    (separation.preset?.scheme ?? asked) === asked &&
    separation.classes.every((letter) => lettersOf(asked).includes(letter));
  if (asked !== undefined && !agrees)
    throw new InputError("the list is read in the scenario's own separation. Leave out --separation.");
}

/** Another scenario gives everything about its flights, and nothing else. */
function listOfScenario(newer: Scenario, scenario: Scenario, found: Findings): NewerList {
  const [own, theirs] = [scenario, newer].map(({ separation }) => schemeOf(separation));
  if (own && theirs && lettersOf(own).toSorted().join() !== lettersOf(theirs).toSorted().join())
    throw new InputError(
      "its classes are of another scheme than the scenario's. Give a list with aircraft types.",
    );
  found.note("Only the file's flights were read: the scenario keeps its runways and rules.");
  const targets = newer.aircraft.map(({ target }) => target);
  const rebased = rebaser(newer.clock, targets, scenario, found);
  const rows = newer.aircraft.map((flight, at) => {
    const asNew = {
      ...flight,
      earliest: rebased(flight.earliest),
      target: rebased(flight.target),
      latest: rebased(flight.latest),
      ...(flight.pin?.time !== undefined && { pin: { ...flight.pin, time: rebased(flight.pin.time) } }),
    };
    return { place: `aircraft ${at + 1}`, given: asNew, asNew, soughtAs: operationOf(flight) };
  });
  return {
    rows,
    routes: newer.routes?.filter(({ id }) => !scenario.routes?.some((route) => route.id === id)) ?? [],
    pairGaps: newer.separation.by === 'pair' ? newer.separation.matrix : undefined,
  };
}
