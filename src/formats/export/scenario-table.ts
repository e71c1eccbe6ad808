import { CLASS_MATRICES, operationOf, type Scenario } from '../../engine/model/scenario.ts';
import { stepsAsText } from '../import/late-steps.ts';
import { MATRIX_SETTINGS, type Setting } from '../table/setting-rows.ts';
import { ROUTE_HEADER } from '../words/header-words.ts';
import { type Cell, timeCells, withoutEmptyColumns } from './cells.ts';

/** A scenario as a list of flights, with a pair matrix beside them, and rows for all the rest. */
export function scenarioRows(scenario: Scenario): { flights: Cell[][]; settings: Cell[][] } {
  const { clock, aircraft, separation, runways, runwayGaps = [], operationGaps = [], routes = [] } = scenario;
  const { maxShift, frozenUntil, costUnit } = scenario;
  const spacings = runways.flatMap(({ id, spacings: own = [] }) =>
    own.map((spacing) => ({ id, ...spacing })),
  );
  const hasDepartures = aircraft.some(({ operation }) => operation === 'departure');
  const closures = runways.flatMap(({ id, closures: own = [] }) =>
    own.map((closure) => ({ id, ...closure })),
  );
  const timeCell = timeCells(clock, [
    ...aircraft.flatMap(({ earliest, target, latest, pin }) => [
      earliest,
      target,
      latest,
      pin?.time ?? target,
    ]),
    ...[...closures, ...spacings].flatMap(({ from, to }) => [from, to]),
    ...(frozenUntil === undefined ? [] : [frozenUntil]),
  ]);

  const per = clock ? ' per second' : '';
  const required = ['Id', 'Earliest', 'Target', 'Latest', `Early penalty${per}`, `Late penalty${per}`];
  const header = [
    required[0],
    'Callsign',
    'Aircraft type',
    'Wake class',
    'Operation',
    ROUTE_HEADER,
    ...required.slice(1),
    `Late steps${per}`,
    'Runways',
    'Pinned time',
    'Pinned runway',
    'Excluded',
  ];
  const rows = aircraft.map((plane) => [
    plane.id,
    plane.callsign,
    plane.type,
    plane.class,
    hasDepartures ? operationOf(plane) : undefined,
    plane.route,
    ...[plane.earliest, plane.target, plane.latest].map(timeCell),
    plane.earlyPenalty,
    plane.latePenalty,
    stepsAsText(plane.lateSteps ?? []),
    plane.runways?.join(' | '),
    plane.pin?.time === undefined ? undefined : timeCell(plane.pin.time),
    plane.pin?.runway,
    plane.excluded ? 'yes' : undefined,
  ]);
  const beside: Cell[][] =
    separation.by === 'pair'
      ? [aircraft.map(({ id }) => `Separation before ${id}`), ...separation.matrix]
      : [];
  const flights = withoutEmptyColumns([header, ...rows], required).map((row, at) =>
    row.concat(beside[at] ?? []),
  );

  const settings: Cell[][] = [];
  const add = (setting: Setting, ...cells: Cell[]) =>
    settings.push([setting, ...cells.filter((cell) => cell !== undefined)]);
  add('Scenario', scenario.name);
  add('Times', clock ? 'clock' : 'plain');
  if (clock) add('Origin', clock.origin);
  if (clock?.zone) add('Time zone', clock.zone);
  for (const { id, operation } of runways) add('Runway', id, operation);
  for (const { id, from, to, operation } of closures)
    add('Closure', id, timeCell(from), timeCell(to), operation);
  for (const { id, from, to, gap, operation } of spacings)
    add('Spacing', id, timeCell(from), timeCell(to), gap, operation);
  for (const { between, gap } of runwayGaps) add('Runway gap', ...between, gap);
  for (const { leader, follower, gap } of operationGaps)
    add('Operation gap', leader.runway, leader.operation, follower.runway, follower.operation, gap);
  for (const { id, gap } of routes) add('Route', id, gap);
  if (maxShift !== undefined) add('Max shift', maxShift);
  if (frozenUntil !== undefined) add('Frozen until', timeCell(frozenUntil));
  if (costUnit) add('Cost unit', costUnit);
  if (separation.by === 'class') {
    add('Classes', ...separation.classes);
    for (const { key } of CLASS_MATRICES)
      separation[key]?.forEach((gaps, at) => add(MATRIX_SETTINGS[key], separation.classes[at], ...gaps));
  }
  return { flights, settings };
}
