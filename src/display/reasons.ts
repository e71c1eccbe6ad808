import type { DropRefusal } from '../engine/model/drop.ts';
import type {
  BarredRunway,
  ExplainedLanding,
  Hold,
  ShiftHold,
  TrafficHold,
} from '../engine/model/explain.ts';
import type { RequiredGap } from '../engine/model/required-gaps.ts';
import type { Breach } from '../engine/model/rules.ts';
import {
  type Aircraft,
  callsignOf,
  type Closure,
  type Operation,
  operationOf,
} from '../engine/model/scenario.ts';
import { periodOf, RULE_NAMES } from './airport-rules.ts';
import type { ClockFace } from './clock.ts';
import { showCost } from './costs.ts';
import { named } from './names.ts';
import { movementsOf, otherOperation, wordsFor } from './operation-words.ts';
import { shownPenalty } from './rates.ts';

/** A flight on a runway. */
interface Subject {
  aircraft: Aircraft<unknown>;
  runway: string;
}

/** Why a landing is where it is, in a sentence or a few. */
export function reasonFor(landing: ExplainedLanding, face: ClockFace): string {
  if (landing.holds.length > 0)
    return landing.holds.map((hold) => holdInWords(hold, landing, face)).join(' ');
  if (landing.deviation === 0) return 'On target.';
  const [side, direction] = landing.deviation > 0 ? ['late', 'earlier'] : ['early', 'later'];
  const { go, going } = wordsFor(landing.aircraft);
  return landing.cost === 0
    ? `Nothing holds it: ${going} ${side} costs it nothing.`
    : `Nothing holds it: it could ${go} ${direction}, at less cost.`;
}

/** What does not hold a landing to the second, yet bears on its place: its turn, other runways, and its cost. */
export function remarksOn(landing: ExplainedLanding, face: ClockFace, costUnit?: string): string[] {
  const { keptInTurn, barredRunways } = landing;
  return [
    keptInTurn && shiftInWords(keptInTurn, landing),
    ...barredRunways.map((barred) => barredInWords(barred, landing, face)),
    stepInWords(landing, face, costUnit),
  ].filter((remark) => remark !== undefined);
}

export const barredInWords = (
  { runway, breach }: BarredRunway,
  { aircraft }: Subject,
  face: ClockFace,
): string => ruleInWords(breach, { aircraft, runway }, face);

/** What holds a landing, in a word or two. */
export function holderOf(hold: Hold): string {
  return 'other' in hold ? hold.other.callsign : HOLDERS[hold.kind];
}

const HOLDERS: Record<(Breach | ShiftHold)['kind'], string> = {
  window: 'Its window',
  'unknown-runway': 'Its runways',
  'barred-runway': 'Its runways',
  'runway-mode': 'Its runways',
  closure: 'A closure',
  frozen: 'The freeze',
  shift: RULE_NAMES.maxShift,
  'pinned-time': 'Its pin',
  'pinned-runway': 'Its pin',
};

/** Why a flight cannot be dropped on this runway. */
export function refusalInWords(refusal: DropRefusal, subject: Subject, face: ClockFace): string {
  if (refusal.kind !== 'pin-in-the-way') return ruleInWords(refusal, subject, face);
  const { other, otherTime, behind, gap, needed } = refusal;
  return (
    `It would ${wordsFor(subject.aircraft).go} ${face.gap(gap)} ${behind ? 'behind' : 'ahead of'} ${nameOf(other)}, ` +
    `which is pinned at ${face.time(otherTime)}, and needs ${face.gap(needed.gap)}${groundOf(needed, face)}.`
  );
}

const nameOf = (aircraft: Aircraft) => named('aircraft', callsignOf(aircraft));

function holdInWords(hold: Hold, landing: ExplainedLanding, face: ClockFace): string {
  if (hold.kind === 'shift') return shiftInWords(hold, landing);
  return 'other' in hold ? trafficInWords(hold, landing, face) : ruleInWords(hold, landing, face);
}

function trafficInWords(hold: TrafficHold, landing: ExplainedLanding, face: ClockFace): string {
  const { other } = hold;
  const [name, gap, follows] = [nameOf(other.aircraft), face.gap(hold.gap), hold.kind === 'leader'];
  const isAcross = hold.rule === 'runway-gap' || hold.rule === 'operation-gap';
  const ground = isAcross ? `, on dependent runway ${other.runway}` : groundOf(hold, face);
  const side = follows ? 'behind' : 'ahead of';
  // The gap is not asked where it is, but would be a moment nearer: inside a spacing, or level with the other.
  if (Math.abs(landing.time - other.time) !== hold.gap || follows !== landing.deviation > 0)
    return `Any ${landing.deviation > 0 ? 'sooner' : 'later'}, it would have to stay ${gap} ${side} ${name}${ground}.`;
  if ([landing, other].every(({ aircraft }) => operationOf(aircraft) === 'arrival'))
    return `Must stay ${gap} ${side} ${name}${ground}.`;
  const [{ go }, { goes }] = [wordsFor(landing.aircraft), wordsFor(other.aircraft)];
  return `Must ${go} ${gap} ${follows ? 'after' : 'before'} ${name} ${goes}${ground}.`;
}

function groundOf(needed: RequiredGap, face: ClockFace): string {
  if (needed.rule === 'route') return `, since both use route ${needed.route}`;
  return needed.rule === 'spacing' ? `, at the lower rate ${periodOf(needed.spacing, face)}` : '';
}

function shiftInWords({ limit, passed, strained }: ShiftHold, landing: ExplainedLanding): string {
  const isLate = landing.deviation > 0;
  const move = `It may not ${isLate ? 'go ahead of' : 'fall behind'} ${nameOf(passed.aircraft)}`;
  if (limit === 0) return `${move}: fair order allows no overtaking.`;
  const who = strained === landing ? 'it' : nameOf(strained.aircraft);
  const verb = (strained === landing) === isLate ? 'overtake' : 'be overtaken by';
  return `${move}: ${who} would ${verb} more than the ${limit} that fair order allows.`;
}

function stepInWords({ aircraft, deviation }: ExplainedLanding, face: ClockFace, unit?: string) {
  const { lateSteps = [], latePenalty } = aircraft;
  const nth = lateSteps.findLastIndex(({ after }) => after <= deviation);
  if (nth < 0) return undefined;
  const [{ after, penalty }, before] = [lateSteps[nth], lateSteps[nth - 1]?.penalty ?? latePenalty];
  if (penalty === before) return undefined;
  const [now, was] = [penalty, before].map((rate) => showCost(shownPenalty(rate, face), { unit }));
  const step = `${after === deviation ? 'is at' : 'is past'} a step in its cost`;
  return `It ${step}: from ${face.duration(after)} late, each ${face.zone ? 'minute' : 'unit'} costs ${now}, up from ${was}.`;
}

function ruleInWords(breach: Breach, { aircraft, runway }: Subject, face: ClockFace): string {
  switch (breach.kind) {
    case 'window':
      return `Its window ${breach.edge === 'earliest' ? 'opens' : 'closes'} at ${face.time(breach.time)}.`;
    case 'unknown-runway':
    case 'barred-runway':
      return breach.allowed.length > 0
        ? `It may use only ${breach.allowed.join(', ')}.`
        : `None of its runways takes ${movementsOf(operationOf(aircraft))}.`;
    case 'runway-mode':
      return modeInWords(runway, otherOperation(operationOf(aircraft)));
    case 'closure':
      return closureInWords(runway, breach.closure, face);
    case 'frozen':
      return freezeInWords(breach.until, face);
    case 'pinned-time':
      return `Pinned at ${face.time(breach.time)}.`;
    case 'pinned-runway':
      return `Pinned to ${named('runway', breach.runway)}.`;
  }
}

export const modeInWords = (runway: string, only: Operation): string =>
  `Runway ${runway} is for ${movementsOf(only)} only.`;

export const closureInWords = (runway: string, closure: Closure, face: ClockFace): string =>
  `Runway ${runway} is closed${closure.operation ? ` to ${movementsOf(closure.operation)}` : ''} ${periodOf(closure, face)}.`;

export const freezeInWords = (until: number, face: ClockFace): string =>
  `The plan is frozen until ${face.time(until)}.`;
