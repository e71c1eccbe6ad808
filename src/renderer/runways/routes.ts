import type { Draft } from '../../engine/model/scenario.ts';
import { spelled } from '../aircraft/field.ts';

export function freeRouteName({ routes = [] }: Draft): string {
  let nth = routes.length + 1;
  while (routes.some(({ id }) => id === `Route ${nth}`)) nth++;
  return `Route ${nth}`;
}

const withFlightsMoved = (draft: Draft, from: string, to: string | undefined): Draft['aircraft'] =>
  draft.aircraft.map((aircraft) => (aircraft.route === from ? { ...aircraft, route: to } : aircraft));

/** Its flights follow the name. */
export const withRouteRenamed = (draft: Draft, before: string, after: string): Draft => ({
  ...draft,
  routes: draft.routes?.map((route) => (route.id === before ? { ...route, id: after } : route)),
  aircraft: withFlightsMoved(draft, before, after),
});

/** A route is nothing but its gap, so its flights are left with none. */
export const withoutRoute = (draft: Draft, id: string): Draft => ({
  ...draft,
  routes: draft.routes?.filter((route) => route.id !== id),
  aircraft: withFlightsMoved(draft, id, undefined),
});

/**
 * A name that was typed for a flight becomes a route, whose blank gap asks to be filled in. Such a route goes
 * again with its last flight, so that a slip of the keys leaves nothing behind.
 */
export function withTypedRoutes(draft: Draft, before: Draft): Draft {
  const routes = [...(draft.routes ?? [])];
  const aircraft = draft.aircraft.map((flight) => {
    if (flight.route === undefined) return flight;
    const ids = routes.map(({ id }) => id);
    const route = spelled(flight.route, ids);
    if (!ids.includes(route)) routes.push({ id: route, gap: '' });
    return route === flight.route ? flight : { ...flight, route };
  });
  const [wasFlown, isFlown] = [before.aircraft, aircraft].map(
    (flights) => new Set(flights.map(({ route }) => route)),
  );
  const kept = routes.filter(({ id, gap }) => gap !== '' || isFlown.has(id) || !wasFlown.has(id));
  return { ...draft, aircraft, routes: kept.length > 0 ? kept : undefined };
}
