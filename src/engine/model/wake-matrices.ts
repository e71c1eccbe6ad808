import { type ClassSeparation, type Draft, type MatrixKey, neededMatrices } from './scenario.ts';
import { defaultPreset, gapsOfPreset, schemeOf, schemeWithLetters, STARTING_GAPS } from './wake.ts';

type Figure = number | string;

/**
 * Where a matrix for pairs with a take-off starts: from the preset or the scheme. Classes of the user's own
 * have no table, so their landing gaps say which pairs have a wake. In plain units, only those gaps say anything.
 */
export function startingMatrix(
  separation: ClassSeparation<Figure>,
  key: Exclude<MatrixKey, 'matrix'>,
  hasClock: boolean,
): Figure[][] {
  const { classes, matrix } = separation;
  if (!hasClock) return matrix.map((gaps) => [...gaps]);
  // A few letters such as A and B may be anybody's. Only ICAO's are taken at their word.
  const scheme = schemeOf(separation) ?? (schemeWithLetters(classes) === 'icao' ? 'icao' : undefined);
  const ofScheme = gapsOfPreset(scheme && defaultPreset(scheme), classes, key);
  const ofOwnClasses = (landingGap: Figure = '') => {
    if (key !== 'departureDeparture') return STARTING_GAPS[key];
    return typeof landingGap === 'number' ? Math.max(landingGap, STARTING_GAPS[key]) : landingGap;
  };
  return classes.map((_, row) =>
    classes.map((_, column) => ofScheme(row, column) ?? ofOwnClasses(matrix[row]?.[column])),
  );
}

/** Gives a class separation the matrices that its flights need and it lacks. With none lacking, the same draft. */
export function withNeededMatrices(draft: Draft): Draft {
  const { separation, aircraft, clock } = draft;
  if (separation.by === 'pair') return draft;
  const added = neededMatrices(aircraft).flatMap(({ key }) =>
    key === 'matrix' || separation[key]
      ? []
      : [[key, startingMatrix(separation, key, Boolean(clock))] as const],
  );
  return added.length > 0 ? { ...draft, separation: { ...separation, ...Object.fromEntries(added) } } : draft;
}
