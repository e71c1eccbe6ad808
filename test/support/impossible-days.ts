import { readFileSync } from 'node:fs';
import { readCase } from './scenarios.ts';

/** The example, with both runways closed from 07:00 to 07:50. */
export function closedMorningBank() {
  const scenario = JSON.parse(
    readFileSync(new URL('../../resources/examples/morning-bank.json', import.meta.url), 'utf8'),
  );
  for (const runway of scenario.runways)
    runway.closures = [...(runway.closures ?? []), { from: 25_200, to: 28_200 }];
  return scenario;
}

/** The first flights of a case, due in that share of the time. With `window`, none may be later than that. */
export function crowded(name, { size = Infinity, pace, window }) {
  const scenario = readCase(name);
  const flights = scenario.aircraft.toSorted((a, b) => a.target - b.target).slice(0, size);
  const aircraft = flights.map((one) => {
    const sooner = Math.round((one.target - flights[0].target) * (1 - pace));
    const [earliest, target, latest] = [one.earliest, one.target, one.latest].map((time) => time - sooner);
    return { ...one, earliest, target, latest: window === undefined ? latest : target + window };
  });
  return { ...scenario, aircraft };
}
