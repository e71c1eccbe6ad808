// The least widening is itself a landing problem: open one edge of every window, and charge for each unit past
// where it was.
import { Timetable } from '../construct/timetable.ts';
import type { Edge } from '../model/filled-window.ts';
import { applyRepair, totalWidening, type Widening } from '../model/repair.ts';
import { type Aircraft, dueTimeOf, type Scenario } from '../model/scenario.ts';
import type { Landing } from '../model/schedule.ts';
import { closureEdges } from '../problem/closures.ts';
import { compileLimits, compileProblem } from '../problem/compile.ts';
import { cheapestTime } from '../problem/costs.ts';
import { subproblem, underLimits, withCosts } from '../problem/derive.ts';
import { compareTurns, limitsShifts } from '../problem/fairness.ts';
import { least, most } from '../problem/numbers.ts';
import { landingsOf, type Plan, planCost } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { earlinessCosts, latenessCosts } from '../problem/stand-in-costs.ts';
import { cheapened, leastLate } from './least-lateness.ts';
import { type Effort, holds, quickPlan, type Witnessed } from './trial.ts';
import { SETTLED_EXACTLY, WIDENING, workFor } from './tuning.ts';

/** Later `latest` times alone, by the least total found. Nothing, if pins or runways stand in the way. */
export function laterWindows(scenario: Scenario, effort: Effort): Witnessed | undefined {
  const drifting = driftingFlights(scenario);
  const starts = turnsToStartFrom(scenario, drifting);
  const found = starts.flatMap((given) => withSettledTurns(scenario, drifting, given, effort) ?? []);
  return found.sort((a, b) => totalWidening(a.repair) - totalWidening(b.repair))[0];
}

/** Earlier `earliest` times alone. */
export function earlierWindows(scenario: Scenario, effort: Effort): Witnessed | undefined {
  const problem = opened(scenario, 'earliest');
  const start = quickPlan(problem, effort);
  if (!start) return undefined;
  const plan = cheapened(problem, start, workFor(WIDENING.work.earliest, problem.size), effort);
  const landings = landingsOf(problem, plan);
  const found = { repair: wideningsFor(scenario, landings, 'earliest'), landings };
  return holds(scenario, found) ? found : undefined;
}

/** Under a shift limit, a window that ends before its target says when the flight is due, so widening moves its turn. */
const driftingFlights = ({ aircraft, maxShift }: Scenario): Aircraft[] =>
  aircraft.filter(
    ({ excluded, pin, latest, target }) =>
      maxShift !== undefined && !excluded && pin?.time === undefined && latest < target,
  );

const laterUntil = ({ id, latest }: Aircraft, time: number): Widening[] =>
  time > latest ? [{ kind: 'widen', id, edge: 'latest', by: time - latest }] : [];

/** A window may be worth widening only to change its turn. Where searches are quick, each such turn is tried. */
function turnsToStartFrom({ aircraft }: Scenario, drifting: Aircraft[]): Widening[][] {
  if (aircraft.length > SETTLED_EXACTLY.mostAircraft) return [[]];
  const turns = [...new Set(aircraft.flatMap((flight) => [dueTimeOf(flight), dueTimeOf(flight) + 1]))];
  const others = drifting
    .flatMap((flight) => turns.flatMap((time) => (time <= flight.target ? laterUntil(flight, time) : [])))
    .sort((a, b) => a.by - b.by);
  return [[], ...others.slice(0, WIDENING.mostStarts).map((widening) => [widening])];
}

/** Solves under the turns that `given` makes, and again under those that result, until the checker agrees. */
function withSettledTurns(
  scenario: Scenario,
  drifting: Aircraft[],
  given: Widening[],
  effort: Effort,
  round = 1,
): Witnessed | undefined {
  const problem = opened(applyRepair(scenario, given), 'latest');
  const start = queuedBehindPins(problem, effort);
  if (!start) return undefined;
  const work = workFor(WIDENING.work.latest, problem.size) / round ** 2;
  const landings = landingsOf(problem, leastLate(problem, start, work, effort));
  const needed = wideningsFor(scenario, landings, 'latest');
  const withGiven = [
    ...new Map([...needed, ...given].sort((a, b) => a.by - b.by).map((one) => [one.id, one])).values(),
  ];
  const found = [needed, withGiven]
    .map((repair) => ({ repair, landings }))
    .find((one) => holds(scenario, one));
  if (found || round > WIDENING.rounds) return found;
  // Once a window reaches its target, no more widening moves its turn.
  const next = drifting.flatMap((flight) => {
    const reached = flight.latest + (withGiven.find(({ id }) => id === flight.id)?.by ?? 0);
    return laterUntil(flight, round < WIDENING.rounds ? Math.min(reached, flight.target) : flight.target);
  });
  return withSettledTurns(scenario, drifting, next, effort, round + 1);
}

/** The same turns, with that edge of every window far away, and a cost of 1 for each unit past the old one. */
function opened(scenario: Scenario, edge: Edge): Problem {
  const problem = compileProblem(scenario);
  const { size, gaps, availability, fairness } = problem;
  const limits = compileLimits(scenario, problem);
  const edges = Float64Array.from(limits, (own) => own[edge]);
  const moments = Float64Array.from([
    ...availability.earliest,
    ...availability.latest,
    ...edges,
    ...closureEdges(availability),
  ]);
  const room = 2 * size * gaps.longestGap;
  const far = edge === 'latest' ? most(moments) + room : least(moments) - room;
  const open = underLimits(
    problem,
    limits.map((own) => ({ ...own, [edge]: far })),
  );
  const costs = (edge === 'latest' ? latenessCosts : earlinessCosts)(edges, new Float64Array(size).fill(1));
  return withCosts({ ...open, fairness }, costs);
}

/** With no latest times, only the pinned can be in each other's way. The rest queue by deadline or in turn. */
function queuedBehindPins(problem: Problem, effort: Effort): Plan | undefined {
  const { availability, fairness, costs } = problem;
  const everyone = [...problem.ids.keys()];
  const pinned = everyone.filter((aircraft) => availability.hasPinnedTime[aircraft]);
  const pins = quickPlan(subproblem(problem, pinned), effort);
  if (!pins) return undefined;
  const free = everyone.filter((aircraft) => !availability.hasPinnedTime[aircraft]);
  const inTurn = free.toSorted((a, b) => compareTurns(fairness, a, b));
  const byDeadline = free.toSorted((a, b) => cheapestTime(costs, a) - cheapestTime(costs, b));
  const plans = (limitsShifts(fairness) ? [inTurn] : [inTurn, byDeadline]).flatMap((queue) => {
    const timetable = new Timetable(problem);
    pinned.forEach((aircraft, at) => timetable.land(aircraft, pins.runway[at], pins.time[at]));
    return queue.every((aircraft) => timetable.landSoonest(aircraft, -Infinity)) ? [timetable.plan] : [];
  });
  return plans.sort((a, b) => planCost(problem, a) - planCost(problem, b))[0];
}

function wideningsFor({ aircraft }: Scenario, landings: Landing[], edge: Edge): Widening[] {
  const edges = new Map(aircraft.map((flight) => [flight.id, flight[edge]]));
  return landings.flatMap(({ id, time }) => {
    const by = (time - edges.get(id)!) * (edge === 'latest' ? 1 : -1);
    return by > 0 ? [{ kind: 'widen' as const, id, edge, by }] : [];
  });
}
