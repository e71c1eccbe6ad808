import { overtakingOf } from '../../src/engine/model/overtaking.ts';
import { requiredGapsOf } from '../../src/engine/model/required-gaps.ts';
import { breachesOf } from '../../src/engine/model/rules.ts';
import { landingCost } from '../../src/engine/model/schedule.ts';
import { airportScenario } from './airport-scenarios.ts';
import { smallScenario } from './small-scenarios.ts';

/** The least cost over every runway and time for every aircraft, by the checker's rules; or Infinity. */
export function optimumByEnumeration(scenario, fixed = [], costOf = landingCost) {
  const gaps = requiredGapsOf(scenario);
  const { maxShift } = scenario;
  const chosen = [];
  let best = Infinity;
  const mayFollow = (a, b) =>
    b.time < a.time || b.time - a.time >= gaps.longest || b.time - a.time >= gaps.longestOf(a, b).gap;
  const isFair = () =>
    maxShift === undefined ||
    [...overtakingOf(scenario, chosen).values()].every(
      (one) => Math.max(one.overtakes, one.overtakenBy) <= maxShift,
    );

  /** `open` has, for each aircraft still to place, the slots that clash with none chosen, the cheapest first. */
  function choose(cost, open) {
    if (open.some(({ length }) => length === 0)) return;
    if (open.length === 0) best = cost;
    const [slots = [], ...rest] = open.toSorted((a, b) => a.length - b.length);
    const leastOfRest = rest.reduce((sum, [cheapest]) => sum + cheapest.cost, 0);
    for (const slot of slots) {
      if (cost + slot.cost + leastOfRest >= best) return;
      chosen.push(slot);
      const isClear = (other) => mayFollow(other, slot) && mayFollow(slot, other);
      if (isFair())
        choose(
          cost + slot.cost,
          rest.map((others) => others.filter(isClear)),
        );
      chosen.pop();
    }
  }
  choose(
    0,
    slotsByAircraft(scenario, costOf).map((slots) =>
      slots.filter(({ at, runway, time }) =>
        fixed.every(
          (one) => one.id !== scenario.aircraft[at].id || (one.runway === runway && one.time === time),
        ),
      ),
    ),
  );
  return best;
}

/** For each aircraft that is not left out: where it could land if it were alone, the cheapest first. */
export const slotsByAircraft = (scenario, costOf = landingCost) =>
  scenario.aircraft.flatMap((plane, at) => (plane.excluded ? [] : [slotsOf(scenario, plane, at, costOf)]));

function slotsOf(scenario, plane, at, costOf) {
  const slots = [];
  for (const { id: runway } of scenario.runways) {
    for (let time = plane.earliest; time <= plane.latest; time++) {
      if (breachesOf(scenario, plane, { runway, time }).length === 0)
        slots.push({ at, runway, time, cost: costOf(plane, time) });
    }
  }
  return slots.sort((a, b) => a.cost - b.cost);
}

/**
 * `count` small scenarios of arrivals and as many of a whole airport, in turns, each with its optimum.
 * `PROOF_CASES` asks for a longer run.
 */
export function* solvedScenarios(label, count) {
  for (let nth = 0; nth < Number(process.env.PROOF_CASES ?? count); nth++) {
    for (const [seed, make] of [
      [`${label}-${nth}`, smallScenario],
      [`${label}-airport-${nth}`, airportScenario],
    ]) {
      const scenario = make(seed);
      yield { seed, scenario, optimum: optimumByEnumeration(scenario) };
    }
  }
}
