// What a run is called: by what changed since the plan before it, until it is renamed.
import { same } from '../engine/model/same.ts';
import { type Aircraft, callsignOf, type Runway, type Scenario } from '../engine/model/scenario.ts';
import { RULE_NAMES } from './airport-rules.ts';
import { clockFace } from './clock.ts';
import { named } from './names.ts';
import { capitalised } from './operation-words.ts';

export const LONGEST_RUN_NAME = 120;
const MOST_CHANGES_NAMED = 3;

/** A run that was stored without a name goes by its number. */
export const runTitle = ({ name, number }: { name: string; number: number }): string =>
  name || `Run ${number}`;

/** "Pinned ABX101", or "Closed 27L, added 3 flights". */
export function changesInWords(before: Scenario | undefined, after: Scenario): string {
  if (!before) return 'First plan';
  const changes = [...ruleChanges(before, after), ...runwayChanges(before, after)];
  // A new clock restates every time, which is no change to any one flight.
  if (before.clock?.origin === after.clock?.origin) changes.push(...flightChanges(before, after));
  const more = changes.length > MOST_CHANGES_NAMED ? ' and more' : '';
  return capitalised(changes.slice(0, MOST_CHANGES_NAMED).join(', ') + more) || 'Solved again';
}

function ruleChanges(before: Scenario, after: Scenario): string[] {
  const differs = (key: 'runwayGaps' | 'operationGaps' | 'routes') =>
    !same(before[key] ?? [], after[key] ?? []);
  const { frozenUntil, maxShift, separation, aircraft } = after;
  const fairOrder = RULE_NAMES.maxShift.toLowerCase();
  // A pair matrix grows and shrinks with the list.
  const followsList = separation.by === 'pair' && before.aircraft.length !== aircraft.length;
  return [
    frozenUntil !== before.frozenUntil &&
      (frozenUntil === undefined
        ? 'lifted the freeze'
        : `frozen until ${clockFace(after.clock).short(frozenUntil)}`),
    maxShift !== before.maxShift &&
      (maxShift === undefined ? `lifted ${fairOrder}` : `set ${fairOrder} to ${maxShift}`),
    !followsList && !same(before.separation, separation) && 'changed the separation',
    (differs('runwayGaps') || differs('operationGaps')) && 'changed the gaps between runways',
    differs('routes') && 'changed the routes',
    !same(before.clock, after.clock) && 'changed the clock',
  ].filter((change) => change !== false);
}

function runwayChanges(before: Scenario, after: Scenario): string[] {
  const lacking = (one: Scenario, other: Scenario) =>
    one.runways.filter(({ id }) => !other.runways.some((runway) => runway.id === id));
  return [
    ...lacking(after, before).map(({ id }) => `added runway ${id}`),
    ...lacking(before, after).map(({ id }) => `removed runway ${id}`),
    ...after.runways.flatMap((runway) => {
      const was = before.runways.find(({ id }) => id === runway.id);
      return was ? changesOfRunway(was, runway) : [];
    }),
  ];
}

function changesOfRunway(was: Runway, is: Runway): string[] {
  const name = named('runway', is.id);
  const closures = ({ closures = [] }: Runway) => closures.filter(({ operation }) => !operation);
  const modes = ({ operation, closures = [] }: Runway) => [
    operation,
    closures.filter((closure) => closure.operation),
  ];
  function periodChange(noun: string, old: unknown[] = [], now: unknown[] = []) {
    const verb = now.length > old.length ? 'added' : now.length < old.length ? 'removed' : 'changed';
    return same(old, now) ? [] : [`${verb} a ${noun} on ${name}`];
  }
  return [
    ...periodChange('closure', closures(was), closures(is)),
    ...periodChange(RULE_NAMES.spacing.toLowerCase(), was.spacings, is.spacings),
    ...(same(modes(was), modes(is)) ? [] : [`changed the use of ${name}`]),
  ];
}

function flightChanges(before: Scenario, after: Scenario): string[] {
  const [was, is] = [before, after].map(({ aircraft }) => new Map(aircraft.map((one) => [one.id, one])));
  const isNewFreeze = after.frozenUntil !== before.frozenUntil;
  const frozenUntil = Math.max(after.frozenUntil ?? -Infinity, before.frozenUntil ?? -Infinity);
  const byVerb = new Map<string, Aircraft[]>();
  for (const [id, flight] of new Map([...was, ...is])) {
    const [old, now] = [was.get(id), is.get(id)];
    const verb = !old ? 'added' : !now ? 'removed' : verbFor(old, now);
    // The freeze is named already, and these pins are how it is made.
    const pinTime = (flight.pin ?? old?.pin)?.time ?? Infinity;
    if (!verb || (isNewFreeze && verb.endsWith('pinned') && pinTime < frozenUntil)) continue;
    if (!byVerb.has(verb)) byVerb.set(verb, []);
    byVerb.get(verb)!.push(flight);
  }
  return [...byVerb].map(
    ([verb, flights]) =>
      `${verb} ${flights.length > 1 ? `${flights.length} flights` : named('aircraft', callsignOf(flights[0]))}`,
  );
}

/** The weightiest of a flight's changes. */
function verbFor(old: Aircraft, now: Aircraft): string | undefined {
  if (!old.excluded !== !now.excluded) return now.excluded ? 'left out' : 'put back';
  if (!same(old.pin, now.pin)) return now.pin ? 'pinned' : 'unpinned';
  if (old.target !== now.target) return 'moved the target of';
  if (old.earliest !== now.earliest || old.latest !== now.latest) return 'changed the window of';
  return same(old, now) ? undefined : 'edited';
}
