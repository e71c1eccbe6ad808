import loadHighs from 'highs';
import { requiredGapsOf } from '../../src/engine/model/required-gaps.ts';
import { dueTimeOf, operationOf } from '../../src/engine/model/scenario.ts';
import { slotsByAircraft } from './enumeration.ts';

const highs = await loadHighs();

const nameOf = ({ at, runway, time }) => `x${at}_${runway}_${time}`;
const sumOf = (slots) => slots.map(nameOf).join(' + ');

/** The optimum of a time-indexed integer programme, with a binary for each landing that is possible; or Infinity. */
export function optimumByHighs(scenario) {
  const choices = slotsByAircraft(scenario);
  if (choices.some(({ length }) => length === 0)) return Infinity;
  const rows = [
    ...choices.map((slots) => `${sumOf(slots)} = 1`),
    ...gapRows(scenario, choices),
    ...shiftRows(scenario, choices),
  ];
  const slots = choices.flat();
  const objective = slots.map((slot) => `${slot.cost.toFixed(12)} ${nameOf(slot)}`).join('\n + ');
  const model = ['Minimize', objective, 'Subject To', ...rows, 'Binaries', ...slots.map(nameOf), 'End'];
  const { Status, ObjectiveValue } = highs.solve(model.join('\n '), { mip_rel_gap: 0 });
  if (Status !== 'Optimal' && Status !== 'Infeasible') throw new Error(`HiGHS ended with: ${Status}`);
  return Status === 'Optimal' ? ObjectiveValue : Infinity;
}

function* gapRows(scenario, choices) {
  const gaps = requiredGapsOf(scenario);
  for (const leader of choices.flat()) {
    for (const slots of choices) {
      const tooClose = slots.filter(
        (slot) =>
          slot.at !== leader.at &&
          slot.time >= leader.time &&
          slot.time - leader.time < gaps.longestOf(leader, slot).gap,
      );
      if (tooClose.length > 0) yield `${sumOf([leader, ...tooClose])} <= 1`;
    }
  }
}

/** A variable for each overtaking is at least 1 if, at any moment, one has gone and the other has not. */
function* shiftRows({ aircraft, maxShift }, choices) {
  if (maxShift === undefined) return;
  const counted = choices.filter(([{ at }]) => aircraft[at].pin?.time === undefined);
  const planeOf = ([{ at }]) => aircraft[at];
  const pairs = counted.flatMap((a) =>
    counted
      .filter(
        (b) =>
          operationOf(planeOf(a)) === operationOf(planeOf(b)) &&
          dueTimeOf(planeOf(a)) > dueTimeOf(planeOf(b)),
      )
      .map((b) => ({ a, b, name: `y${a[0].at}_${b[0].at}` })),
  );
  for (const { a, b, name } of pairs) {
    for (const moment of new Set(a.map(({ time }) => time)))
      yield `${sumOf([...a.filter(({ time }) => time <= moment), ...b.filter(({ time }) => time > moment)])} - ${name} <= 1`;
  }
  for (const one of counted) {
    for (const own of [pairs.filter(({ a }) => a === one), pairs.filter(({ b }) => b === one)])
      if (own.length > 0) yield `${own.map(({ name }) => name).join(' + ')} <= ${maxShift}`;
  }
}
