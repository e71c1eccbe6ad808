// What an update did, and whom the next solve moved, in the same words for the desk and the command.
import { checkSchedule } from '../engine/model/check.ts';
import { type Aircraft, callsignOf, type Scenario } from '../engine/model/scenario.ts';
import type { Landing } from '../engine/model/schedule.ts';
import { same } from '../engine/model/same.ts';
import { isFrozen } from '../engine/model/update/freeze.ts';
import { DETAILS, type FlightNews, type NewsKind, type Update } from '../engine/model/update/update.ts';
import { startingGapsInWords } from '../engine/model/wake-matrices.ts';
import { type ClockFace, clockFace } from './clock.ts';

/** In the order in which they are told. */
const TITLES: Record<NewsKind, string> = {
  new: 'New',
  moved: 'Moved',
  cancelled: 'Cancelled',
  missing: 'Missing from the list, and kept',
  dropped: 'Missing from the list, and left out',
  back: 'Back in the plan',
  'go-around': 'Not gone yet, as after a go-around',
  unpinned: 'Pin lifted',
  altered: 'Other changes',
  flown: 'Cancelled in the list, but frozen',
  unclassed: 'Class kept, as the new type has no known one',
};

const DETAIL_NAMES: Partial<Record<keyof Aircraft, string>> = {
  earlyPenalty: 'early penalty',
  latePenalty: 'late penalty',
  lateSteps: 'late steps',
};

/** No estimate slips this far, so the list is probably of another day. */
const FAR = 12 * 3600;
/** A time now this long before all the traffic is probably mistyped. */
const LONG_BEFORE = 3 * 3600;
const MOST_NAMED = 5;

export interface NewsGroup {
  kind: NewsKind;
  title: string;
  flights: { id: string; callsign: string; detail: string }[];
}

/** Only the kinds that have a flight. */
export function newsInWords({ scenario, news }: Update): NewsGroup[] {
  const face = clockFace(scenario.clock);
  return (Object.keys(TITLES) as NewsKind[])
    .map((kind) => ({
      kind,
      title: TITLES[kind],
      flights: news
        .filter((one) => one.kind === kind)
        .map((one) => ({ id: one.after.id, callsign: callsignOf(one.after), detail: detailOf(one, face) })),
    }))
    .filter(({ flights }) => flights.length > 0);
}

function detailOf({ kind, after, before = after }: FlightNews, { time }: ClockFace): string {
  if (kind === 'moved' && before.target === after.target)
    return `window ${time(after.earliest)} to ${time(after.latest)}`;
  if (kind === 'moved' || kind === 'go-around') return `${time(before.target)} → ${time(after.target)}`;
  if (kind === 'unpinned' || kind === 'flown') return `was at ${time(before.pin?.time ?? before.target)}`;
  if (kind === 'unclassed') return `${after.type} as ${after.class}`;
  if (kind !== 'altered') return time(after.target);
  return [...DETAILS, 'pin' as const]
    .filter((key) => !same(before[key], after[key]) && (key !== 'pin' || after.pin))
    .map((key) => {
      const value = after[key];
      return typeof value === 'string' ? `${key} ${value}` : (DETAIL_NAMES[key] ?? key);
    })
    .join(', ');
}

export function freezeInWords(scenario: Scenario): string | undefined {
  if (scenario.frozenUntil === undefined) return undefined;
  const planned = scenario.aircraft.filter(({ excluded }) => !excluded);
  const gone = planned.filter((flight) => isFrozen(scenario, flight)).length;
  return `Frozen until ${clockFace(scenario.clock).time(scenario.frozenUntil)}: ${gone} gone, ${planned.length - gone} still to come.`;
}

/** Signs of a slip: the wrong file, the wrong day, or the wrong time now. */
export function doubtsAbout(before: Scenario, { scenario, news, matched }: Update): string[] {
  const face = clockFace(scenario.clock);
  const { frozenUntil = -Infinity } = scenario;
  const changed = news.flatMap((one) => (one.before ? [{ was: one.before, is: one.after }] : []));
  const far = changed.filter(({ was, is }) => scenario.clock && Math.abs(is.target - was.target) > FAR);
  const renamed = changed.filter(({ was, is }) => was.callsign && was.callsign !== is.callsign);
  const planned = scenario.aircraft.filter(({ excluded }) => !excluded);
  const toCome = planned.filter((flight) => !isFrozen(scenario, flight));
  const stranded = toCome.filter(({ latest }) => latest < frozenUntil);
  const gone = planned.filter((flight) => isFrozen(scenario, flight));
  const [fault] = faultsOfPast(scenario, gone);
  const namesOf = (flights: Aircraft[]) => {
    const names = [...new Set(flights)].map(callsignOf);
    return (
      names.slice(0, MOST_NAMED).join(', ') +
      (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '')
    );
  };
  return [
    matched === 0 &&
      before.aircraft.length > 0 &&
      "No row of the list is one of the scenario's flights. Check that it is the right file.",
    far.length > 0 &&
      `The list moves ${namesOf(far.map(({ is }) => is))} by over ${FAR / 3600} hours. Check that it is of the right day.`,
    new Set(renamed.map(({ is }) => is)).size * 2 > Math.max(2, matched) &&
      "Most rows have another callsign than the flight with their id. If the list's ids only count its rows, put them aside with --map id=none.",
    frozenUntil < (before.frozenUntil ?? -Infinity) &&
      `The time now is before the last freeze, at ${face.time(before.frozenUntil!)}. The flights in between stay pinned.`,
    scenario.frozenUntil !== before.frozenUntil &&
      gone.length > 0 &&
      toCome.length === stranded.length &&
      `Every flight is before ${face.time(frozenUntil)}, so nothing is left to plan. Check the time now.`,
    scenario.clock &&
      scenario.frozenUntil !== before.frozenUntil &&
      planned.every(({ earliest }) => earliest > frozenUntil + LONG_BEFORE) &&
      `${face.time(frozenUntil)} is long before the first flight, so nothing is frozen. Check the time now.`,
    stranded.length > 0 &&
      `The window of ${namesOf(stranded)} ends before ${face.time(frozenUntil)}, so no schedule is safe until that is put right.`,
    fault &&
      `The frozen past breaks a rule, so no schedule is safe until that is put right: ${fault.message}.`,
  ].filter((doubt) => typeof doubt === 'string');
}

function faultsOfPast(scenario: Scenario, gone: Aircraft[]) {
  const landings = gone.flatMap(({ id, pin }) =>
    pin?.runway ? { id, runway: pin.runway, time: pin.time! } : [],
  );
  const ids = new Set(landings.map(({ id }) => id));
  const aircraft = scenario.aircraft.map((flight) => ({ ...flight, excluded: !ids.has(flight.id) }));
  return checkSchedule({ ...scenario, aircraft }, landings, clockFace(scenario.clock).time).faults;
}

/** The defaults that new flights were given, and where any added gaps came from. */
export function notesOnUpdate(before: Scenario, { scenario, news }: Update, notesOnNew: string[]): string[] {
  const notes = news.some(({ kind }) => kind === 'new')
    ? notesOnNew.map((note) => `For new flights: ${note}`)
    : [];
  if (same(before.separation, scenario.separation)) return notes;
  return [
    ...notes,
    scenario.separation.by === 'class'
      ? startingGapsInWords(before)
      : 'The pair matrix changed. A gap that neither it nor the list had is the longest between flights of the same classes.',
  ];
}

/** The flights that both schedules have, at another time or on another runway, in their new order. */
export function movesInWords(
  scenario: Scenario,
  before: readonly Landing[],
  after: readonly Landing[],
): NewsGroup['flights'] {
  const { time } = clockFace(scenario.clock);
  const was = new Map(before.map((landing) => [landing.id, landing]));
  const callsigns = new Map(scenario.aircraft.map((flight) => [flight.id, callsignOf(flight)]));
  return after.flatMap((is) => {
    const old = was.get(is.id) ?? is;
    const parts = [
      ...(old.time === is.time ? [] : [`${time(old.time)} → ${time(is.time)}`]),
      ...(old.runway === is.runway ? [] : [`runway ${old.runway} → ${is.runway}`]),
    ];
    return parts.length > 0
      ? [{ id: is.id, callsign: callsigns.get(is.id) ?? is.id, detail: parts.join(', ') }]
      : [];
  });
}

export const movesHeading = (count: number): string =>
  count === 0
    ? "Nobody's time or runway changed"
    : `${count} ${count === 1 ? 'flight has' : 'flights have'} another time or runway`;
