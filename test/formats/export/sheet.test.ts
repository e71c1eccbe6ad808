import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { separationInWords } from '../../../src/display/separation-words.ts';
import { solve } from '../../../src/engine/index.ts';
import { defaultPreset, presetSeparation } from '../../../src/engine/model/wake.ts';
import { systemFontFor } from '../../../src/formats/export/drawing/system-fonts.ts';
import { exportSchedule } from '../../../src/formats/export/export.ts';
import { startPlanner } from '../../support/planner.ts';
import { cannotRun } from '../../support/runtimes.ts';
import { plane, scenarioOf, wholeAirport } from '../../support/scenarios.ts';

const exported = async (scenario, format, run) =>
  exportSchedule(scenario, await solve(scenario, { method: 'exact' }), format, false, run);

function textOf({ bytes }, skip) {
  const { error, stdout } = spawnSync('pdftotext', ['-layout', '-', '-'], { input: bytes, encoding: 'utf8' });
  if (error) cannotRun('pdftotext is missing. Install poppler-utils.', skip);
  return stdout.replace(/[ \u00a0]+/g, ' ');
}

test('the sheet briefs a reader who has not seen the desk', async ({ skip }) => {
  const scenario = wholeAirport();
  scenario.aircraft[7].excluded = true;
  const run = { number: 3, name: 'Pinned QL1', finishedAt: '2026-07-01T05:42:59Z' };
  const text = textOf(await exported(scenario, 'pdf', run), skip);
  expect(text).toMatch(/Made \d{4}-\d\d-\d\d \d\d:\d\d \(Europe\/London\), from run 3, “Pinned QL1”/);
  for (const words of [
    'which was solved at 2026-07-01 06:42.',
    'Closures 27R from 07:07:00 to 07:09:00.',
    'Left out QL8 (target 07:12:00).',
    'Landing after landing Behind H: H 96 s, M 157 s. Behind M: H 60 s, M 69 s.',
    'The order begins for runway 27L on page ',
    'Fair order No flight overtakes',
  ])
    expect(text).toContain(words);
});

test('each runway has its own order, with gaps to the flight above, and says what is pinned', async ({
  skip,
}) => {
  const scenario = scenarioOf(
    [
      plane('AAA', 100, { pin: { time: 100, runway: 'A' } }),
      plane('BBB', 105, { pin: { runway: 'B' } }),
      plane('CCC', 130, { pin: { time: 130 }, runways: ['A'] }),
    ],
    { runways: [{ id: 'A', closures: [{ from: 110, to: 120 }] }, { id: 'B' }, { id: 'C' }] },
  );
  const lines = textOf(await exported(scenario, 'pdf'), skip)
    .split('\n')
    .map((line) => line.trim());
  expect(lines.filter((line) => /^(\d [A-C]{3} M|Runway \w(:| is closed)|No flight)/.test(line))).toEqual([
    'Runway A: 2 landings Gap is to the flight above. Delay is + late, - early.',
    '1 AAA M 100 100 0 0.00 Time and runway',
    'Runway A is closed from 110 to 120.',
    '2 CCC M 130 130 0 30 10 0.00 Time',
    'Runway B: 1 landing Gap is to the flight above. Delay is + late, - early.',
    '1 BBB M 105 105 0 0.00 Runway',
    'No flight uses this runway.',
  ]);
});

test('a preset is not named without a word of the gaps that were changed', () => {
  const separation = presetSeparation(defaultPreset('icao'));
  const scenario = scenarioOf([plane('a', 0), plane('b', 0)], { separation });
  expect(separationInWords(scenario)[0].text).toBe('ICAO preset. M is Medium.');
  const row = separation.classes.indexOf('M');
  separation.matrix[row][row]++;
  expect(separationInWords(scenario)[0].text).toContain('ICAO preset, with gaps changed by hand.');
});

// Both outcomes are right: which one is due depends on the computer's fonts.
test.for([
  ['东方', '方东'],
  ['ひかり', 'りかひ'],
  ['대한', '한대'],
])('%s prints where the computer has a font for it, and is warned of elsewhere', async (names, { skip }) => {
  const hasFont = Array.from(names[0]).every((letter) => systemFontFor(letter));
  const [one, other] = names.map((callsign) => scenarioOf([plane('1', 5, { callsign })]));
  const [pdf, png, otherPng] = [
    await exported(one, 'pdf'),
    await exported(one, 'png'),
    await exported(other, 'png'),
  ];
  expect({
    isInPdf: textOf(pdf, skip).includes(names[0]),
    // Boxes look the same in any order.
    isInPng: Buffer.compare(png.bytes, otherPng.bytes) !== 0,
    warnings: pdf.losses.length + png.losses.length,
  }).toEqual({ isInPdf: hasFont, isInPng: hasFont, warnings: hasFont ? 0 : 2 });
});

test('exports of different runs have different names', async () => {
  const { ask, solve: runOf } = startPlanner();
  const scenario = scenarioOf([plane('a', 0)]);
  const { id } = await ask('createScenario', scenario);
  const nameOfNewRun = async () =>
    (await ask('exportSchedule', (await runOf(id, scenario)).id, 'csv')).file.name;
  expect(await nameOfNewRun()).toMatch(/^Test schedule \d{4}-\d\d-\d\d \d{4} run 1\.csv$/);
  expect(await nameOfNewRun()).toMatch(/ run 2\.csv$/);
});
