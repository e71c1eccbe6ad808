import type { Draft } from './scenario.ts';

/** The newest version of the scenario file. */
export const NEWEST_VERSION = 2;

/** 2 exactly when it uses a rule that a version 1 reader would miss. */
export function versionOf(draft: Draft): Draft['version'] {
  const { runways, aircraft, operationGaps = [], routes = [], maxShift, frozenUntil } = draft;
  const usesNewRule =
    maxShift !== undefined ||
    frozenUntil !== undefined ||
    operationGaps.length + routes.length > 0 ||
    runways.some(
      ({ operation, closures = [], spacings = [] }) =>
        operation !== undefined || spacings.length > 0 || closures.some((closure) => closure.operation),
    ) ||
    aircraft.some(
      ({ operation, route, lateSteps = [] }) =>
        operation === 'departure' || route !== undefined || lateSteps.length > 0,
    );
  return usesNewRule ? 2 : 1;
}

/**
 * The draft as every file and the library hold it: with its version, and in version 1 without the keys that say
 * nothing, which a version 1 reader would stumble over. Parts that do not change stay shared.
 */
export function asWritten<Written extends Draft>(draft: Written): Written {
  const version = versionOf(draft);
  if (version > 1) return { ...draft, version };
  return {
    ...without(draft, 'operationGaps', 'routes'),
    version,
    runways: draft.runways.map((runway) => without(runway, 'spacings')),
    aircraft: draft.aircraft.map((flight) => without(flight, 'operation', 'lateSteps')),
  };
}

function without<Part extends object>(part: Part, ...keys: (keyof Part)[]): Part {
  if (!keys.some((key) => key in part)) return part;
  const bare = { ...part };
  for (const key of keys) delete bare[key];
  return bare;
}
