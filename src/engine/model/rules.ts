import { type Aircraft, type Closure, type Operation, operationOf, type Scenario } from './scenario.ts';
import type { Landing } from './schedule.ts';

// The checker's rules for one landing by itself; those between two are in required-gaps.ts. Previews and
// explanations ask here, and no solver may.

/** A rule that a landing breaks, whatever the other landings do. */
export type Breach =
  | { kind: 'window'; edge: 'earliest' | 'latest'; time: number }
  | { kind: 'unknown-runway' | 'barred-runway'; allowed: string[] }
  /** The runway takes only the other operation. */
  | { kind: 'runway-mode'; allowed: string[] }
  | { kind: 'closure'; closure: Closure }
  | { kind: 'frozen'; until: number }
  | { kind: 'pinned-time'; time: number }
  | { kind: 'pinned-runway'; runway: string };

export function breachesOf(
  scenario: Scenario,
  aircraft: Aircraft,
  { runway, time }: Omit<Landing, 'id'>,
): Breach[] {
  const { earliest, latest, pin } = aircraft;
  const breaches: Breach[] = [];
  if (time < earliest) breaches.push({ kind: 'window', edge: 'earliest', time: earliest });
  if (time > latest) breaches.push({ kind: 'window', edge: 'latest', time: latest });

  const allowed = allowedRunways(scenario, aircraft);
  if (!scenario.runways.some(({ id }) => id === runway)) breaches.push({ kind: 'unknown-runway', allowed });
  else if (!takes(scenario, runway, aircraft)) breaches.push({ kind: 'runway-mode', allowed });
  else if (!allowed.includes(runway)) breaches.push({ kind: 'barred-runway', allowed });

  const { frozenUntil = -Infinity } = scenario;
  if (pin?.time === undefined && time < frozenUntil) breaches.push({ kind: 'frozen', until: frozenUntil });

  const closure = closureAt(scenario, aircraft, runway, time);
  if (closure) breaches.push({ kind: 'closure', closure });

  if (pin?.time !== undefined && pin.time !== time) breaches.push({ kind: 'pinned-time', time: pin.time });
  if (pin?.runway !== undefined && pin.runway !== runway)
    breaches.push({ kind: 'pinned-runway', runway: pin.runway });
  return breaches;
}

/** Whether a runway, a closure or a spacing is meant for this flight's operation. */
export const concerns = ({ operation }: { operation?: Operation }, aircraft: Aircraft<unknown>): boolean =>
  operation === undefined || operation === operationOf(aircraft);

const takes = ({ runways }: Scenario, runway: string, aircraft: Aircraft) =>
  runways.some((one) => one.id === runway && concerns(one, aircraft));

/** Those of its own list that take its operation. */
export const allowedRunways = (scenario: Scenario, aircraft: Aircraft): string[] =>
  (aircraft.runways?.length ? aircraft.runways : scenario.runways.map(({ id }) => id)).filter((runway) =>
    takes(scenario, runway, aircraft),
  );

export const isDuring = ({ from, to }: Closure, time: number): boolean => from <= time && time < to;

export function closureAt(
  { runways }: Scenario,
  aircraft: Aircraft,
  runway: string,
  time: number,
): Closure | undefined {
  const closures = runways.find(({ id }) => id === runway)?.closures;
  return closures?.find((closure) => isDuring(closure, time) && concerns(closure, aircraft));
}
