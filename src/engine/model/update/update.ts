import { InputError, validScenario } from '../flaws.ts';
import { same } from '../same.ts';
import type { Aircraft, Scenario } from '../scenario.ts';
import { versionOf } from '../version.ts';
import { withNeededMatrices } from '../wake-matrices.ts';
import { frozen, isFrozen, type Past } from './freeze.ts';
import { matchRows } from './match.ts';
import type { ListedFlight, NewerList } from './newer-list.ts';
import { updatedPairGaps } from './pair-gaps.ts';
import { isNewType, revised } from './revise.ts';

export interface UpdateChoices {
  past?: Past;
  /** Leaves out the flights that the list lacks, unless their time is pinned. */
  dropMissing?: boolean;
}

export type NewsKind =
  | 'new'
  /** Its target or its window. */
  | 'moved'
  /** Anything but its times. */
  | 'altered'
  | 'cancelled'
  /** It was left out, and the list has it. */
  | 'back'
  /** The list lacks it, and it stays. */
  | 'missing'
  | 'dropped'
  | 'go-around'
  | 'unpinned'
  /** It is frozen, and the list says that it is cancelled. */
  | 'flown'
  /** Its type is another, whose class is not known. */
  | 'unclassed';

/** One thing that an update did to a flight. A flight may have several. */
export interface FlightNews {
  kind: NewsKind;
  /** Absent for a new flight. */
  before?: Aircraft;
  after: Aircraft;
}

export interface Update {
  scenario: Scenario;
  /** In the order of the flights' targets. */
  news: FlightNews[];
  /** How many rows are of a flight that the scenario had. */
  matched: number;
}

/** Lays a newer list over a scenario, which stays as it was. Throws an `InputError` unless the result is valid. */
export function updateScenario(given: Scenario, list: NewerList, choices: UpdateChoices = {}): Update {
  const base = choices.past ? frozen(given, choices.past) : given;
  const matches = matchRows(base.aircraft, list.rows);
  const rowOf = new Map([...matches].map(([row, flight]) => [flight, row]));
  const news: FlightNews[] = [];

  const aircraft = base.aircraft.map((before) => {
    const row = rowOf.get(before);
    const { after, kinds } = row ? whenListed(base, before, row) : whenMissing(base, before, choices);
    news.push(...kinds.map((kind) => ({ kind, before, after })));
    return same(before, after) ? before : after;
  });

  // Under a pair matrix, a flight that will never come is not worth the gaps that it would need.
  const newcomers = list.rows
    .filter((row) => !matches.has(row) && !(row.given.excluded && base.separation.by === 'pair'))
    .sort((a, b) => a.asNew.target - b.asNew.target || a.asNew.id.localeCompare(b.asNew.id, 'en'));
  const ids = new Set([...aircraft.map(({ id }) => id), ...list.rows.flatMap((row) => row.given.id ?? [])]);
  for (const row of newcomers) {
    if (row.lacks) throw new InputError(`${row.place} is a new flight: ${row.lacks}`);
    const after = { ...row.asNew, id: row.given.id ?? freeId(row.asNew.id, ids) };
    aircraft.push(after);
    news.push({ kind: after.excluded ? 'cancelled' : 'new', after });
  }

  const rows = [...base.aircraft.map((flight) => rowOf.get(flight)), ...newcomers];
  const scenario = validScenario(withNeededMatrices(withRulesFor(base, aircraft, list, rows)));
  return {
    scenario: { ...scenario, version: versionOf(scenario) },
    news: news.sort((a, b) => a.after.target - b.after.target),
    matched: matches.size,
  };
}

interface UpdatedFlight {
  after: Aircraft;
  kinds: NewsKind[];
}

function whenListed(scenario: Scenario, before: Aircraft, row: ListedFlight): UpdatedFlight {
  const { frozenUntil = -Infinity } = scenario;
  const hasGone = isFrozen(scenario, before);
  if (hasGone && (row.given.target ?? -Infinity) <= frozenUntil)
    return { after: before, kinds: row.given.excluded ? ['flown'] : [] };

  const after = revised(before, row);
  const time = after.pin?.time;
  const isBack = Boolean(before.excluded) && !after.excluded;
  // A flight that was left out did not use the moment that it was pinned to.
  const isLifted =
    time !== undefined && (time < after.earliest || time > after.latest || (isBack && time < frozenUntil));
  if (isLifted) delete after.pin;

  const differs = (keys: (keyof Aircraft)[]) => keys.some((key) => !same(before[key], after[key]));
  const isPlanned = !before.excluded && !after.excluded;
  const goesAround = hasGone && isLifted && isPlanned;
  const happened: Partial<Record<NewsKind, boolean>> = {
    cancelled: !before.excluded && after.excluded,
    back: isBack,
    'go-around': goesAround,
    moved: isPlanned && !goesAround && differs(['target', 'earliest', 'latest']),
    altered: !after.excluded && (differs([...DETAILS]) || (!isLifted && differs(['pin']))),
    unpinned: isLifted,
    unclassed:
      scenario.separation.by === 'class' &&
      before.type !== undefined &&
      isNewType(before, row.given) &&
      !(row.given.class ?? row.classOfType),
  };
  return { after, kinds: (Object.keys(happened) as NewsKind[]).filter((kind) => happened[kind]) };
}

/** What a list may change besides times and pins. */
export const DETAILS = [
  'callsign',
  'type',
  'class',
  'operation',
  'route',
  'runways',
  'earlyPenalty',
  'latePenalty',
  'lateSteps',
] as const;

function whenMissing(scenario: Scenario, flight: Aircraft, { dropMissing }: UpdateChoices): UpdatedFlight {
  // A feed forgets the flights that have gone.
  if (flight.excluded || isFrozen(scenario, flight)) return { after: flight, kinds: [] };
  return dropMissing && flight.pin?.time === undefined
    ? { after: { ...flight, excluded: true }, kinds: ['dropped'] }
    : { after: flight, kinds: ['missing'] };
}

function freeId(wanted: string, taken: Set<string>): string {
  let id = wanted;
  for (let count = 2; taken.has(id); count++) id = `${wanted}#${count}`;
  taken.add(id);
  return id;
}

/** The scenario with these flights, and the routes and gaps that they need. `rows` holds the row of each. */
function withRulesFor(
  base: Scenario,
  aircraft: Aircraft[],
  { routes, pairGaps, maxShift, rows: all }: NewerList,
  rows: (ListedFlight | undefined)[],
): Scenario {
  const { aircraft: before, ...rules } = base;
  const added = routes.filter(({ id }) => aircraft.some(({ route }) => route === id));
  if (added.length > 0) rules.routes = [...(rules.routes ?? []), ...added];
  if (maxShift !== undefined) rules.maxShift = maxShift;
  if (rules.separation.by === 'pair') {
    const places = new Map(all.map((row, at) => [row, at]));
    const listed = { matrix: pairGaps, rowOf: rows.map((row) => row && places.get(row)) };
    const matrix = updatedPairGaps({ aircraft: before, matrix: rules.separation.matrix }, aircraft, listed);
    rules.separation = { by: 'pair', matrix };
  }
  return { ...rules, aircraft };
}
