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
    const operation = fc.constantFrom('arrival', 'departure');
    const flight = fc.record({
      target: upTo(30),
      time: upTo(30),
      slack: upTo(9),
      runway: fc.constantFrom('A', 'B'),
      operation,
      route: fc.constantFrom(undefined, undefined, 'N'),
    });
    const matrix = fc.array(fc.array(upTo(6), { minLength: 8, maxLength: 8 }), {
      minLength: 8,
      maxLength: 8,
    });
    const use = (runway) => fc.record({ runway: fc.constant(runway), operation });
    const rules = fc.record(
      {
        runwayGaps: fc.tuple(fc.record({ between: fc.constant(['A', 'B']), gap: upTo(3) })),
        operationGaps: fc.tuple(fc.record({ leader: use('A'), follower: use('B'), gap: upTo(5) })),
        maxShift: upTo(1),
        frozenUntil: upTo(8),
      },
      { requiredKeys: [] },
    );
    const seen = new Set();
    const property = fc.property(
      fc.array(flight, { minLength: 8, maxLength: 8 }),
      matrix,
      rules,
      (flights, gaps, drawn) => {
        const aircraft = flights.map(({ target, time, slack, operation, route }, at) =>
          plane(String(at), target, { earliest: time - slack, latest: time + slack, operation, route }),
        );
        const scenario = scenarioOf(aircraft, {
          runways: [
            { id: 'A', closures: [{ from: 10, to: 13 }], spacings: [{ from: 15, to: 25, gap: 7 }] },
            { id: 'B', closures: [{ from: 18, to: 21, operation: 'departure' }] },
          ],
          routes: [{ id: 'N', gap: 5 }],
          separation: { by: 'pair', matrix: gaps },
          ...drawn,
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
          const rulesOf = (found) => new Set(found.map(({ rule, kind }) => rule ?? kind));
          expect(rulesOf(holds)).toEqual(rulesOf(broken(closer)));
          // One move may take several flights over the limit, and is held once.
          if (!rulesOf(holds).has('shift')) expect(holds).toHaveLength(broken(closer).length);
          for (const rule of rulesOf(holds)) seen.add(rule);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1500 });
    expect(seen).toEqual(
      new Set('window closure frozen separation runway-gap operation-gap route spacing shift'.split(' ')),
    );
  });
});
