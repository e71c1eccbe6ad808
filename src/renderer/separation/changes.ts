import type { DraftFigure } from '../../display/clock-typing.ts';
import { gapOfRate } from '../../display/rates.ts';
import {
  type ClassSeparation,
  CLASS_MATRICES,
  type CoveredGap,
  type Draft,
  MATRIX_KEYS,
  type MatrixKey,
  neededMatrices,
  operationOf,
  type SeparationPreset,
  type WakeScheme,
  WAKE_SCHEMES,
} from '../../engine/model/scenario.ts';
import { WAKE_TABLES } from '../../engine/model/wake-tables.ts';
import { classOfType } from '../../engine/model/wake-types.ts';
import {
  className,
  defaultPreset,
  gapsOfPreset,
  lettersOf,
  presetSeparation,
  schemeOf,
} from '../../engine/model/wake.ts';
import type { Position } from '../sheet/model.ts';
import type { DraftAircraft } from '../state/editing.ts';
import { isBetweenLandings } from './units.ts';

export type ByClass = ClassSeparation<DraftFigure>;

const atLeast = (gap: DraftFigure, floor: number) => (typeof gap === 'number' ? Math.max(gap, floor) : gap);

export const floorOfRate = (landingsPerHour: number | undefined): number =>
  landingsPerHour ? gapOfRate(landingsPerHour) : 0;

type Matrix = DraftFigure[][];

export const matrixOf = (separation: Draft['separation'], key: MatrixKey): Matrix | undefined =>
  separation.by === 'class' ? separation[key] : separation.matrix;

/** Changes each of the four matrices that is there. */
function withEachMatrix(separation: ByClass, change: (matrix: Matrix, key: MatrixKey) => Matrix): ByClass {
  const changed = { ...separation };
  for (const { key } of CLASS_MATRICES) if (separation[key]) changed[key] = change(separation[key], key);
  return changed;
}

const withCovered = (preset: SeparationPreset, covered: CoveredGap[]): SeparationPreset => ({
  ...preset,
  coveredGaps: covered.length > 0 ? covered : undefined,
});

/** The gap typed by hand that a landing rate has overtaken in this cell. */
export function coveredGapAt(
  { classes, preset }: ByClass,
  row: number,
  column: number,
): CoveredGap | undefined {
  return preset?.coveredGaps?.find(
    ({ leader, follower }) => leader === classes[row] && follower === classes[column],
  );
}

/** Gaps typed by hand stay as they are, but for the floor that a landing rate sets for as long as it is set. */
export function withPreset(separation: ByClass, preset: SeparationPreset): ByClass {
  const { classes } = separation;
  const [before, after] = [separation.preset, preset].map((each) => gapsOfPreset(each, classes));
  const [oldFloor, floor] = [separation.preset, preset].map((each) => floorOfRate(each?.landingsPerHour));
  const covered: CoveredGap[] = [];
  const matrix = separation.matrix.map((gaps, row) =>
    gaps.map((gap, column) => {
      const under = gap === oldFloor ? coveredGapAt(separation, row, column)?.gap : undefined;
      if (under === undefined && gap === before(row, column)) return after(row, column)!;
      const typed = under ?? gap;
      if (typeof typed === 'number' && typed <= floor && floor > 0)
        covered.push({ leader: classes[row], follower: classes[column], gap: typed });
      return atLeast(typed, floor);
    }),
  );
  return { ...separation, preset: withCovered(preset, covered), matrix };
}

/** Forgets what the rate covered in cells that have been typed over. A gap typed at the floor would pass for the rate's. */
export function withRetyped(separation: ByClass, cells: Position[]): ByClass {
  const { classes, matrix, preset } = separation;
  if (!preset?.landingsPerHour) return separation;
  const floor = floorOfRate(preset.landingsPerHour);
  const replaced = new Set(cells.map(({ row, column }) => coveredGapAt(separation, row, column)));
  const kept = preset.coveredGaps?.filter((gap) => !replaced.has(gap)) ?? [];
  const atFloor = cells
    .filter(({ row, column }) => matrix[row][column] === floor)
    .map(({ row, column }) => ({ leader: classes[row], follower: classes[column], gap: floor }));
  return { ...separation, preset: withCovered(preset, [...kept, ...atFloor]) };
}

export function withPresetGaps(separation: ByClass): ByClass {
  const { preset, classes } = separation;
  return withEachMatrix({ ...separation, preset: preset && withCovered(preset, []) }, (matrix, key) => {
    const gapAt = gapsOfPreset(preset, classes, key);
    return matrix.map((gaps, row) => gaps.map((gap, column) => gapAt(row, column) ?? gap));
  });
}

/** Raises the gaps between landings. */
export function withFloor(draft: Draft, floor: number): Draft {
  const { separation } = draft;
  const matrix = separation.matrix.map((gaps, row) =>
    gaps.map((gap, column) =>
      isBetweenLandings(draft, { key: 'matrix', row, column }) ? atLeast(gap, floor) : gap,
    ),
  );
  return { ...draft, separation: { ...separation, matrix } };
}

/**
 * Letters mean different things in different schemes, so each aircraft is classed afresh, or asks to be.
 * The matrices for take-offs go with the old scheme, and `edit` brings the new one's.
 */
export function withScheme(draft: Draft, scheme: WakeScheme): Draft {
  const { separation } = draft;
  const before = schemeOf(separation);
  const old = separation.by === 'class' ? separation.preset : undefined;
  const preset = { ...defaultPreset(scheme), ...old, scheme, speedsKt: defaultPreset(scheme).speedsKt };
  const letters = lettersOf(scheme);
  const inFull = (letter: string, of: WakeScheme | undefined) =>
    `${className(letter, of)} (${of ? WAKE_TABLES[of].title : 'own'})`;
  const sharesLetters =
    before === scheme || [before, scheme].every((each) => each === 'icao' || each === 'textbook');

  function classOf({ class: name, type }: DraftAircraft): string | undefined {
    if (name && sharesLetters && letters.includes(name)) return name;
    const known =
      classOfType(type ?? '', scheme) ?? letters.find((letter) => inFull(letter, scheme) === name);
    // Spelt out, the old class is marked as unknown, and is found again on going back to its scheme.
    const isSpeltOut =
      WAKE_SCHEMES.some((each) => name?.endsWith(`(${WAKE_TABLES[each].title})`)) || name?.endsWith('(own)');
    return known ?? (name && !isSpeltOut ? inFull(name, before) : name);
  }
  return {
    ...draft,
    separation: presetSeparation(withCovered(preset, [])),
    aircraft: draft.aircraft.map((aircraft) => ({ ...aircraft, class: classOf(aircraft) })),
  };
}

const keyOf = (leader: DraftAircraft, follower: DraftAircraft) =>
  MATRIX_KEYS[operationOf(leader)][operationOf(follower)];

export function byPair(draft: Draft): Draft {
  const { separation, aircraft } = draft;
  if (separation.by === 'pair') return draft;
  const places = aircraft.map((plane) => separation.classes.indexOf(plane.class ?? ''));
  const matrix = aircraft.map((leader, row) =>
    aircraft.map((follower, column) =>
      row === column ? 0 : (separation[keyOf(leader, follower)]?.[places[row]]?.[places[column]] ?? ''),
    ),
  );
  return { ...draft, separation: { by: 'pair', matrix } };
}

/** Each pair of classes and operations takes the longest gap of its aircraft, so none is shortened. */
export function byClass(draft: Draft): Draft {
  const { separation } = draft;
  if (separation.by === 'class') return draft;
  const aircraft = draft.aircraft.map((plane) => (plane.class ? plane : { ...plane, class: 'Other' }));
  const classes = [...new Set(aircraft.map((plane) => plane.class!))];
  const places = aircraft.map((plane) => classes.indexOf(plane.class!));
  const blank = () => classes.map(() => classes.map((): DraftFigure => ''));
  const made: ByClass = { by: 'class', classes, matrix: blank() };
  // A flight that is left out may be put back, and must then find its gaps.
  for (const { key } of neededMatrices(aircraft.map((plane) => ({ ...plane, excluded: false }))))
    made[key] = blank();
  separation.matrix.forEach((gaps, row) => {
    gaps.forEach((gap, column) => {
      if (row === column || typeof gap !== 'number') return;
      const longest = made[keyOf(aircraft[row], aircraft[column])]![places[row]];
      longest[places[column]] = Math.max(gap, Number(longest[places[column]]));
    });
  });
  return { ...draft, aircraft, separation: made };
}

export function withNewClass(separation: ByClass): ByClass {
  let nth = separation.classes.length + 1;
  while (separation.classes.includes(`Class ${nth}`)) nth++;
  const classes = [...separation.classes, `Class ${nth}`];
  return withEachMatrix({ ...separation, classes, preset: undefined }, (matrix) =>
    classes.map((_, row) => classes.map((_, column) => matrix[row]?.[column] ?? '')),
  );
}

export const withoutClass = (separation: ByClass, at: number): ByClass =>
  withEachMatrix(
    { ...separation, classes: separation.classes.toSpliced(at, 1), preset: undefined },
    (matrix) => matrix.toSpliced(at, 1).map((gaps) => gaps.toSpliced(at, 1)),
  );

export function withClassRenamed(draft: Draft, before: string, after: string): Draft {
  const { separation } = draft;
  if (separation.by === 'pair') return draft;
  return {
    ...draft,
    separation: {
      ...separation,
      classes: separation.classes.map((name) => (name === before ? after : name)),
    },
    aircraft: draft.aircraft.map((aircraft) =>
      aircraft.class === before ? { ...aircraft, class: after } : aircraft,
    ),
  };
}
