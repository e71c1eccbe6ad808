import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileOf, listOf, read, timesIn } from '../support/files.ts';

const page = ['formats', 'lists']
  .map((name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8'))
  .join('\n');
const [scenarioFile, list, matrix] = [...page.matchAll(/```(?:json|csv)\r?\n([^`]*)```/g)].map(
  ([, text]) => text,
);

test('the files in the docs read as the docs say', async () => {
  expect(await read(scenarioFile)).toEqual(JSON.parse(scenarioFile));
  const scenario = await read(list, { separation: fileOf(matrix) });
  expect(timesIn(scenario)).toEqual(['23:58:00', '00:03:00 +1']);
  expect(scenario.aircraft.map((plane) => plane.class)).toEqual(['Heavy', 'Medium']);
});

test('the times in the docs are all read', async () => {
  const rows = page.match(/^\| (Time of day|With a word|Past midnight|Duration|With a date) .*/gm).join();
  const examples = [...rows.matchAll(/`(.+?)`/g)].map(([, time]) => time);
  expect(examples.length).toBeGreaterThan(10);
  for (const time of examples)
    expect(timesIn(await read(listOf([time])))[0], time).toMatch(/^(07:05|19:05|00:10)/);
});
