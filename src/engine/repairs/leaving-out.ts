import { Timetable } from '../construct/timetable.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Landing } from '../model/schedule.ts';
import { Budget } from '../orders/budget.ts';
import { compileProblem } from '../problem/compile.ts';
import { restrict } from '../problem/derive.ts';
import { compareTurns } from '../problem/fairness.ts';
import { byTimeAndTurn } from '../problem/overtaking.ts';
import { copyPlan, landingsOf, type Plan, subplan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import { seededRandom } from '../random.ts';
import { Sequence } from './sequence.ts';
import type { Effort, Witnessed } from './trial.ts';
import { LEAVING_OUT, workFor } from './tuning.ts';

/** A safe plan of some aircraft. The times of the rest mean nothing. */
interface PartPlan {
  landed: number[];
  plan: Plan;
}

/** Leaves out the fewest flights found, which always can be done. `hint` is a good order of all, safe or not. */
export function fewestLeftOut(scenario: Scenario, hint: Landing[], { seed, shouldStop }: Effort): Witnessed {
  const problem = compileProblem(scenario);
  const empty = new Timetable(problem);
  const hopeful = [...problem.ids.keys()].filter((aircraft) =>
    problem.runwayIds.some((_, runway) => empty.soonest(aircraft, runway, -Infinity) < Infinity),
  );
  const budget = new Budget(
    workFor(LEAVING_OUT.work, problem.size),
    seededRandom(seed, 'leaving out'),
    shouldStop,
  );
  let best = [firstFit(problem, hopeful), inHintedOrder(problem, hint)].reduce((a, b) =>
    b.landed.length > a.landed.length ? b : a,
  );
  const mostPossible = Math.min(hopeful.length, problem.size - 1);
  while (best.landed.length < mostPossible && !budget.exhausted)
    best = annealed(problem, hopeful, best, mostPossible, budget);

  const landed = new Set(best.landed);
  return {
    repair: problem.ids.filter((_, at) => !landed.has(at)).map((id) => ({ kind: 'exclude', id })),
    landings: landingsOf(restrict(problem, best.landed), subplan(best.plan, best.landed)),
  };
}

/** Pinned times first, and the rest in turn. */
function firstFit(problem: Problem, hopeful: number[]): PartPlan {
  const { hasPinnedTime } = problem.availability;
  const timetable = new Timetable(problem);
  const landed = hopeful
    .toSorted((a, b) => hasPinnedTime[b] - hasPinnedTime[a] || compareTurns(problem.fairness, a, b))
    .filter((aircraft) => timetable.landSoonest(aircraft, -Infinity));
  return { landed, plan: timetable.plan };
}

function inHintedOrder(problem: Problem, hint: Landing[]): PartPlan {
  const placeOf = new Map(problem.ids.map((id, at) => [id, at]));
  const sequence = new Sequence(problem);
  for (const { id, runway } of hint) sequence.append(placeOf.get(id)!, problem.runwayIds.indexOf(runway));
  return sequence.isFair() ? sequence : new Sequence(problem);
}

/** One run of simulated annealing. Among plans that land as many, it favours those that leave the runways freest. */
function annealed(
  problem: Problem,
  hopeful: number[],
  start: PartPlan,
  enough: number,
  budget: Budget,
): PartPlan {
  const { price, pinSurcharge, hot, cold, movesPerAircraftInRun } = LEAVING_OUT;
  const { longestGap } = problem.gaps;
  const { hasPinnedTime } = problem.availability;
  const worthOf = ({ landed }: PartPlan) =>
    landed.reduce((sum, aircraft) => sum + 1 + (pinSurcharge * hasPinnedTime[aircraft]) / problem.size, 0);
  const costOf = (sequence: Sequence) => sequence.busy / longestGap - price * sequence.landed.length;
  const outOf = ({ landed }: PartPlan) => {
    const isIn = new Uint8Array(problem.size);
    for (const aircraft of landed) isIn[aircraft] = 1;
    return hopeful.filter((aircraft) => !isIn[aircraft]);
  };

  let [best, now, trial] = [start, new Sequence(problem), new Sequence(problem)];
  for (const aircraft of start.landed.toSorted(byTimeAndTurn(problem.fairness, start.plan.time)))
    now.append(aircraft, start.plan.runway[aircraft]);
  let out = outOf(now);
  const runways = new Int32Array(problem.size);
  const begun = budget.spent;
  const length = Math.min(budget.limit - begun, movesPerAircraftInRun * hopeful.length ** 2);
  while (budget.spent < begun + length && best.landed.length < enough && !budget.shouldStop()) {
    const order = now.landed.slice();
    runways.set(now.plan.runway);
    const from = disturb(problem, now, out, order, runways, budget);
    trial.restart(now, from);
    for (let at = from; at < order.length; at++) trial.append(order[at], runways[order[at]]);
    budget.spent += order.length + LEAVING_OUT.workOfMove;
    const temperature = hot * (cold / hot) ** ((budget.spent - begun) / length);
    if (costOf(trial) > costOf(now) - temperature * Math.log(1 - budget.random()) || !trial.isFair())
      continue;
    [now, trial] = [trial, now];
    out = outOf(now);
    if (
      now.landed.length >= best.landed.length &&
      worthOf(now) > worthOf(best) + Number.EPSILON * problem.size ** 2
    )
      best = { landed: now.landed.slice(), plan: copyPlan(now.plan) };
  }
  return best;
}

/** Makes one random move in the order and runways, and returns the first position that it changed. */
function disturb(
  { availability, runwayCount }: Problem,
  { plan }: Sequence,
  out: number[],
  order: number[],
  runways: Int32Array,
  budget: Budget,
): number {
  const { below, reach } = LEAVING_OUT;
  const draw = budget.random();
  if (order.length === 0 || (draw < below.replace && out.length > 0)) {
    const newcomer = out[budget.below(out.length)];
    const [earliest, latest] = [availability.earliest[newcomer], availability.latest[newcomer]];
    const first = order.findLastIndex((aircraft) => plan.time[aircraft] < earliest);
    const last = order.findLastIndex((aircraft) => plan.time[aircraft] <= latest);
    const at = Math.max(0, first + budget.below(last - first + 2));
    const replaces = draw >= below.insert && at < order.length;
    runways[newcomer] = replaces ? runways[order[at]] : budget.below(runwayCount);
    order.splice(at, Number(replaces), newcomer);
    return at;
  }
  const at = budget.below(order.length);
  const to = Math.max(0, Math.min(order.length - 1, at - reach + budget.below(2 * reach + 1)));
  const [one, other] = [order[at], order[to]];
  if (draw < below.swap) {
    [order[at], order[to]] = [other, one];
    [runways[one], runways[other]] = [runways[other], runways[one]];
  } else {
    order.splice(to, 0, ...order.splice(at, 1));
    runways[one] = budget.below(runwayCount);
  }
  return Math.min(at, to);
}
