import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../../src/engine/model/check.ts';
import { explainSchedule, queueOf } from '../../../src/engine/model/explain.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

const on = (runway, times) => Object.entries(times).map(([id, time]) => ({ id, runway, time }));
const twoRunways = [{ id: 'A' }, { id: 'B' }];

describe('an explained schedule', () => {
  it('gives the order over all runways, and each gap on its own runway', () => {
    const scenario = scenarioOf([plane('a', 100), plane('b', 100, { latePenalty: 2 }), plane('c', 110)], {
      runways: twoRunways,
    });
    expect(explainSchedule(scenario, [...on('A', { b: 115, a: 100 }), ...on('B', { c: 105 })])).toMatchObject(
      [
        { id: 'a', order: 1, deviation: 0, cost: 0 },
        { id: 'c', order: 2, deviation: -5, cost: 5 },
        { id: 'b', order: 3, deviation: 15, cost: 30, previous: { id: 'a', gap: 15, required: 10 } },
      ],
    );
  });

  it('follows a queue to its head', () => {
    const scenario = scenarioOf(['a', 'b', 'c', 'd'].map((id) => plane(id, 100)));
    const explained = explainSchedule(scenario, on('A', { a: 90, b: 100, c: 110, d: 120 }));
    expect(queueOf(explained[3]).map(({ id }) => id)).toEqual(['c', 'b']);
  });

  it('finds a hold for exactly the rules that the checker sees broken one step closer to the target', () => {
    const upTo = (max) => fc.integer({ min: 0, max });
    const flight = fc.record({
      target: upTo(30),
      time: upTo(30),
      slack: upTo(3),
      runway: fc.constantFrom('A', 'B'),
    });
    const matrix = fc.array(fc.array(upTo(6), { minLength: 8, maxLength: 8 }), {
      minLength: 8,
      maxLength: 8,
    });
    const property = fc.property(
      fc.array(flight, { minLength: 8, maxLength: 8 }),
      matrix,
      upTo(3),
      (flights, gaps, gap) => {
        const aircraft = flights.map(({ target, time, slack }, at) =>
          plane(String(at), target, { earliest: time - slack, latest: time + slack }),
        );
        const scenario = scenarioOf(aircraft, {
          runways: [{ id: 'A', closures: [{ from: 10, to: 13 }] }, { id: 'B' }],
          runwayGaps: [{ between: ['A', 'B'], gap }],
          separation: { by: 'pair', matrix: gaps },
        });
        const broken = (landings) =>
          checkSchedule(scenario, landings).faults.filter(({ rule }) => rule !== 'landing');
        const safe = [];
        for (const [at, { runway, time }] of flights.entries()) {
          const landing = { id: String(at), runway, time };
          if (broken([...safe, landing]).length === 0) safe.push(landing);
        }
        for (const { id, deviation, holds } of explainSchedule(scenario, safe)) {
          const closer = safe.map((each) =>
            each.id === id ? { ...each, time: each.time - Math.sign(deviation) } : each,
          );
          expect(holds).toHaveLength(broken(closer).length);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
