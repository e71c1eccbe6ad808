import { periodOf } from '../../display/airport-rules.ts';
import { clockFace } from '../../display/clock.ts';
import { closureInWords, freezeInWords, modeInWords } from '../../display/reasons.ts';
import type { Flaw } from '../../engine/model/flaws.ts';
import { concerns } from '../../engine/model/rules.ts';
import { type Closure, operationOf, type Scenario } from '../../engine/model/scenario.ts';

interface BearingRule {
  text: string;
  /** Where it is edited. */
  path: Flaw['path'];
}

const MOST_LISTED = 6;

/**
 * The airport's rules that touch the flights of a conflict. The windows alone would not show why those cannot
 * go. None is claimed to be the cause.
 */
export function rulesBearingOn(scenario: Scenario, ids: string[]): BearingRule[] {
  const { runways, routes = [], operationGaps = [], maxShift, frozenUntil } = scenario;
  const face = clockFace(scenario.clock);
  const flights = scenario.aircraft.filter(({ id }) => ids.includes(id));
  const free = flights.filter(({ pin }) => pin?.time === undefined);
  const during = (period: Closure) =>
    flights.filter(
      (flight) => concerns(period, flight) && flight.earliest < period.to && period.from <= flight.latest,
    );

  const rules: BearingRule[] = [];
  const note = (text: string, ...path: Flaw['path']) => rules.push({ text, path });
  if (frozenUntil !== undefined && free.some(({ earliest }) => earliest < frozenUntil))
    note(freezeInWords(frozenUntil, face), 'frozenUntil');
  if (maxShift !== undefined && free.length > new Set(free.map(operationOf)).size)
    note(`The overtaking limit is ${maxShift}.`, 'maxShift');
  for (const [at, { id, operation, closures = [], spacings = [] }] of runways.entries()) {
    if (operation && flights.some((flight) => !concerns({ operation }, flight)))
      note(modeInWords(id, operation), 'runways', at, 'id');
    for (const [nth, closure] of closures.entries()) {
      if (closure.operation && during(closure).length > 0)
        note(closureInWords(id, closure, face), 'runways', at, 'closures', nth, 'from');
    }
    for (const [nth, spacing] of spacings.entries()) {
      if (during(spacing).length > 1)
        note(
          `Runway ${id} has a lower rate ${periodOf(spacing, face)}.`,
          'runways',
          at,
          'spacings',
          nth,
          'gap',
        );
    }
  }
  for (const [nth, { id, gap }] of routes.entries()) {
    if (flights.filter(({ route }) => route === id).length > 1)
      note(`Route ${id} needs ${face.gap(gap)}.`, 'routes', nth, 'gap');
  }
  const across = operationGaps.findIndex(({ leader, follower }) =>
    flights.some(
      (one) => concerns(leader, one) && flights.some((other) => other !== one && concerns(follower, other)),
    ),
  );
  if (across >= 0) note('One-way gaps hold between the runways.', 'operationGaps', across, 'gap');
  return rules.slice(0, MOST_LISTED);
}
