// The gaps between two different runways: `runwayGaps` and `operationGaps`.
import type { Scenario } from '../model/scenario.ts';
import { EACH_OPERATION, operationsOf } from './periods.ts';

/** Each table has a cell for each runway and operation of a leader, and of a follower: see {@link cellOf}. */
export interface RunwayGaps {
  readonly runwayCount: number;
  /** 0 where the two are independent, whichever goes first, and where the runways are the same. */
  readonly runwayGap: Int32Array;
  /** 1 where the two flights' separation holds too. */
  readonly keepsSeparation: Uint8Array;
}

export const cellOf = (
  runwayCount: number,
  r: number,
  leading: number,
  s: number,
  following: number,
): number => 4 * (r * runwayCount + s) + 2 * leading + following - 3;

export const OPERATION_PAIRS = EACH_OPERATION.flatMap((leading) =>
  EACH_OPERATION.map((following) => [leading, following] as const),
);

export function compileRunwayGaps({ runways, runwayGaps = [], operationGaps = [] }: Scenario): RunwayGaps {
  const runwayCount = runways.length;
  const runwayGap = new Int32Array(4 * runwayCount ** 2);
  const keepsSeparation = new Uint8Array(runwayGap.length);
  const cellFor = (leaderRunway: string, leading: number, followerRunway: string, following: number) => {
    const [r, s] = [leaderRunway, followerRunway].map((name) => runways.findIndex(({ id }) => id === name));
    return cellOf(runwayCount, r, leading, s, following);
  };
  const raise = (cell: number, gap: number) => (runwayGap[cell] = Math.max(gap, runwayGap[cell]));

  for (const { between, gap } of runwayGaps) {
    for (const [leading, following] of OPERATION_PAIRS) {
      raise(cellFor(between[0], leading, between[1], following), gap);
      raise(cellFor(between[1], leading, between[0], following), gap);
    }
  }
  for (const { leader, follower, gap } of operationGaps) {
    if (gap === 0) continue;
    const [leading, following] = [operationsOf(leader.operation), operationsOf(follower.operation)];
    const cell = cellFor(leader.runway, leading, follower.runway, following);
    raise(cell, gap === 'separation' ? 1 : gap);
    if (gap === 'separation') keepsSeparation[cell] = 1;
    // A gap in either direction rules out the same moment.
    raise(cellFor(follower.runway, following, leader.runway, leading), 1);
  }
  return { runwayCount, runwayGap, keepsSeparation };
}

/** Whether two runways could trade all their traffic and change none of these gaps. */
export function haveSameRunwayGaps(
  { runwayCount, runwayGap, keepsSeparation }: RunwayGaps,
  r: number,
  s: number,
): boolean {
  const traded = (runway: number) => (runway === r ? s : runway === s ? r : runway);
  for (let one = 0; one < runwayCount; one++) {
    for (let other = 0; other < runwayCount; other++) {
      for (const [leading, following] of OPERATION_PAIRS) {
        const cell = cellOf(runwayCount, one, leading, other, following);
        const image = cellOf(runwayCount, traded(one), leading, traded(other), following);
        if (runwayGap[cell] !== runwayGap[image] || keepsSeparation[cell] !== keepsSeparation[image])
          return false;
      }
    }
  }
  return true;
}
