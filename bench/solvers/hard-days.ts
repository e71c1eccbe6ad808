// Days of long queues and dependent runways, made from easier ones.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Aircraft, Scenario } from '../../src/engine/model/scenario.ts';
import { type Random, seededRandom } from '../../src/engine/random.ts';
import { importScenario } from '../../src/formats/import/import.ts';
import type { ImportOptions } from '../../src/formats/options.ts';
import { type Case, OWN_CASES, writeCase } from './cases.ts';

const RUNWAY_GAP = 45;
const SLICE = 25;

const BUSY_AIRPORTS: Record<string, ImportOptions> = {
  'orly-07-11': {
    separation: 'textbook',
    map: { target: 'sta', earlyPenalty: 'cost_5', latePenalty: 'cost_5' },
    penaltyPer: 'second',
    early: 60,
    late: 1800,
  },
  'heathrow-2017-08-02': {
    separation: 'recat-eu',
    map: { target: 'period_finish' },
    unknownClass: 'B',
    early: 60,
    late: 3600,
  },
};

function withRunwayGap(day: string): Scenario {
  const scenario = JSON.parse(readFileSync(join(OWN_CASES, `${day}.json`), 'utf8')) as Scenario;
  const [one, other] = scenario.runways;
  return { ...scenario, runwayGaps: [{ between: [one.id, other.id], gap: RUNWAY_GAP }] };
}

export const dependentDays = (scratch: string): Case[] =>
  ['day-150-two-runways', 'day-400-two-runways'].map((day) =>
    writeCase(`${day}, ${RUNWAY_GAP} s apart`, withRunwayGap(day), scratch),
  );

/** Runs of flights in target order, each overlapping the last by half. */
export function dependentSlices(scratch: string): Case[] {
  const day = withRunwayGap('day-150-two-runways');
  const flights = day.aircraft.toSorted((a, b) => a.target - b.target);
  return Array.from({ length: Math.floor((2 * flights.length) / SLICE) - 1 }, (_, nth) => {
    const first = Math.floor((nth * SLICE) / 2);
    const aircraft = flights.slice(first, first + SLICE);
    return writeCase(`flights ${first + 1} to ${first + SLICE}`, { ...day, aircraft }, scratch);
  });
}

/** The real days that the folder holds, each on a single runway. */
async function busyDays(folder: string): Promise<[day: string, scenario: Scenario][]> {
  const days: [string, Scenario][] = [];
  for (const [day, options] of Object.entries(BUSY_AIRPORTS)) {
    const [found] = globSync(`**/${day}.csv`, { cwd: folder });
    if (!found) continue;
    const file = { name: found, bytes: readFileSync(join(folder, found)) };
    days.push([day, (await importScenario(file, options)).scenario]);
  }
  return days;
}

export const longQueues = async (folder: string, scratch: string): Promise<Case[]> =>
  (await busyDays(folder)).map(([day, scenario]) => writeCase(day, scenario, scratch));

const withEach = (day: Scenario, change: (flight: Aircraft) => Partial<Aircraft>): Scenario => ({
  ...day,
  aircraft: day.aircraft.map((flight) => ({ ...flight, ...change(flight) })),
});

const VARIATIONS: Record<string, (day: Scenario, random: Random) => Scenario> = {
  'penalties 5% either way': (day, random) =>
    withEach(day, ({ latePenalty }) => ({
      latePenalty: Math.round(latePenalty * (95 + 10 * random())) / 100,
    })),
  'windows up to 4 minutes longer': (day, random) =>
    withEach(day, ({ latest }) => ({ latest: latest + Math.round(240 * random()) })),
  'windows 30 minutes longer': (day) => withEach(day, ({ latest }) => ({ latest: latest + 1800 })),
  'on two runways in half the time': (day) => ({
    ...withEach(day, ({ earliest, target, latest }) => {
      const sooner = Math.round((target - day.aircraft[0].target) / 2);
      return { earliest: earliest - sooner, target: target - sooner, latest: latest - sooner };
    }),
    runways: [{ id: 'L' }, { id: 'R' }],
  }),
};

export const variedQueues = async (folder: string, scratch: string): Promise<Case[]> =>
  (await busyDays(folder)).flatMap(([day, scenario]) =>
    Object.entries(VARIATIONS).map(([name, vary]) =>
      writeCase(`${day}, ${name}`, vary(scenario, seededRandom(name)), scratch),
    ),
  );
