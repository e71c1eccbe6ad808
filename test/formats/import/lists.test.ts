import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { solve } from '../../../src/engine/index.ts';
import { callsignOf } from '../../../src/engine/model/scenario.ts';
import { instantsIn, notesOn, read, refusal } from '../../support/files.ts';

const bytesOf = (name) => readFileSync(new URL(`../../cases/lists/${name}`, import.meta.url));
const EXPECTED = JSON.parse(bytesOf('expected.json').toString());

// No reading may depend on the computer's zone.
beforeAll(() => void vi.stubEnv('TZ', 'America/New_York'));
afterAll(() => void vi.unstubAllEnvs());

function optionsOf(flags) {
  const options = {};
  for (let at = 0; at < flags.length; at += 2) {
    const name = flags[at].slice(2).replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
    options[name] = name === 'map' ? Object.fromEntries([flags[at + 1].split('=')]) : flags[at + 1];
  }
  return options;
}

/** A scenario in the terms of `expected.json`. */
async function readingOf(scenario, { targets = {}, firstTarget }) {
  const { aircraft } = scenario;
  const each = (valueOf) => Object.fromEntries(aircraft.map((plane) => [callsignOf(plane), valueOf(plane)]));
  const start = Math.min(
    ...aircraft.filter((plane) => callsignOf(plane) in targets).map(({ target }) => target),
  );
  const first = scenario.clock && instantsIn(scenario).sort()[0];
  const { cost, landings } = await solve(scenario);
  return {
    count: aircraft.length,
    targets: each(({ target }) => target - start),
    classes: each((plane) => plane.class),
    runways: each(({ runways }) => runways?.join()),
    excluded: aircraft.filter(({ excluded }) => excluded).map(callsignOf),
    departures: aircraft.filter(({ operation }) => operation === 'departure').map(callsignOf),
    firstTarget: firstTarget?.includes('T') ? first : first?.slice(11, 16),
    cost,
    order: landings.map(({ id }) => id),
  };
}

test.each(Object.keys(EXPECTED))('%s reads as it was meant', async (name) => {
  const { options: flags, why: _, refused, orRight, ...wanted } = EXPECTED[name];
  const [bytes, options] = [bytesOf(name), optionsOf(flags)];
  if (refused && !orRight) return expect(await refusal(bytes, options)).toMatch(new RegExp(refused));

  expect(await readingOf(await read(bytes, options), wanted)).toMatchObject({
    excluded: wanted.order ? expect.anything() : [],
    ...wanted,
  });
  if (wanted.excluded) expect(await notesOn(bytes, options)).toMatch(/left out/);
});
