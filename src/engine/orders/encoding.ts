import type { Encoding } from '../coevolution/judge.ts';
import type { RunwayGenes } from './runway-genes.ts';
import { SHIFT_BITS, type Shifts } from './shifts.ts';
import type { Stretch } from './stretch.ts';

export interface OrderEncoding extends Encoding {
  widths: number[];
  /** Leaves the order that these genes mean in the stretch. */
  express: (genes: Int32Array) => void;
}

/**
 * Each movable aircraft has a gene that shifts it in the order, and beside it those that pick its runway.
 * The objective is the cost of that order's cheapest times; the violation is its overshoot of latest times.
 */
export function encodeOrders(stretch: Stretch, shifts: Shifts, runways: RunwayGenes): OrderEncoding {
  const { order, timer } = stretch;
  const stride = 1 + runways.widths[0].length;
  const change = { to: stretch.last, lanes: runways.lanes, runways: -1 };
  function decode(genes: Int32Array): void {
    shifts.arrange(genes, stride);
    runways.assign(genes, stride);
  }

  timer.rewind();
  return {
    widths: runways.widths.flatMap((widths) => [SHIFT_BITS, ...widths]),
    evaluate(genes, score) {
      decode(genes);
      score.objective = timer.costOf(change, Infinity);
      score.violation = timer.overshoot;
    },
    express(genes) {
      decode(genes);
      order.exchangeTails(change.to, change.lanes);
    },
  };
}
