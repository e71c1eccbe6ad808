import { LIMITS } from './limits.ts';
import { callsignOf, type Draft, type Scenario } from './scenario.ts';

/** One reason why a draft is not yet a valid scenario. */
export interface Flaw {
  /** Where it is, such as `['aircraft', 3, 'latest']`. */
  path: (string | number)[];
  /** That place in words. */
  place: string;
  /** The value and the remedy. */
  reason: string;
}

type Figure = number | string;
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
  yield* separationFlaws(draft);
  yield* aircraftFlaws(draft);
  yield* spanFlaws(draft);
}

function* runwayFlaws({ runways, runwayGaps = [] }: Draft): Generator<Flaw> {
  if (runways.length === 0 || runways.length > LIMITS.runways) {
    const reason = `there are ${runways.length}. Give 1 to ${LIMITS.runways} runways.`;
    yield { path: ['runways'], place: 'runways', reason };
  }
  const ids = new Set<string>();
  for (const [at, { id, closures = [] }] of runways.entries()) {
    const place = `runway ${at + 1} (${id})`;
    yield* flawIf(nameFault(id, ids), ['runways', at, 'id'], place);
    if (closures.length > LIMITS.closuresPerRunway) {
      const reason = `it has ${closures.length} closures, and the limit is ${LIMITS.closuresPerRunway}. Join some.`;
      yield { path: ['runways', at, 'closures'], place, reason };
    }
    for (const [nth, { from, to }] of closures.entries()) {
      const path = ['runways', at, 'closures', nth];
      const closure = `${place}, closure ${nth + 1}`;
      yield* flawIf(timeFault(from), [...path, 'from'], `${closure}, from`);
      yield* flawIf(timeFault(to) ?? orderFault(from, to, 'start'), [...path, 'to'], `${closure}, to`);
    }
  }
  for (const [at, { between, gap }] of runwayGaps.entries()) {
    const place = `runway gap ${at + 1}`;
    const pairFault =
      between[0] === between[1]
        ? `"${between[0]}" is paired with itself. Name two runways.`
        : (unknownFault(between[0], ids, 'runway') ?? unknownFault(between[1], ids, 'runway'));
    yield* flawIf(pairFault, ['runwayGaps', at, 'between'], place);
    yield* flawIf(gapFault(gap), ['runwayGaps', at, 'gap'], place);
  }
}

function* separationFlaws({ separation, aircraft }: Draft): Generator<Flaw> {
  const byPair = separation.by === 'pair';
  const size = byPair ? aircraft.length : separation.classes.length;
  const each = `one for each ${byPair ? 'aircraft' : 'class'}`;
  if (!byPair) {
    if (size > LIMITS.classes) {
      const reason = `there are ${size}, and the limit is ${LIMITS.classes}. Join some.`;
      yield { path: ['separation', 'classes'], place: 'separation classes', reason };
    }
    const names = new Set<string>();
    for (const [at, name] of separation.classes.entries()) {
      yield* flawIf(nameFault(name, names), ['separation', 'classes', at], `separation class ${at + 1}`);
    }
  }
  if (separation.matrix.length !== size) {
    const reason = `it has ${separation.matrix.length} rows. Give ${size}, ${each}.`;
    yield { path: ['separation', 'matrix'], place: 'separation matrix', reason };
  }
  for (const [row, gaps] of separation.matrix.entries()) {
    const path = ['separation', 'matrix', row];
    const place = `separation matrix, row ${row + 1}`;
    if (gaps.length !== size)
      yield { path, place, reason: `it has ${gaps.length} values. Give ${size}, ${each}.` };
    for (let column = 0; column < gaps.length; column++) {
      const reason = byPair && row === column ? undefined : gapFault(gaps[column]);
      if (reason) yield { path: [...path, column], place: `${place}, column ${column + 1}`, reason };
    }
  }
}

function* aircraftFlaws({ aircraft, runways, separation }: Draft): Generator<Flaw> {
  const ids = new Set<string>();
  const runwayIds = new Set(runways.map(({ id }) => id));
  const classes = separation.by === 'class' ? new Set(separation.classes) : undefined;
  for (const [at, plane] of aircraft.entries()) {
    const { pin } = plane;
    // A window is filled in from its target, so a blank one waits for an unread target to be put right.
    const isTargetUnread = typeof plane.target === 'string' && plane.target !== '';
    const edgeFault = (edge: Figure) => (isTargetUnread && edge === '' ? undefined : timeFault(edge));
    const faults: [field: string, fault: string | undefined][] = [
      ['id', nameFault(plane.id, ids)],
      ['class', classes && unknownFault(plane.class, classes, 'class')],
      ['earliest', edgeFault(plane.earliest)],
      ['target', timeFault(plane.target)],
      ['latest', edgeFault(plane.latest) ?? orderFault(plane.earliest, plane.latest, 'earliest time')],
      ['earlyPenalty', amountFault(plane.earlyPenalty, LIMITS.penalty)],
      ['latePenalty', amountFault(plane.latePenalty, LIMITS.penalty)],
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

/** Also records the name as taken. */
function nameFault(name: string, taken: Set<string>): string | undefined {
  if (name === '') return 'the name is blank. Give it one.';
  if (taken.has(name)) return `"${name}" is used twice. Give each its own.`;
  taken.add(name);
  return undefined;
}

function unknownFault(name: string | undefined, known: Set<string>, kind: string): string | undefined {
  if (name !== undefined && known.has(name)) return undefined;
  const choices = [...known].slice(0, 20).join(', ');
  return `${name ? `"${name}" is not a known ${kind}` : `no ${kind} is given`}. Choose one of: ${choices}.`;
}

function unreadFault(figure: Figure, kind: string): string {
  return `${figure === '' ? 'it is blank' : `"${figure}" is not a ${kind}`}. Enter a ${kind}.`;
}

function timeFault(time: Figure): string | undefined {
  if (typeof time !== 'number' || !Number.isFinite(time)) return unreadFault(time, 'time');
  if (Math.abs(time) > LIMITS.timeMagnitude)
    return `${time} is too far off. Keep within ±${LIMITS.timeMagnitude}.`;
  return wholeFault(time);
}

function orderFault(first: Figure, last: Figure, firstName: string): string | undefined {
  if (typeof first !== 'number' || typeof last !== 'number' || last >= first) return undefined;
  return `${last} is before the ${firstName}, ${first}. Make it the same or later.`;
}

function amountFault(amount: Figure, most: number): string | undefined {
  if (typeof amount !== 'number' || !Number.isFinite(amount)) return unreadFault(amount, 'number');
  if (amount < 0) return `${amount} is negative. Enter 0 or more.`;
  return amount > most ? `${amount} is too large. Enter ${most} or less.` : undefined;
}

const gapFault = (gap: Figure) => amountFault(gap, LIMITS.separation) ?? wholeFault(Number(gap));

const wholeFault = (value: number) =>
  Number.isInteger(value) ? undefined : `${value} is not whole. Round it, or use a finer unit.`;
