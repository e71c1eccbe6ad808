import { type Aircraft, callsignOf, operationOf } from '../scenario.ts';
import { callsignKey } from './match.ts';
import type { ListedFlight } from './newer-list.ts';

/** The flight with what its row gives. An edge of the window that the row lacks moves with the target. */
export function revised(flight: Aircraft, { given, classOfType }: ListedFlight): Aircraft {
  const { id: _id, callsign, operation, excluded, pin, ...figures } = given;
  const shift = (given.target ?? flight.target) - flight.target;
  const next: Aircraft = {
    ...flight,
    // The planner may have overruled the class of the old type.
    ...(classOfType && isNewType(flight, given) && { class: classOfType }),
    ...figures,
    earliest: given.earliest ?? Math.min(flight.earliest + shift, given.latest ?? Infinity),
    latest: given.latest ?? Math.max(flight.latest + shift, given.earliest ?? -Infinity),
    ...(pin && { pin: { ...flight.pin, ...pin } }),
  };
  if (callsign && callsignKey(callsign) !== callsignKey(callsignOf(flight))) next.callsign = callsign;
  if (operation && operation !== operationOf(flight)) next.operation = operation;
  if (excluded) next.excluded = true;
  else if (flight.excluded) delete next.excluded;
  // A penalty never falls, so kept steps rise to a dearer first one.
  if (next.lateSteps && !given.lateSteps)
    next.lateSteps = next.lateSteps.map((step) => ({
      ...step,
      penalty: Math.max(step.penalty, next.latePenalty),
    }));
  return next;
}

export const isNewType = (flight: Aircraft, { type }: Partial<Aircraft>): boolean =>
  type !== undefined && type.toUpperCase() !== flight.type?.toUpperCase();
