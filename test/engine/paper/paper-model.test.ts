import { expect, test } from 'vitest';
import { Genome } from '../../../src/engine/coevolution/genome.ts';
import { checkSchedule } from '../../../src/engine/model/check.ts';
import { cutInMutation } from '../../../src/engine/paper/cut-in.ts';
import { TimeGenes } from '../../../src/engine/paper/time-genes.ts';
import { violationMeter } from '../../../src/engine/paper/violation.ts';
import { compileProblem } from '../../../src/engine/problem/compile.ts';
import { landingsOf } from '../../../src/engine/problem/plan.ts';
import { seededRandom } from '../../../src/engine/random.ts';
import { paperExample, plane, readCase, scenarioOf } from '../../support/scenarios.ts';

const planOf = (time, runway = time.map(() => 0)) => ({ time, runway });
const never = () => false;

test("the paper's example is a string of 100 bits", () => {
  expect(new TimeGenes(compileProblem(paperExample())).widths).toEqual(Array(10).fill(10));
});

test('a wide window takes more bits, a choice of runways one more gene, and a pin none', () => {
  const aircraft = [
    plane('wide', 1, { latest: 5000 }),
    plane('pinned', 2, { pin: { time: 2, runway: 'B' } }),
  ];
  const layout = new TimeGenes(compileProblem(scenarioOf(aircraft, { runways: [{ id: 'A' }, { id: 'B' }] })));
  expect(layout.widths).toEqual([13, 1, 0]);
  expect(layout.decode(Int32Array.of(8191, 0, 0))).toEqual(
    planOf(Float64Array.of(5000, 2), Int32Array.of(0, 1)),
  );
});

test('the violation squares what each pair lacks of its 10, neighbours or not', () => {
  const violationOf = violationMeter(
    compileProblem(scenarioOf([plane('a', 1), plane('b', 2), plane('c', 3)])),
    never,
  );
  expect(violationOf(planOf([0, 10, 20]))).toBe(0);
  expect(violationOf(planOf([15, 7, 11]))).toBe(6 ** 2 + 6 ** 2 + 2 ** 2);
});

test.each([
  'everything-1',
  'everything-2',
  'dependent-1',
  'closures-2',
  'no-triangle-two-runways-1',
  'pins-1',
])('on %s the violation is 0 exactly where the rule checker finds no fault', (name) => {
  const scenario = readCase(`${name}.json`);
  const problem = compileProblem(scenario);
  const layout = new TimeGenes(problem);
  const violationOf = violationMeter(problem, never);
  const [genome, mutate, random] = [
    new Genome(layout.widths),
    cutInMutation(problem, layout),
    seededRandom(name),
  ];
  const genes = new Int32Array(genome.length);
  const verdicts = new Set();
  for (let trial = 0; trial < 1000; trial++) {
    // Cutting in packs the landings, so that many plans are only just safe or unsafe.
    genome.randomize(genes, random);
    for (let step = 0; step < trial % 50; step++) mutate(genes, random);
    const plan = layout.decode(genes);
    const safe = checkSchedule(scenario, landingsOf(problem, plan)).faults.length === 0;
    expect(violationOf(plan) === 0).toBe(safe);
    verdicts.add(safe);
  }
  expect(verdicts.size).toBe(2);
});

test('when an aircraft cuts in at its target, those on both sides give way', () => {
  const problem = compileProblem(
    scenarioOf([90, 100, 104, 110].map((target) => plane(`at ${target}`, target))),
  );
  const layout = new TimeGenes(problem);
  const genes = new Int32Array(4);
  layout.encode(planOf([90, 100, 500, 110]), genes);
  // It happens; to the third aircraft; with no offset; on the only runway.
  const draws = [0, 0.5, 0.3, 0.3, 0];
  cutInMutation(problem, layout)(genes, () => draws.shift());
  expect([...layout.decode(genes).time]).toEqual([84, 94, 104, 114]);
});
