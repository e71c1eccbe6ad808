import { type ClassSeparation, type Draft, type MatrixKey, neededMatrices } from './scenario.ts';
import { WAKE_TABLES } from './wake-tables.ts';
import { defaultPreset, gapsOfPreset, schemeOf, schemeWithLetters, STARTING_GAPS } from './wake.ts';

/** A few letters such as A and B may be anybody's. Only ICAO's are taken at their word. */
const takeOffSchemeOf = (separation: ClassSeparation<number | string>) =>
  schemeOf(separation) ?? (schemeWithLetters(separation.classes) === 'icao' ? 'icao' : undefined);

/**
 * Where a matrix for pairs with a take-off starts: from the preset or the scheme. Classes of the user's own
 * have no table, so their landing gaps say which pairs have a wake. In plain units, only those gaps say anything.
 */
export function startingMatrix(
  separation: ClassSeparation<number | string>,
  key: Exclude<MatrixKey, 'matrix'>,
  hasClock: boolean,
): (number | string)[][] {
  const { classes, matrix } = separation;
  if (!hasClock) return matrix.map((gaps) => [...gaps]);
  const scheme = takeOffSchemeOf(separation);
  const ofScheme = gapsOfPreset(scheme && defaultPreset(scheme), classes, key);
  const ofOwnClasses = (landingGap: number | string = '') => {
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

/** Says where `withNeededMatrices` takes its gaps from. */
export function startingGapsInWords({ separation, clock }: Draft): string {
  if (!clock || separation.by === 'pair') return 'Take-offs keep the same gaps as landings. Check them.';
  const scheme = takeOffSchemeOf(separation);
  const table = scheme && WAKE_TABLES[WAKE_TABLES[scheme].takeOffs ? scheme : 'icao'];
  const { arrivalDeparture, departureArrival, departureDeparture } = STARTING_GAPS;
  return `Take-offs keep ${table ? `the ${table.title} gaps for departures` : 'the gaps of landings'}, and at least ${departureDeparture} s. A take-off is ${arrivalDeparture} s behind a landing, and a landing ${departureArrival} s behind a take-off. These are starting points to edit.`;
}
