import { withinWindow } from '../problem/availability.ts';
import { cheapestTime } from '../problem/costs.ts';
import { gapBetween } from '../problem/gaps.ts';
import type { Plan } from '../problem/plan.ts';
import type { Problem } from '../problem/problem.ts';
import type { Random } from '../random.ts';
import type { TimeGenes } from './time-genes.ts';
import { CUT_IN } from './tuning.ts';

/**
 * Our addition to the paper, which keeps landing orders diverse. Once a population is tightly packed,
 * a bit flip that changes the order also breaks a separation, so its child dies and one order takes over.
 * This mutation lets one aircraft cut in near its target, and has the others give way.
 */
export function cutInMutation(
  problem: Problem,
  layout: TimeGenes,
): (genes: Int32Array, random: Random) => void {
  const { size, costs, gaps, availability } = problem;
  const lookBack = CUT_IN.lookBack * problem.runwayCount;
  const order = new Int32Array(size);

  /** Walks away from the newcomer in landing order, later (1) or earlier (-1), pushing each aircraft clear. */
  function giveWay({ time, runway }: Plan, newcomerAt: number, way: 1 | -1): void {
    for (let steps = 1, at = newcomerAt + way; at >= 0 && at < size; steps++, at += way) {
      const aircraft = order[at];
      const own = runway[aircraft];
      let clear = time[aircraft];
      for (let back = Math.min(steps, lookBack); back > 0; back--) {
        const other = order[at - way * back];
        const gap =
          way > 0
            ? gapBetween(gaps, other, runway[other], aircraft, own)
            : gapBetween(gaps, aircraft, own, other, runway[other]);
        if (gap > 0 && way * (clear - time[other]) < gap) clear = time[other] + way * gap;
      }
      time[aircraft] = withinWindow(availability, aircraft, clear);
    }
  }

  return (genes, random) => {
    if (random() >= CUT_IN.chance) return;
    const plan = layout.decode(genes);
    const { time, runway } = plan;
    const newcomer = Math.floor(random() * size);
    const runways = layout.choices[newcomer];
    const offset = Math.round((random() - random()) * CUT_IN.reach * gaps.longestGap);
    time[newcomer] = withinWindow(
      availability,
      newcomer,
      withinWindow(availability, newcomer, cheapestTime(costs, newcomer)) + offset,
    );
    runway[newcomer] = runways[Math.floor(random() * runways.length)];

    for (let at = 0; at < size; at++) order[at] = at;
    order.sort((a, b) => time[a] - time[b]);
    giveWay(plan, order.indexOf(newcomer), 1);
    giveWay(plan, order.indexOf(newcomer), -1);
    layout.encode(plan, genes);
  };
}
