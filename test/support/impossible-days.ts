import { readFileSync } from 'node:fs';
import type { Scenario } from '../../src/engine/index.ts';

const read = (path: string): Scenario => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));

export const morningBank = (): Scenario => read('../../resources/examples/morning-bank.json');

/** The example, with both runways closed from 07:00 to 07:50. */
export function closedMorningBank(): Scenario {
  const scenario = morningBank();
  for (const runway of scenario.runways)
    runway.closures = [...(runway.closures ?? []), { from: 25_200, to: 28_200 }];
  return scenario;
}

interface Crowding {
  size?: number;
  pace: number;
  window?: number;
}

/** The first flights of a case, due in that share of the time. With `window`, none may be later than that. */
export function crowded(name: string, { size = Infinity, pace, window }: Crowding): Scenario {
  const scenario = read(`../cases/${name}`);
  const flights = scenario.aircraft.toSorted((a, b) => a.target - b.target).slice(0, size);
  const aircraft = flights.map((one) => {
    const sooner = Math.round((one.target - flights[0].target) * (1 - pace));
    const [earliest, target, latest] = [one.earliest, one.target, one.latest].map((time) => time - sooner);
    return { ...one, earliest, target, latest: window === undefined ? latest : target + window };
  });
  return { ...scenario, aircraft };
}
