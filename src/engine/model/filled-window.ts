import type { Draft, FilledWindow, Operation } from './scenario.ts';

// An edge of a window that Touchdown filled in follows its target. One that a person gave stays.

type Flight = Draft['aircraft'][number];

export const EDGES = ['earliest', 'latest'] as const;
export type Edge = (typeof EDGES)[number];

/** The window of a flight that was given only its target. */
export const DEFAULT_WINDOW = { earliest: -60, latest: 1800 } as const satisfies FilledWindow;

/** A take-off does not go before its target. */
export const defaultWindowOf = (operation: Operation | undefined): Required<FilledWindow> =>
  operation === 'departure' ? { ...DEFAULT_WINDOW, earliest: 0 } : DEFAULT_WINDOW;

/** The filled-in edges that are still where they were put. */
export function filledEdgesOf(flight: Flight): FilledWindow {
  const filled = flight.filledWindow ?? filledByItsLook(flight);
  const isInPlace = (edge: Edge) =>
    typeof flight.target === 'string' || offsetOf(flight, edge) === filled[edge];
  return windowOf((edge) => (isInPlace(edge) ? filled[edge] : undefined));
}

/** Records the filled-in edges, but only where the look of the window does not tell them. */
export function withFilledEdges<Plane extends Flight>(flight: Plane, filled: FilledWindow): Plane {
  const byLook = filledByItsLook(flight);
  if (EDGES.some((edge) => byLook[edge] !== filled[edge])) return { ...flight, filledWindow: filled };
  return withoutFilledEdges(flight);
}

export function withoutFilledEdges<Plane extends Flight>(flight: Plane): Plane {
  const bare = { ...flight };
  delete bare.filledWindow;
  return bare;
}

/** For a row of a list, once the edges that it did not give have been filled in. */
export function markedAsFilled(flight: Flight, given: Partial<Record<Edge, unknown>>): Flight {
  const filled = windowOf((edge) =>
    given[edge] === undefined ? (offsetOf(flight, edge) ?? DEFAULT_WINDOW[edge]) : undefined,
  );
  return withFilledEdges(flight, filled);
}

export const windowOf = (offsetAt: (edge: Edge) => number | undefined): FilledWindow =>
  Object.fromEntries(EDGES.flatMap((edge) => (offsetAt(edge) === undefined ? [] : [[edge, offsetAt(edge)]])));

function offsetOf({ target, ...flight }: Flight, edge: Edge): number | undefined {
  const time = flight[edge];
  return typeof time === 'number' && typeof target === 'number' ? time - target : undefined;
}

/** An import lengthens the default window by whole steps, where the traffic needs it. */
function filledByItsLook(flight: Flight): FilledWindow {
  const [earliest, latest = 0] = EDGES.map((edge) => offsetOf(flight, edge));
  const isDefault =
    earliest === DEFAULT_WINDOW.earliest && latest > 0 && latest % DEFAULT_WINDOW.latest === 0;
  return isDefault ? { earliest, latest } : {};
}
