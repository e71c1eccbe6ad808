import type { Aircraft, Closure, Scenario } from './scenario.ts';
import type { Landing } from './schedule.ts';

// The checker's rules for one landing by itself; those between two are in spacing.ts. Previews and
// explanations ask here, and no solver may.

/** A rule that a landing breaks, whatever the other landings do. */
export type Breach =
  | { kind: 'window'; edge: 'earliest' | 'latest'; time: number }
  | { kind: 'unknown-runway' | 'barred-runway'; allowed: string[] }
  | { kind: 'closure'; closure: Closure }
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
  else if (!allowed.includes(runway)) breaches.push({ kind: 'barred-runway', allowed });

  const closure = closureAt(scenario, runway, time);
  if (closure) breaches.push({ kind: 'closure', closure });

  if (pin?.time !== undefined && pin.time !== time) breaches.push({ kind: 'pinned-time', time: pin.time });
  if (pin?.runway !== undefined && pin.runway !== runway)
    breaches.push({ kind: 'pinned-runway', runway: pin.runway });
  return breaches;
}

export const allowedRunways = (scenario: Scenario, aircraft: Aircraft): string[] =>
  aircraft.runways?.length ? aircraft.runways : scenario.runways.map(({ id }) => id);

export const isDuring = ({ from, to }: Closure, time: number): boolean => from <= time && time < to;

export const closureAt = ({ runways }: Scenario, runway: string, time: number): Closure | undefined =>
  runways.find(({ id }) => id === runway)?.closures?.find((closure) => isDuring(closure, time));
