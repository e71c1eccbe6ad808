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
    aircraft.some(({ operation, lateSteps = [] }) => operation === 'departure' || lateSteps.length > 0);
  return usesNewRule ? 2 : 1;
}
