import { type Cause, type Culprit, periodOfCause, periodsMetBy } from '../engine/model/cause.ts';
import { fewestLeftOutBy } from '../engine/model/repair.ts';
import type { SolveResult } from '../engine/model/result.ts';
import type { Scenario } from '../engine/model/scenario.ts';
import { spacingInWords } from './airport-rules.ts';
import { type ClockFace, clockFace } from './clock.ts';
import { type FlightNames, flightCount, flightNamesOf, joined, someOf } from './lists.ts';
import { named } from './names.ts';
import { capitalised, movementsOf, nounFor, verbFor } from './operation-words.ts';
import { rateOfGap } from './rates.ts';

type ImpossibleResult = Pick<SolveResult, 'conflict' | 'cause' | 'repairs'>;

/**
 * Why a scenario is impossible, in one sentence. A count is exact where it is proved, and otherwise "up to" the
 * fewest flights that a repair leaves out.
 */
export function causeInWords(
  scenario: Scenario,
  { conflict = [], cause, repairs = [] }: ImpossibleResult,
): string {
  const names = flightNamesOf(scenario);
  const go = (ids: string[]) => verbFor(ids.map(names.flight));
  const leftOut = fewestLeftOutBy(repairs) ?? cause?.stranded.length;
  if (!cause || !leftOut)
    return conflict.length === 1
      ? `${capitalised(names.of(conflict[0]))} cannot ${go(conflict)} within its rules, even with no other traffic.`
      : `These ${conflict.length} aircraft cannot all ${go(conflict)}, even with no other traffic.`;

  const { stranded } = cause;
  const rules = culpritsInWords(scenario, cause, names);
  const [subject, s] = [
    capitalised(joined(rules.map(({ text }) => text))),
    rules.length > 1 || rules[0]?.isPlural ? '' : 's',
  ];
  if (stranded.length > 0) {
    const who =
      stranded.length === 1 ? `${names.of(stranded[0])}, which` : `${stranded.length} flights, which`;
    const more = leftOut - stranded.length;
    const rest = more > 0 ? `; up to ${more} more ${more === 1 ? 'finds' : 'find'} no room` : '';
    return `${subject} strand${s} ${who} cannot ${go(stranded)} even with no other traffic${rest}.`;
  }
  const count = `${leftOut > 1 ? 'up to ' : ''}${flightCount(leftOut)}`;
  if (rules.length > 0) return `${subject} leave${s} too little room, which strands ${count}.`;
  const face = clockFace(scenario.clock);
  const when = during(periodOfCause(scenario, cause, conflict), face);
  const inForce = periodsInWords(periodsMetBy(scenario, conflict.map(names.flight)), face).map(
    ({ text }) => text,
  );
  const under = inForce.length > 0 ? ` with ${joined(inForce)}` : '';
  return `${conflict.length} flights must ${go(conflict)} ${when}, a higher rate than the runways can take${under}; in all, the traffic strands ${count}.`;
}

const during = ({ from, to }: { from: number; to: number }, face: ClockFace) =>
  from === to ? `at ${face.short(from)}` : `from ${face.short(from)} to ${face.short(to)}`;

interface Phrase {
  text: string;
  isPlural?: boolean;
}

const MOST_PERIODS = 3;

function culpritsInWords(scenario: Scenario, { culprits }: Cause, names: FlightNames): Phrase[] {
  const { maxShift, frozenUntil, routes } = scenario;
  const face = clockFace(scenario.clock);
  const idsOf = (kind: 'pin' | 'runways') => culprits.flatMap((one) => (one.kind === kind ? one.id : []));
  const [pins, homeless] = [idsOf('pin'), idsOf('runways')];
  const pinnedAt = pins.length === 1 ? names.flight(pins[0]).pin?.time : undefined;
  const phrases = periodsInWords(culprits, face);
  if (pins.length > 0)
    phrases.push({
      text: `the pin${pins.length > 1 ? 's' : ''} of ${someOf(pins.map(names.of))}${pinnedAt === undefined ? '' : ` at ${face.short(pinnedAt)}`}`,
      isPlural: pins.length > 1,
    });
  if (homeless.length > 0)
    phrases.push({ text: `the lack of a usable runway for ${nounFor(homeless.map(names.flight))}s` });
  for (const culprit of culprits) {
    if (culprit.kind === 'shift') phrases.push({ text: `the overtaking limit of ${maxShift}` });
    if (culprit.kind === 'freeze') phrases.push({ text: `the freeze until ${face.short(frozenUntil!)}` });
    if (culprit.kind !== 'route') continue;
    const { gap } = routes!.find(({ id }) => id === culprit.route)!;
    phrases.push({ text: `the gap of ${face.gap(gap)} on route ${culprit.route}` });
  }
  return phrases;
}

/** Runways that share a closure or a lower rate are named together. */
function periodsInWords(culprits: Culprit[], face: ClockFace): Phrase[] {
  const periods = culprits.filter((culprit) => 'runway' in culprit);
  const alike = new Map<string, typeof periods>();
  for (const period of periods) {
    const key = [period.from, period.to, period.operation, 'gap' in period && period.gap].join();
    alike.set(key, [...(alike.get(key) ?? []), period]);
  }
  const phrases = [...alike.values()].map((group): Phrase => {
    const [first] = group;
    const where = joined(group.map(({ runway }) => named('runway', runway)));
    if (first.kind === 'closure')
      return {
        text: `the closure of ${where}${first.operation ? ` to ${movementsOf(first.operation)}` : ''} ${during(first, face)}`,
      };
    const rate = face.zone
      ? `rate of ${rateOfGap(first.gap)} ${movementsOf(first.operation)} an hour`
      : `gap of ${spacingInWords(first, face)}`;
    return { text: `the ${rate} on ${where} ${during(first, face)}` };
  });
  if (phrases.length <= MOST_PERIODS) return phrases;
  return [
    ...phrases.slice(0, MOST_PERIODS - 1),
    { text: `${phrases.length - MOST_PERIODS + 1} more such periods` },
  ];
}
