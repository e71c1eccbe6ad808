import { LIMITS } from './limits.ts';
import {
  callsignOf,
  CLASS_MATRICES,
  type Draft,
  type MatrixKey,
  neededMatrices,
  type Scenario,
} from './scenario.ts';
import {
  amountFault,
  countFault,
  gapFault,
  nameFault,
  operationFault,
  orderFault,
  shiftFault,
  stepsFault,
  timeFault,
  unknownFault,
} from './value-faults.ts';

/** One reason why a draft is not yet a valid scenario. */
export interface Flaw {
  /** Where it is, such as `['aircraft', 3, 'latest']`. */
  path: (string | number)[];
  /** That place in words. */
  place: string;
  /** The value and the remedy. */
  reason: string;
}

type Path = Flaw['path'];

/** Bad input, with a message for the person who gave it. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Returns the draft as a scenario, or throws an {@link InputError} that names its first flaw. */
export function validScenario(draft: Draft): Scenario {
  const [flaw] = flawsOf(draft);
  if (flaw) throw new InputError(`${flaw.place}: ${flaw.reason}`);
  return draft as Scenario;
}

/** Everything that makes a draft invalid. A valid scenario may still be impossible. */
export function* flawsOf(draft: Draft): Generator<Flaw> {
  const most = draft.separation.by === 'pair' ? LIMITS.aircraftUnderPairMatrix : LIMITS.aircraft;
  if (draft.aircraft.length > most) {
    const reason = `there are ${draft.aircraft.length}, and the limit is ${most} with separation by ${draft.separation.by}. Split the scenario.`;
    yield { path: ['aircraft'], place: 'aircraft', reason };
  }
  yield* runwayFlaws(draft);
  yield* dependenceFlaws(draft);
  yield* dayFlaws(draft);
  yield* separationFlaws(draft);
  yield* aircraftFlaws(draft);
  yield* spanFlaws(draft);
}

function* runwayFlaws({ runways }: Draft): Generator<Flaw> {
  if (runways.length === 0 || runways.length > LIMITS.runways) {
    const reason = `there are ${runways.length}. Give 1 to ${LIMITS.runways} runways.`;
    yield { path: ['runways'], place: 'runways', reason };
  }
  const ids = new Set<string>();
  for (const [at, { id, operation, closures = [], spacings = [] }] of runways.entries()) {
    const place = `runway ${at + 1} (${id})`;
    yield* flawIf(nameFault(id, ids), ['runways', at, 'id'], place);
    yield* flawIf(operationFault(operation), ['runways', at, 'operation'], `${place}, operation`);
    for (const [key, noun, periods, most] of [
      ['closures', 'closure', closures, LIMITS.closuresPerRunway],
      ['spacings', 'spacing', spacings, LIMITS.spacingsPerRunway],
    ] as const) {
      yield* flawIf(countFault(periods.length, most, key), ['runways', at, key], place);
      for (const [nth, period] of periods.entries()) {
        const faults = {
          from: timeFault(period.from),
          to: timeFault(period.to) ?? orderFault(period.from, period.to, 'start'),
          gap: key === 'spacings' ? gapFault(spacings[nth].gap) : undefined,
          operation: operationFault(period.operation),
        };
        for (const [field, fault] of Object.entries(faults))
          yield* flawIf(fault, ['runways', at, key, nth, field], `${place}, ${noun} ${nth + 1}, ${field}`);
      }
    }
  }
}

function* dependenceFlaws({ runways, runwayGaps = [], operationGaps = [] }: Draft): Generator<Flaw> {
  const ids = new Set(runways.map(({ id }) => id));
  const pairFault = (one: string, other: string) =>
    one === other
      ? `"${one}" is paired with itself. Name two runways.`
      : (unknownFault(one, ids, 'runway') ?? unknownFault(other, ids, 'runway'));
  for (const [at, { between, gap }] of runwayGaps.entries()) {
    const place = `runway gap ${at + 1}`;
    yield* flawIf(pairFault(...between), ['runwayGaps', at, 'between'], place);
    yield* flawIf(gapFault(gap), ['runwayGaps', at, 'gap'], place);
  }
  for (const [at, { leader, follower, gap }] of operationGaps.entries()) {
    const place = `operation gap ${at + 1}`;
    const fault =
      pairFault(leader.runway, follower.runway) ??
      operationFault(leader.operation ?? '') ??
      operationFault(follower.operation ?? '');
    yield* flawIf(fault, ['operationGaps', at, 'follower'], place);
    if (gap !== 'separation') yield* flawIf(gapFault(gap), ['operationGaps', at, 'gap'], place);
  }
}

/** The rules that hold across all runways. */
function* dayFlaws({ routes = [], maxShift, frozenUntil }: Draft): Generator<Flaw> {
  const ids = new Set<string>();
  yield* flawIf(countFault(routes.length, LIMITS.routes, 'routes'), ['routes'], 'the scenario');
  for (const [at, { id, gap }] of routes.entries()) {
    const place = `route ${at + 1} (${id})`;
    yield* flawIf(nameFault(id, ids), ['routes', at, 'id'], place);
    yield* flawIf(gapFault(gap), ['routes', at, 'gap'], place);
  }
  if (maxShift !== undefined) yield* flawIf(shiftFault(maxShift), ['maxShift'], 'maxShift');
  if (frozenUntil !== undefined) yield* flawIf(timeFault(frozenUntil), ['frozenUntil'], 'frozenUntil');
}

function* separationFlaws({ separation, aircraft }: Draft): Generator<Flaw> {
  if (separation.by === 'pair')
    return yield* matrixFlaws(separation.matrix, 'matrix', aircraft.length, 'aircraft');
  const size = separation.classes.length;
  if (size > LIMITS.classes) {
    const reason = `there are ${size}, and the limit is ${LIMITS.classes}. Join some.`;
    yield { path: ['separation', 'classes'], place: 'separation classes', reason };
  }
  const names = new Set<string>();
  for (const [at, name] of separation.classes.entries()) {
    yield* flawIf(nameFault(name, names), ['separation', 'classes', at], `separation class ${at + 1}`);
  }
  const needed = neededMatrices(aircraft).map(({ key }) => key);
  for (const { leader, follower, key } of CLASS_MATRICES) {
    const matrix = separation[key];
    if (matrix) yield* matrixFlaws(matrix, key, size, 'class');
    else if (needed.includes(key)) {
      const reason = `it is missing. Give the gaps for ${follower}s behind ${leader}s, a row for each class.`;
      yield { path: ['separation', key], place: `separation ${key}`, reason };
    }
  }
}

function* matrixFlaws(
  matrix: (number | string)[][],
  key: MatrixKey,
  size: number,
  by: 'aircraft' | 'class',
): Generator<Flaw> {
  const wanted = `Give ${size}, one for each ${by}.`;
  if (matrix.length !== size)
    yield {
      path: ['separation', key],
      place: `separation ${key}`,
      reason: `it has ${matrix.length} rows. ${wanted}`,
    };
  for (const [row, gaps] of matrix.entries()) {
    const path = ['separation', key, row];
    const place = `separation ${key}, row ${row + 1}`;
    if (gaps.length !== size) yield { path, place, reason: `it has ${gaps.length} values. ${wanted}` };
    for (let column = 0; column < gaps.length; column++) {
      const reason = by === 'aircraft' && row === column ? undefined : gapFault(gaps[column]);
      if (reason) yield { path: [...path, column], place: `${place}, column ${column + 1}`, reason };
    }
  }
}

function* aircraftFlaws({ aircraft, runways, routes = [], separation }: Draft): Generator<Flaw> {
  const routeIds = new Set(routes.map(({ id }) => id));
  const ids = new Set<string>();
  const runwayIds = new Set(runways.map(({ id }) => id));
  const classes = separation.by === 'class' ? new Set(separation.classes) : undefined;
  for (const [at, plane] of aircraft.entries()) {
    const { pin } = plane;
    // A window is filled in from its target, so a blank one waits for an unread target to be put right.
    const isTargetUnread = typeof plane.target === 'string' && plane.target !== '';
    const edgeFault = (edge: number | string) =>
      isTargetUnread && edge === '' ? undefined : timeFault(edge);
    const faults: [field: string, fault: string | undefined][] = [
      ['id', nameFault(plane.id, ids)],
      ['class', classes && unknownFault(plane.class, classes, 'class')],
      ['operation', operationFault(plane.operation)],
      ['route', plane.route === undefined ? undefined : unknownFault(plane.route, routeIds, 'route')],
      ['earliest', edgeFault(plane.earliest)],
      ['target', timeFault(plane.target)],
      ['latest', edgeFault(plane.latest) ?? orderFault(plane.earliest, plane.latest, 'earliest time')],
      ['earlyPenalty', amountFault(plane.earlyPenalty, LIMITS.penalty)],
      ['latePenalty', amountFault(plane.latePenalty, LIMITS.penalty)],
      ['lateSteps', plane.lateSteps && stepsFault(plane.lateSteps, plane.latePenalty)],
      ['runways', plane.runways?.map((id) => unknownFault(id, runwayIds, 'runway')).find(Boolean)],
      ['pin.time', pin?.time === undefined ? undefined : timeFault(pin.time)],
      ['pin.runway', pin?.runway === undefined ? undefined : unknownFault(pin.runway, runwayIds, 'runway')],
    ];
    for (const [field, reason] of faults) {
      if (!reason) continue;
      const place = `aircraft ${at + 1} (${callsignOf(plane)}), ${field}`;
      yield { path: ['aircraft', at, ...field.split('.')], place, reason };
    }
  }
}

function* spanFlaws({ aircraft }: Draft): Generator<Flaw> {
  let [first, last] = [Infinity, -Infinity];
  for (const { earliest, target, latest } of aircraft) {
    for (const time of [earliest, target, latest]) {
      if (typeof time === 'number') [first, last] = [Math.min(first, time), Math.max(last, time)];
    }
  }
  if (last - first <= LIMITS.timeSpan) return;
  const reason = `times run from ${first} to ${last}, and may span at most ${LIMITS.timeSpan}. Correct the one that is far off.`;
  yield { path: ['aircraft'], place: 'aircraft', reason };
}

function* flawIf(reason: string | undefined, path: Path, place: string): Generator<Flaw> {
  if (reason) yield { path, place, reason };
}
