import { Timetable } from '../../construct/timetable.ts';
import { cheapestTime } from '../../problem/costs.ts';
import { during } from '../../problem/derive.ts';
import { limitsShifts } from '../../problem/fairness.ts';
import { least, most } from '../../problem/numbers.ts';
import { byTimeAndTurn, eachOvertaking, excessShifts } from '../../problem/overtaking.ts';
import { copyPlan, type Plan } from '../../problem/plan.ts';
import type { Problem } from '../../problem/problem.ts';
import { firstInterchangeable } from '../../problem/properties.ts';
import type { Block } from './blocks.ts';

export interface Joined {
  /** Every block's plan side by side. Safe if there is no clash and no block lacks a plan. */
  plan: Plan;
  /** Groups of blocks that get in each other's way. */
  clashes: Block[][];
}

/** Lays the blocks' plans together, trading interchangeable runways where that avoids a clash. */
export function joinBlocks(problem: Problem, blocks: Block[]): Joined {
  const timetable = new Timetable(problem);
  const blockOf = new Map(blocks.flatMap((block) => block.members.map((aircraft) => [aircraft, block])));
  const groupOf = new Map<Block, Block[]>();
  const leftOut: [aircraft: number, runway: number, time: number][] = [];
  function noteClash(block: Block, others: Block[]): void {
    const group = [...new Set([block, ...others].flatMap((one) => groupOf.get(one) ?? one))];
    for (const member of group) groupOf.set(member, group);
  }

  for (const block of blocks) {
    const { plan } = block.known;
    if (!plan) {
      for (const aircraft of block.members)
        leftOut.push([aircraft, 0, cheapestTime(problem.costs, aircraft)]);
      continue;
    }
    const { runwayFor, inTheWay } = chooseRunways(timetable, block, plan);
    block.members.forEach((aircraft, at) => {
      if (runwayFor) timetable.land(aircraft, runwayFor[plan.runway[at]], plan.time[at]);
      else leftOut.push([aircraft, plan.runway[at], plan.time[at]]);
    });
    if (!runwayFor)
      noteClash(
        block,
        inTheWay.map((aircraft) => blockOf.get(aircraft)!),
      );
  }

  const plan = copyPlan(timetable.plan);
  for (const [aircraft, runway, time] of leftOut)
    [plan.runway[aircraft], plan.time[aircraft]] = [runway, time];
  if (limitsShifts(problem.fairness)) {
    // Each block is fair alone, so whoever breaks the limit has an overtaking with another block.
    const planned = blocks.flatMap(({ members, known }) => (known.plan ? members : []));
    const excess = excessShifts(problem.fairness, planned, plan.time);
    eachOvertaking(problem.fairness, planned.sort(byTimeAndTurn(problem.fairness, plan.time)), (a, b) => {
      if (excess[a] + excess[b] > 0 && blockOf.get(a) !== blockOf.get(b))
        noteClash(blockOf.get(a)!, [blockOf.get(b)!]);
    });
  }
  return { plan, clashes: [...new Set(groupOf.values())] };
}

/** Matches the runways of a plan to real ones. Each keeps its own where it can. */
function chooseRunways(
  timetable: Timetable,
  { members, problem }: Block,
  { runway, time }: Plan,
): { runwayFor?: number[]; inTheWay: number[] } {
  const runways = [...problem.runwayIds.keys()];
  const blockers = (planned: number, real: number) =>
    members.flatMap((aircraft, at) =>
      runway[at] === planned ? timetable.clashes(aircraft, real, time[at]) : [],
    );
  if (runways.every((own) => blockers(own, own).length === 0)) return { runwayFor: runways, inTheWay: [] };

  const kindOf = firstInterchangeable(during(problem, least(time), most(time)));
  const plannedOn: (number | undefined)[] = [];
  const inTheWay: number[] = [];
  const seat = (planned: number, tried: Set<number>): boolean =>
    [planned, ...runways].some((real) => {
      if (kindOf[real] !== kindOf[planned] || tried.has(real)) return false;
      const found = blockers(planned, real);
      inTheWay.push(...found);
      if (found.length > 0) return false;
      tried.add(real);
      const holder = plannedOn[real];
      if (holder !== undefined && !seat(holder, tried)) return false;
      plannedOn[real] = planned;
      return true;
    });
  const seated = runways.every((planned) => seat(planned, new Set()));
  return { runwayFor: seated ? runways.map((planned) => plannedOn.indexOf(planned)) : undefined, inTheWay };
}
