import { DUPLICATE_MINUTES, duplicateFlights } from '../engine/model/duplicates.ts';
import { OVERLOAD_MINUTES, overloadOf } from '../engine/model/overload.ts';
import {
  type Aircraft,
  callsignOf,
  CLASS_MATRICES,
  flightsLeftOut,
  flightsOutsideWindow,
  type Scenario,
} from '../engine/model/scenario.ts';
import type { Landing } from '../engine/model/schedule.ts';
import { type ThinGap, thinGapsOf, type ThinRule, thinRulesOf } from '../engine/model/thin-gaps.ts';
import { className, schemeOf } from '../engine/model/wake.ts';
import { RULE_NAMES } from './airport-rules.ts';
import { clockFace } from './clock.ts';
import { named } from './names.ts';

export type WarningKind = 'thin-gap' | 'target-outside-window' | 'duplicate' | 'left-out' | 'overload';

/** Something valid, but probably not meant. It changes no schedule. */
export interface Warning {
  kind: WarningKind;
  message: string;
}

const MOST_GAPS_NAMED = 3;
const MOST_FLIGHTS_NAMED = 20;
/** Whoever is handed the plan must be able to find a flight that it lacks. */
const MOST_LEFT_OUT_NAMED = 300;
/** The shortest gap that any of the schemes has, for classes that none of them knows. */
const SHORTEST_USUAL_GAP = 60;

type Sentence = (scenario: Scenario, landings: readonly Landing[]) => string | undefined;

/** The gravest first. */
const SENTENCES: [WarningKind, Sentence][] = [
  ['thin-gap', thinGapSentence],
  ['overload', overloadSentence],
  ['duplicate', duplicateSentence],
  ['target-outside-window', targetSentence],
  ['left-out', leftOutSentence],
];

/** The warnings for a valid scenario, and for its schedule if it has one: at most one of a kind. */
export function warningsOf(scenario: Scenario, landings: readonly Landing[] = []): Warning[] {
  return SENTENCES.flatMap(([kind, sentence]) => {
    const message = sentence(scenario, landings);
    return message ? [{ kind, message }] : [];
  });
}

function thinGapSentence(scenario: Scenario): string | undefined {
  const { separation, aircraft } = scenario;
  const thin = thinGapsOf(scenario);
  const thinRules = thinRulesOf(scenario);
  if (thin.length + thinRules.length === 0) return undefined;
  function nameAt(row: number): string {
    if (separation.by === 'pair') return flightName(aircraft[row]);
    const letter = separation.classes[row];
    const inFull = className(letter, schemeOf(separation));
    return inFull === letter ? letter : `${inFull} (${letter})`;
  }
  function inWords({ key, row, column, gap, usual }: ThinGap): string {
    const { leader, follower } = CLASS_MATRICES.find((matrix) => matrix.key === key)!;
    const [ahead, behind] = key === 'matrix' ? ['', ''] : [` ${leader}s`, ` ${follower}s`];
    return `${nameAt(column)}${behind} behind ${nameAt(row)}${ahead} is ${gap} s, where ${usual ?? `at least ${SHORTEST_USUAL_GAP}`} s is usual`;
  }
  const gaps = [...thin.slice(0, MOST_GAPS_NAMED).map(inWords), ...thinRules.map(thinRuleInWords)];
  const areMore = thin.length + thinRules.length > MOST_GAPS_NAMED;
  return `The gap for ${gaps.slice(0, MOST_GAPS_NAMED).join('; ')}.${areMore ? ' Other gaps are thin too.' : ''}`;
}

function thinRuleInWords(thin: ThinRule): string {
  const what =
    thin.rule === 'route'
      ? `route ${thin.route}`
      : thin.rule === 'spacing'
        ? `the ${RULE_NAMES.spacing.toLowerCase()} on ${named('runway', thin.runway)}`
        : `${named('runway', thin.runways[1])} behind ${named('runway', thin.runways[0])}`;
  return `${what} is ${thin.gap} s, which looks like minutes or miles`;
}

function overloadSentence(scenario: Scenario, landings: readonly Landing[]): string | undefined {
  const overload = overloadOf(scenario, landings);
  if (!overload) return undefined;
  const face = clockFace(scenario.clock);
  const [from, to] = [overload.from, overload.to].map((time) => face.time(time).replace(/(:\d\d):00/, '$1'));
  const decimals = Math.round(overload.demand) === Math.round(overload.capacity) ? 1 : 0;
  const [demand, capacity] = [overload.demand, overload.capacity].map((rate) => rate.toFixed(decimals));
  const runways = scenario.runways.length === 1 ? 'runway' : 'runways';
  return `From ${from} to ${to}, ${demand} flights an hour are due and the ${runways} can take about ${capacity} an hour, so delays pass ${OVERLOAD_MINUTES} minutes.`;
}

function duplicateSentence(scenario: Scenario): string | undefined {
  const flights = duplicateFlights(scenario);
  const what = `a callsign that is due within ${DUPLICATE_MINUTES} minutes`;
  return flightsSentence(flights, [`repeats ${what}`, `repeat ${what}`]);
}

function targetSentence(scenario: Scenario): string | undefined {
  const flights = flightsOutsideWindow(scenario);
  return flightsSentence(flights, [
    'has its target outside its window',
    'have targets outside their windows',
  ]);
}

function leftOutSentence(scenario: Scenario): string | undefined {
  const flights = flightsLeftOut(scenario);
  // Or a reader would take the flight that lands for the one that is left out.
  const staying = new Set(scenario.aircraft.filter(({ excluded }) => !excluded).map(callsignOf));
  const shared = flights.filter((flight) => staying.has(callsignOf(flight))).length;
  const whose = shared < flights.length ? `${shared} of them` : 'each';
  const ofOne = `is left out${shared > 0 ? ', though another of its callsign stays in' : ''}`;
  const ofMany = `are left out${shared > 0 ? `, ${whose} with the callsign of a flight that stays in` : ''}`;
  return flightsSentence(flights, [ofOne, ofMany], MOST_LEFT_OUT_NAMED);
}

/** The names come last, so that a line cut short still says what is wrong. */
function flightsSentence(
  flights: Aircraft[],
  [ofOne, ofMany]: [string, string],
  mostNamed = MOST_FLIGHTS_NAMED,
): string | undefined {
  if (flights.length === 0) return undefined;
  const names = [...new Set(flights.map(flightName))];
  const more = names.length > mostNamed ? ` and ${names.length - mostNamed} more` : '';
  const what = flights.length === 1 ? `1 flight ${ofOne}` : `${flights.length} flights ${ofMany}`;
  return `${what}: ${names.slice(0, mostNamed).join(', ')}${more}.`;
}

const flightName = (aircraft: Aircraft) => named('aircraft', callsignOf(aircraft));
