import { checkSchedule } from '../../src/engine/index.ts';
import { landingsOf } from '../../src/engine/problem/plan.ts';
import { plane, scenarioOf } from './scenarios.ts';
import { diceFor } from './small-scenarios.ts';

const CLASSES = ['H', 'M', 'L'];
const WITH_TRIANGLE = [
  [9, 15, 19],
  [6, 7, 13],
  [6, 7, 8],
];
const WITHOUT_TRIANGLE = [
  [4, 3, 25],
  [0, 9, 2],
  [12, 3, 5],
];

/**
 * Busy traffic whose rules are drawn around a hidden schedule, so that it is sure to be possible.
 * `slack` is how far a window may reach from the hidden time. With `plain`, only separations and windows apply.
 */
export function possibleTraffic(seed, { size, slack = 60, plain = false }) {
  const { upTo, chance, pick } = diceFor(seed);
  const [closed, dependent, pinned, restricted, irregular] = [0.4, 0.4, 0.4, 0.4, 0.4].map(
    (odds) => !plain && chance(odds),
  );
  const matrix = irregular ? WITHOUT_TRIANGLE : WITH_TRIANGLE;
  const runways = ['A', 'B', 'C'].slice(0, 1 + upTo(2)).map((id) => ({ id, closures: [] }));
  const gap = dependent && runways.length > 1 ? 1 + upTo(4) : 0;
  const rates = pick([[1], [0, 1, 2], [0.35, 1.1, 2.75]]);

  const hidden = [];
  const aircraft = Array.from({ length: size }, (_, at) => {
    const [group, lane] = [upTo(2), upTo(runways.length - 1)];
    const behind = (leader) => {
      if (leader.lane === lane) return Math.max(1, matrix[leader.group][group]);
      return leader.lane + lane === 1 ? gap : 0;
    };
    let time = Math.max(0, ...hidden.slice(-30).map((leader) => leader.time + behind(leader))) + upTo(3);
    if (closed && chance(0.05)) runways[lane].closures.push({ from: time, to: (time += upTo(40)) });
    hidden.push({ group, lane, time });
    const runway = runways[lane].id;
    return plane(`a${at}`, time - upTo(slack) + upTo(slack >> 1), {
      class: CLASSES[group],
      earliest: time - upTo(slack),
      latest: time + upTo(slack),
      earlyPenalty: pick(rates),
      latePenalty: pick(rates),
      ...(restricted && chance(0.15) && { runways: [runway] }),
      ...(pinned && chance(0.1) && { pin: pick([{ time }, { runway }, { time, runway }]) }),
    });
  });
  const scenario = scenarioOf(aircraft, {
    runways,
    runwayGaps: gap ? [{ between: ['A', 'B'], gap }] : [],
    separation: { by: 'class', classes: CLASSES, matrix },
  });
  const planFor = ({ ids }) => {
    const slots = ids.map((id) => hidden[Number(id.slice(1))]);
    return {
      runway: Int32Array.from(slots, ({ lane }) => lane),
      time: Float64Array.from(slots, ({ time }) => time),
    };
  };
  return { scenario, planFor };
}

export const verdictOn = (scenario, problem, plan) => checkSchedule(scenario, landingsOf(problem, plan));
