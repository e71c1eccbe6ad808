// A whole airport's rules in words, for a reader who has the schedule but not the scenario.
import type { OperationGap, Runway, Scenario, Spacing } from '../engine/model/scenario.ts';
import { type ClockFace, clockFace } from './clock.ts';
import { showCost } from './costs.ts';
import { named } from './names.ts';
import { movementsOf, OPERATION_WORDS } from './operation-words.ts';
import { shownPenalty } from './rates.ts';

export interface StatedRule {
  title: string;
  text: string;
}

/** What people call the rules that the scenario file has other words for. */
export const RULE_NAMES = {
  maxShift: 'Fair order',
  spacing: 'Lower rate',
  frozenUntil: 'Frozen past',
} as const;

const MOST_LISTED = 12;

/** One entry for each kind of rule that the scenario uses. A scenario of version 1 has none. */
export function airportRulesOf(scenario: Scenario): StatedRule[] {
  const { runways, operationGaps = [], routes = [], maxShift, frozenUntil } = scenario;
  const face = clockFace(scenario.clock);
  const clauses: Record<string, string[]> = {
    'Runway modes': runways.flatMap((runway) => modesOf(runway, face)),
    [RULE_NAMES.spacing]: runways.flatMap(({ id, spacings = [] }) =>
      spacings.map(
        (spacing) => `${spacingInWords(spacing, face)} on ${named('runway', id)} ${periodOf(spacing, face)}`,
      ),
    ),
    'Gaps between runways': operationGaps.map(
      (gap, at) => `${at === 0 ? 'A' : 'a'} ${operationGapInWords(gap, face)}`,
    ),
    Routes: routes.map(({ id, gap }) => `${face.gap(gap)} between flights on ${id}`),
    [RULE_NAMES.maxShift]: maxShift === undefined ? [] : [shiftInWords(maxShift)],
    [RULE_NAMES.frozenUntil]:
      frozenUntil === undefined
        ? []
        : [`Only flights with a pinned time go before ${face.time(frozenUntil)}`],
    'Late penalties': stepsInWords(scenario, face),
  };
  return Object.entries(clauses).flatMap(([title, all]) => {
    const more = all.length > MOST_LISTED ? [`and ${all.length - MOST_LISTED} more`] : [];
    return all.length > 0 ? [{ title, text: `${[...all.slice(0, MOST_LISTED), ...more].join('; ')}.` }] : [];
  });
}

export const spacingInWords = ({ gap, operation }: Spacing, face: ClockFace): string =>
  `${face.gap(gap)} between ${movementsOf(operation)}`;

const shiftInWords = (most: number) =>
  `No flight overtakes ${most === 0 ? 'another of its operation' : `more than ${most} of its operation, nor is overtaken by more`}`;

export const periodOf = ({ from, to }: { from: number; to: number }, face: ClockFace): string =>
  `from ${face.time(from)} to ${face.time(to)}`;

function modesOf({ id, operation, closures = [] }: Runway, face: ClockFace): string[] {
  const name = named('runway', id);
  return [
    ...(operation ? [`${name} takes only ${movementsOf(operation)}`] : []),
    ...closures.flatMap((closure) =>
      closure.operation
        ? `${name} takes no ${movementsOf(closure.operation)} ${periodOf(closure, face)}`
        : [],
    ),
  ];
}

function operationGapInWords({ leader, follower, gap }: OperationGap, face: ClockFace): string {
  const [ahead, behind] = [leader, follower].map(
    ({ runway, operation }) => `${OPERATION_WORDS[operation].noun} on ${named('runway', runway)}`,
  );
  return `${behind} keeps ${gap === 'separation' ? 'its separation' : face.gap(gap)} behind a ${ahead}`;
}

/** The figures differ from flight to flight, so only the steepest is given. */
function stepsInWords({ aircraft, costUnit }: Scenario, face: ClockFace): string[] {
  const stepped = aircraft.filter(({ excluded, lateSteps }) => !excluded && lateSteps?.length);
  if (stepped.length === 0) return [];
  const steps = stepped.flatMap(({ lateSteps = [] }) => lateSteps);
  const starts = [...new Set(steps.map(({ after }) => after))].sort((a, b) => a - b);
  const when =
    starts.length > 3
      ? `${face.duration(starts[0])} or more`
      : starts.map((after) => face.duration(after)).join(' and ');
  const steepest = steps.reduce((most, { penalty }) => Math.max(most, penalty), 0);
  const most = `${showCost(shownPenalty(steepest, face), { unit: costUnit })} a ${face.zone ? 'minute' : 'unit'}`;
  return [
    `For ${stepped.length} ${stepped.length === 1 ? 'flight' : 'flights'} they rise after a delay of ${when}, to at most ${most}`,
  ];
}
