import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { drawChart } from '../../../src/display/chart/drawing.ts';
import { tracesIn } from '../../../src/display/chart/figures.ts';
import { ladderLayout } from '../../../src/display/chart/ladder/layout.ts';
import { demandHeight, demandIn } from '../../../src/display/chart/lanes/demand.ts';
import { lanesLayout } from '../../../src/display/chart/lanes/layout.ts';
import { PAPER } from '../../../src/display/chart/pens.ts';
import { pictureOf } from '../../../src/display/chart/picture.ts';
import { rowsLayout } from '../../../src/display/chart/rows/layout.ts';
import { clockOn } from '../../../src/display/clock.ts';
import { plane, scenarioOf } from '../../support/scenarios.ts';

const SIZE = { width: 800, height: 210 };
const SEVEN = 7 * 3600;

/** A flight lands every 90 s from 07:00, on target unless it has a `delay`. */
function queue(count, changes = {}, rest = {}) {
  const landings = Array.from({ length: count }, (_, at) => ({
    id: `QL${at}`,
    runway: 'A',
    time: SEVEN + 90 * at,
  }));
  const aircraft = landings.map(({ id, time }) => {
    const { delay = 0, pinned, ...own } = changes[id] ?? {};
    return plane(id, time - delay, { earliest: 0, latest: 90_000, ...(pinned && { pin: { time } }), ...own });
  });
  const scenario = scenarioOf(aircraft, {
    clock: clockOn('2026-03-01', 'UTC'),
    separation: {
      by: 'class',
      classes: ['J', 'M'],
      matrix: [
        [90, 90],
        [90, 90],
      ],
    },
    ...rest,
  });
  return pictureOf({ draft: scenario, valid: true, solved: { scenario, landings }, stale: false });
}

const minutesFromSeven = (from, to) => [SEVEN + 60 * from, SEVEN + 60 * to];
const textsOf = (layout, part, selection?) =>
  drawChart(layout, selection).captions.flatMap((caption) =>
    caption.part?.startsWith(part) ? caption.text : [],
  );

describe('the chart by runway', () => {
  const day = queue(400, { QL3: { delay: 600 } });
  const over = (minutes) => lanesLayout(day, SIZE, minutesFromSeven(-2, minutes));

  it('over hours, has demand and an axis of delay, and no callsign', () => {
    expect(textsOf(over(600), 'label')).toEqual([]);
    expect(textsOf(over(600), 'delay-tick')).toContain('+10 min');
    expect(textsOf(over(600), 'demand-tick')).toContain('10');
  });

  it('counts a flight as due in the quarter hour of its target, and as served in that of its landing', () => {
    const [counts] = demandIn(day, 900).counts.values();
    expect([counts.get(27), counts.get(28)]).toEqual([
      { due: 1, served: 0 },
      { due: 9, served: 10 },
    ]);
  });

  it('over an hour, names the flights, and says how late the worst is', () => {
    expect(textsOf(over(59.5), 'label')).toHaveLength(40);
    expect(textsOf(over(60), 'detail')[0]).toMatch(/\+10:00/);
    expect(textsOf(over(60), 'gap')).toEqual([]);
  });

  it('over minutes, has every class, delay and gap', () => {
    expect(textsOf(over(7), 'detail')).toEqual(['M', 'M', 'M', 'M +10:00', 'M']);
    expect(textsOf(over(7), 'gap')).toEqual(['90 s', '90 s', '90 s', '90 s']);
  });

  it('passes between them without a jump: the marks keep their line, and demand rises by degrees', () => {
    const layouts = Array.from({ length: 200 }, (_, step) => over(7 * 1.025 ** step));
    expect(new Set(layouts.map(({ lanes }) => lanes[0].markY)).size).toBe(1);
    const heights = layouts.map((layout) => demandHeight(layout.lanes[0], layout));
    expect([heights[0], heights.at(-1) > 60]).toEqual([0, true]);
    expect(Math.max(...heights.slice(1).map((height, at) => Math.abs(height - heights[at])))).toBeLessThan(5);
  });

  it('keeps each label on its row during a pan', () => {
    const rowsFrom = (start) =>
      drawChart(lanesLayout(day, SIZE, minutesFromSeven(start, start + 110)))
        .captions.filter(({ text }) => /^QL[3-5]\d$/.test(text))
        .map(({ text, y }) => [text, y]);
    expect(rowsFrom(0).length).toBeGreaterThan(10);
    expect(rowsFrom(17)).toEqual(rowsFrom(0));
  });
});

it('where one of five neighbours can be named, it is the selected, else the pinned, the Super, the most delayed', () => {
  const reasons = [
    ['QL21', { pinned: true }],
    ['QL22', { class: 'J' }],
    ['QL23', { delay: 200 }],
    ['QL24', { delay: 100 }],
  ];
  const long = (id, own) => [id, { ...own, callsign: `${id} OF THE QUEUE` }];
  const named = (from, selection) => {
    const picture = queue(
      60,
      Object.fromEntries([long('QL20', {}), ...reasons.slice(from).map(([id, own]) => long(id, own))]),
    );
    const oneRow = lanesLayout(picture, { ...SIZE, height: 86 }, minutesFromSeven(0, 90));
    return textsOf(oneRow, 'label', new Set(selection)).flatMap((text) => /^QL2[0-4]\b/.exec(text) ?? []);
  };
  expect([named(0, ['QL20']), named(0, []), named(1, []), named(2, [])]).toEqual([
    ['QL20'],
    ['QL21'],
    ['QL22'],
    ['QL23'],
  ]);
});

it('the ladder says so when some flights in view have no line', () => {
  const counts = (minutes) =>
    drawChart(ladderLayout(queue(60), SIZE, minutesFromSeven(-1, minutes))).captions.flatMap(
      ({ text }) => / of (\d+) named$/.exec(text)?.[1] ?? [],
    );
  expect([counts(15), counts(90)]).toEqual([[], ['60']]);
});

it('by aircraft, the rows follow the targets or the landing order', () => {
  const picture = queue(3, { QL2: { delay: 600 } });
  const rows = (order) => textsOf(rowsLayout(picture, order, SIZE, minutesFromSeven(-10, 10)), 'label');
  expect(rows('target')).toEqual(['QL2', 'QL0', 'QL1']);
  expect(rows('landing')).toEqual(['QL0', 'QL1', 'QL2']);
});

describe.each([
  ['by runway', lanesLayout],
  ['by aircraft', (picture, size, range) => rowsLayout(picture, 'target', size, range)],
  ['as a ladder', ladderLayout],
])('the chart %s', (_, layoutOf) => {
  const period = (from, to) => ({ from: SEVEN + 60 * from, to: SEVEN + 60 * to });
  const runway = {
    id: 'A',
    closures: [period(4, 8), { ...period(8, 13), operation: 'arrival' }],
    spacings: [{ ...period(13, 20), gap: 120 }],
  };
  const picture = queue(
    2,
    { QL1: { operation: 'departure' } },
    {
      runways: [runway],
      frozenUntil: SEVEN,
      separation: {
        by: 'pair',
        matrix: [
          [0, 90],
          [90, 0],
        ],
      },
    },
  );
  const layout = layoutOf(picture, SIZE, minutesFromSeven(-4, 20));
  const { traffic, frame } = drawChart(layout);
  const traces = tracesIn([...traffic, ...frame]);

  it('draws and names closures, modes, lower rates and the frozen past', () => {
    const names = textsOf(layout, 'period-name').map((text) => text.split(',')[0]);
    expect(names.toSorted()).toEqual(['30 movements an hour', 'Closed', 'Frozen', 'No landings']);
    expect(traces.map(({ name }) => name)).toEqual(
      expect.arrayContaining([
        'Closed 07:04:00 to 07:08:00',
        'No landings 07:08:00 to 07:13:00',
        'Lower rate 07:13:00 to 07:20:00',
        'Frozen until 07:00:00',
      ]),
    );
  });

  it('gives a landing four corners, and a take-off three', () => {
    expect(traces.filter(({ flight }) => flight).map(({ d }) => d.match(/[Mlh]/g).length)).toEqual([4, 3]);
  });
});

it('paper has the colours of the light theme', () => {
  const [light] = readFileSync(new URL('../../../src/renderer/ui/tokens.css', import.meta.url), 'utf8').split(
    '}',
  );
  for (const [name, colour] of Object.entries(PAPER)) expect(light).toContain(`--${name}: ${colour};`);
});
