// Writes resources/examples. The traffic is invented, from fixed seeds: `node scripts/examples.ts`.
import { writeFileSync } from 'node:fs';
import seedrandom from 'seedrandom';
import { clockOn } from '../src/display/clock.ts';
import { validScenario } from '../src/engine/model/flaws.ts';
import { type Aircraft, type Scenario, SCENARIO_HEADER } from '../src/engine/model/scenario.ts';
import { versionOf } from '../src/engine/model/version.ts';
import { withNeededMatrices } from '../src/engine/model/wake-matrices.ts';
import { classOfType } from '../src/engine/model/wake-types.ts';
import { defaultPreset, presetSeparation } from '../src/engine/model/wake.ts';
import type { Example } from '../src/planner/api.ts';

const AIRLINES = ['ALP', 'BOR', 'CIR', 'KES', 'MER', 'NOV', 'SOL', 'VEG'];
const FLEET = 'A320 A320 A20N A321 A21N A319 B738 B738 B38M E190 BCS3 AT76 B772 B77W B789 A333 A359'.split(
  ' ',
);
const RARE_TYPES = ['A388', 'PC12', 'C510'];
/** The range of a late second's cost, in tenths. */
const LATE_TENTHS: Record<string, number[]> = { J: [34, 40], H: [20, 32], M: [8, 18], L: [3, 6] };

/** So many arrivals in each period of so many seconds, from a time on. */
function traffic(seed: string, from: number, period: number, counts: number[]): Aircraft[] {
  const random = seedrandom(seed);
  const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1));
  const oneOf = (choices: string[]) => choices[between(0, choices.length - 1)];
  const targets = counts.flatMap((count, nth) =>
    Array.from({ length: count }, () => from + nth * period + 10 * between(0, period / 10 - 1)),
  );
  return targets
    .sort((a, b) => a - b)
    .map((target, at) => {
      const type = oneOf(random() < 0.06 ? RARE_TYPES : FLEET);
      const wake = classOfType(type, 'icao')!;
      const lateTenths = between(LATE_TENTHS[wake][0], LATE_TENTHS[wake][1]);
      return {
        id: String(at + 1),
        callsign: `${oneOf(AIRLINES)}${100 + ((at * 379) % 900)}`,
        type,
        class: wake,
        earliest: target - (random() < 0.25 ? 60 : 0),
        target,
        latest: target + 1800,
        earlyPenalty: Math.ceil(lateTenths * 0.7) / 10,
        latePenalty: lateTenths / 10,
      };
    });
}

const ROUTES = ['NORTH', 'EAST', 'SOUTH'];

/** Arrivals and departures in one list, by target. A departure takes one of the routes, and never goes early. */
function mixed(arrivals: Aircraft[], departures: Aircraft[]): Aircraft[] {
  const leaving = departures.map((flight, at): Aircraft => ({
    ...flight,
    callsign: flight.callsign!.replace(/\d+/, (number) => String(Number(number) + 1000)),
    operation: 'departure',
    route: ROUTES[(at * at + (at >> 1)) % ROUTES.length],
    earliest: flight.target,
  }));
  return [...arrivals, ...leaving]
    .sort((a, b) => a.target - b.target)
    .map((flight, at) => ({ ...flight, id: String(at + 1) }));
}

/** Tables 3 and 4 of Semenkin and Sergienko's paper. */
function paper(): Pick<Scenario, 'runways' | 'separation' | 'aircraft'> {
  const earliest = [129, 195, 89, 96, 110, 120, 124, 126, 135, 160];
  const targets = [155, 258, 98, 106, 123, 135, 138, 140, 150, 180];
  const latest = [559, 744, 510, 521, 555, 576, 577, 573, 591, 657];
  const gap = (i: number, j: number) => (i === j ? 0 : i < 2 && j < 2 ? 3 : i < 2 || j < 2 ? 15 : 8);
  return {
    runways: [{ id: '1' }],
    separation: { by: 'pair', matrix: targets.map((_, i) => targets.map((_, j) => gap(i, j))) },
    aircraft: targets.map((target, at) => ({
      id: String(at + 1),
      earliest: earliest[at],
      target,
      latest: latest[at],
      earlyPenalty: at < 2 ? 10 : 30,
      latePenalty: at < 2 ? 10 : 30,
    })),
  };
}

const at = (hours: number, minutes = 0) => hours * 3600 + minutes * 60;
const clock = clockOn('2026-06-15', 'Europe/London');
const separation = presetSeparation(defaultPreset('icao'));

const EXAMPLES: (Example & { body: Omit<Scenario, 'format' | 'version' | 'name'> })[] = [
  {
    key: 'paper',
    name: 'The paper’s ten',
    description: 'Ten aircraft on one runway, from Semenkin and Sergienko’s paper.',
    body: paper(),
  },
  {
    key: 'morning-bank',
    name: 'Morning bank',
    description: '64 arrivals on two runways, one of them closed for eight minutes.',
    body: {
      clock,
      runways: [{ id: '27L', closures: [{ from: at(7, 22), to: at(7, 30) }] }, { id: '27R' }],
      separation,
      aircraft: traffic('g', at(6, 50), 600, [12, 13, 10, 9, 11, 9]),
    },
  },
  {
    key: 'full-day',
    name: 'A full day',
    description: '380 arrivals on one runway, from dawn until after midnight.',
    body: {
      clock,
      runways: [{ id: '26' }],
      separation,
      aircraft: traffic(
        'day',
        at(5),
        3600,
        [9, 20, 26, 25, 20, 17, 19, 22, 21, 17, 18, 22, 25, 26, 23, 20, 18, 15, 11, 6],
      ),
    },
  },
  {
    key: 'mixed-runway',
    name: 'One runway, both ways',
    description: '24 landings and 22 take-offs share a runway, with three departure routes.',
    body: {
      clock,
      runways: [{ id: '08' }],
      routes: ROUTES.map((id) => ({ id, gap: 120 })),
      separation,
      aircraft: mixed(
        traffic('in', at(8), 900, [6, 5, 4, 5, 4]),
        traffic('out', at(8), 900, [5, 6, 3, 4, 4]),
      ),
    },
  },
  {
    key: 'fog',
    name: 'A day of fog',
    description: '90 arrivals, a lower rate until the fog lifts, and a limit on overtaking.',
    body: {
      clock,
      runways: [{ id: '24', spacings: [{ from: at(6, 30), to: at(9), gap: 180, operation: 'arrival' }] }],
      maxShift: 2,
      separation,
      aircraft: traffic('mist', at(6), 3600, [10, 17, 15, 10, 7, 6, 7, 6, 6, 6]),
    },
  },
];

const write = (name: string, text: string) =>
  writeFileSync(new URL(`../resources/examples/${name}.json`, import.meta.url), `${text}\n`);

for (const { key, name, body } of EXAMPLES) {
  const draft = withNeededMatrices({ ...SCENARIO_HEADER, name, ...body });
  const scenario = validScenario({ ...draft, version: versionOf(draft) });
  write(key, JSON.stringify(scenario).replaceAll('{"id"', '\n{"id"'));
}
write('index', JSON.stringify(EXAMPLES, ['key', 'name', 'description'], 2));
