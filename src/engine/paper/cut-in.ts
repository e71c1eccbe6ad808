import type { Random } from '../random.ts';
import type { TimeGenes } from './time-genes.ts';
import type { Plan } from '../problem/plan.ts';
import { gapBetween, type Problem } from '../problem/problem.ts';

const CHANCE = 0.1;
/** How far from its target an aircraft may cut in, in longest gaps. */
const REACH = 2;
/** How many landings per runway an aircraft looks back to. A clash that this misses is still a violation. */
const LOOK_BACK = 3;

/**
 * Our addition to the paper, which keeps landing orders diverse. Once a population is tightly packed,
 * a bit flip that changes the order also breaks a separation, so its child dies and one order takes over.
 * This mutation lets one aircraft cut in near its target, and has the others give way.
 */
export function cutInMutation(
  problem: Problem,
  layout: TimeGenes,
): (genes: Int32Array, random: Random) => void {
  const { size, earliest, latest, target, longestGap } = problem;
  const lookBack = LOOK_BACK * problem.runwayCount;
  const order = new Int32Array(size);
  const withinWindow = (aircraft: number, time: number) =>
    Math.min(latest[aircraft], Math.max(earliest[aircraft], time));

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
            ? gapBetween(problem, other, runway[other], aircraft, own)
            : gapBetween(problem, aircraft, own, other, runway[other]);
        if (gap > 0 && way * (clear - time[other]) < gap) clear = time[other] + way * gap;
      }
      time[aircraft] = withinWindow(aircraft, clear);
    }
  }

  return (genes, random) => {
    if (random() >= CHANCE) return;
    const plan = layout.decode(genes);
    const { time, runway } = plan;
    const newcomer = Math.floor(random() * size);
    const runways = layout.runwaysOf[newcomer];
    const offset = Math.round((random() - random()) * REACH * longestGap);
    time[newcomer] = withinWindow(newcomer, withinWindow(newcomer, target[newcomer]) + offset);
    runway[newcomer] = runways[Math.floor(random() * runways.length)];

    for (let at = 0; at < size; at++) order[at] = at;
    order.sort((a, b) => time[a] - time[b]);
    giveWay(plan, order.indexOf(newcomer), 1);
    giveWay(plan, order.indexOf(newcomer), -1);
    layout.encode(plan, genes);
  };
}
