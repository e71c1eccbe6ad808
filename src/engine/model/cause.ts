import { allowedRunways, concerns, isDuring } from './rules.ts';
import type { Aircraft, Closure, Scenario, Spacing } from './scenario.ts';

/** A rule of the scenario that has a part in making it impossible. */
export type Culprit =
  | ({ kind: 'closure'; runway: string } & Closure)
  | ({ kind: 'spacing'; runway: string } & Spacing)
  | { kind: 'pin'; id: string }
  /** None of this flight's runways takes its operation. */
  | { kind: 'runways'; id: string }
  | { kind: 'route'; route: string }
  | { kind: 'shift' }
  | { kind: 'freeze' };

/** Why a scenario is impossible. */
export interface Cause {
  /**
   * The rules that shut out the stranded flights. If none is stranded, rules without which the whole scenario was
   * seen to have a safe schedule; or none, if no such rules were found.
   */
  culprits: Culprit[];
  /** The ids of all flights that have nowhere to go, even with no other traffic. */
  stranded: string[];
}

/** The closures and lower rates that hold in some part of these flights' windows. */
export function periodsMetBy(
  { runways }: Scenario,
  flights: readonly Aircraft[],
): (Culprit & Closure & { runway: string })[] {
  return runways
    .flatMap(({ id: runway, closures = [], spacings = [] }) => [
      ...closures.map((closure) => ({ kind: 'closure' as const, runway, ...closure })),
      ...spacings.map((spacing) => ({ kind: 'spacing' as const, runway, ...spacing })),
    ])
    .filter((period) =>
      flights.some(
        (flight) =>
          !flight.excluded &&
          concerns(period, flight) &&
          Math.max(period.from, flight.earliest) < Math.min(period.to, flight.latest + 1),
      ),
    );
}

/** The cause, as far as it shows in single flights. */
export function strandingOf(scenario: Scenario): Cause {
  const culprits = new Map<string, Culprit>();
  const stranded: string[] = [];
  for (const flight of scenario.aircraft) {
    const found = flight.excluded ? [] : shuttingOut(scenario, flight);
    if (found.length > 0) stranded.push(flight.id);
    for (const culprit of found) culprits.set(JSON.stringify(culprit), culprit);
  }
  return { culprits: [...culprits.values()], stranded };
}

/** Nothing, if the flight has somewhere to go. */
function shuttingOut(scenario: Scenario, flight: Aircraft): Culprit[] {
  const { id, earliest, latest, pin } = flight;
  const { frozenUntil = -Infinity } = scenario;
  const allowed = allowedRunways(scenario, flight);
  if (allowed.length === 0) return [{ kind: 'runways', id }];
  const first = Math.max(earliest, pin?.time ?? frozenUntil);
  const last = Math.min(latest, pin?.time ?? latest);
  if (pin?.time === undefined && first > last) return [{ kind: 'freeze' }];
  const usable = allowed.filter((runway) => runway === (pin?.runway ?? runway));
  if (first > last || usable.length === 0) return [{ kind: 'pin', id }];

  const closures = closuresThroughout(scenario, flight, usable, first, last);
  if (closures.length === 0) return [];
  const isShutOutOn = (runways: string[], from: number) =>
    closuresThroughout(scenario, flight, runways, from, latest).length > 0;
  if (pin && !isShutOutOn(allowed, Math.max(earliest, Math.min(latest, frozenUntil))))
    return [...closures, { kind: 'pin', id }];
  return pin?.time === undefined && !isShutOutOn(usable, earliest)
    ? [...closures, { kind: 'freeze' }]
    : closures;
}

/** The fewest closures that shut all these runways to the flight from `first` to `last`; none if one is ever open. */
function closuresThroughout(
  { runways }: Scenario,
  flight: Aircraft,
  among: string[],
  first: number,
  last: number,
): Culprit[] {
  const found: Culprit[] = [];
  for (const { id, closures = [] } of runways.filter((runway) => among.includes(runway.id))) {
    for (let time = first; time <= last;) {
      const [longest] = closures
        .filter((closure) => isDuring(closure, time) && concerns(closure, flight))
        .sort((a, b) => b.to - a.to);
      if (!longest) return [];
      found.push({ kind: 'closure', runway: id, ...longest });
      time = longest.to;
    }
  }
  return found;
}

/** When the trouble is: the culprits' own times, or else the windows of the flights concerned. */
export function periodOfCause(scenario: Scenario, cause: Cause, conflict: readonly string[]): Closure {
  const periods = cause.culprits.filter((culprit) => 'from' in culprit);
  const ids = new Set(cause.stranded.length > 0 ? cause.stranded : conflict);
  const windows = scenario.aircraft
    .filter(({ id }) => ids.has(id))
    .map(({ earliest, latest, pin }) => ({ from: pin?.time ?? earliest, to: pin?.time ?? latest }));
  return (periods.length > 0 ? periods : windows).reduce(
    (all, { from, to }) => ({ from: Math.min(all.from, from), to: Math.max(all.to, to) }),
    { from: Infinity, to: -Infinity },
  );
}

/** The flights to point at: all the stranded, or else the conflict. Nothing, unless the scenario is impossible. */
export const flightsInTrouble = ({
  cause,
  conflict,
}: {
  cause?: Cause;
  conflict?: string[];
}): string[] | undefined => (cause?.stranded.length ? cause.stranded : conflict);
