import type { DraftFigure } from '../../display/clock-typing.ts';
import {
  type CoveredGap,
  type Draft,
  type SeparationPreset,
  type WakeScheme,
  WAKE_SCHEMES,
} from '../../engine/model/scenario.ts';
import { WAKE_TABLES } from '../../engine/model/wake-tables.ts';
import { classOfType } from '../../engine/model/wake-types.ts';
import {
  className,
  type ClassSeparation,
  defaultPreset,
  gapsOfPreset,
  lettersOf,
  presetSeparation,
  schemeOf,
} from '../../engine/model/wake.ts';
import type { Position } from '../sheet/model.ts';
import type { DraftAircraft } from '../state/editing.ts';

export type ByClass = ClassSeparation<DraftFigure>;

const atLeast = (gap: DraftFigure, floor: number) => (typeof gap === 'number' ? Math.max(gap, floor) : gap);

export const floorOfRate = (landingsPerHour: number | undefined): number =>
  landingsPerHour ? Math.ceil(3600 / landingsPerHour) : 0;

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
  const gapAt = gapsOfPreset(separation.preset, separation.classes);
  return {
    ...separation,
    preset: separation.preset && withCovered(separation.preset, []),
    matrix: separation.matrix.map((gaps, row) => gaps.map((gap, column) => gapAt(row, column) ?? gap)),
  };
}

export function withFloor(draft: Draft, floor: number): Draft {
  const { separation } = draft;
  return {
    ...draft,
    separation: {
      ...separation,
      matrix: separation.matrix.map((gaps) => gaps.map((gap) => atLeast(gap, floor))),
    },
  };
}

/** Letters mean different things in different schemes, so each aircraft is classed afresh, or asks to be. */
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

export function byPair(draft: Draft): Draft {
  const { separation, aircraft } = draft;
  if (separation.by === 'pair') return draft;
  const places = aircraft.map((plane) => separation.classes.indexOf(plane.class ?? ''));
  const matrix = places.map((leader, row) =>
    places.map((follower, column) => (row === column ? 0 : (separation.matrix[leader]?.[follower] ?? ''))),
  );
  return { ...draft, separation: { by: 'pair', matrix } };
}

/** Each pair of classes takes the longest gap of its aircraft, so none is shortened. */
export function byClass(draft: Draft): Draft {
  const { separation } = draft;
  if (separation.by === 'class') return draft;
  const aircraft = draft.aircraft.map((plane) => (plane.class ? plane : { ...plane, class: 'Other' }));
  const classes = [...new Set(aircraft.map((plane) => plane.class!))];
  const places = aircraft.map((plane) => classes.indexOf(plane.class!));
  const matrix = classes.map(() => classes.map((): DraftFigure => ''));
  separation.matrix.forEach((gaps, row) => {
    const longest = matrix[places[row]];
    gaps.forEach((gap, column) => {
      if (row !== column && typeof gap === 'number')
        longest[places[column]] = Math.max(gap, Number(longest[places[column]]));
    });
  });
  return { ...draft, aircraft, separation: { by: 'class', classes, matrix } };
}

export function withNewClass({ classes, matrix }: ByClass): ByClass {
  let nth = classes.length + 1;
  while (classes.includes(`Class ${nth}`)) nth++;
  const grown = [...classes, `Class ${nth}`];
  return {
    by: 'class',
    classes: grown,
    matrix: grown.map((_, row) => grown.map((_, column) => matrix[row]?.[column] ?? '')),
  };
}

export const withoutClass = ({ classes, matrix }: ByClass, at: number): ByClass => ({
  by: 'class',
  classes: classes.toSpliced(at, 1),
  matrix: matrix.toSpliced(at, 1).map((gaps) => gaps.toSpliced(at, 1)),
});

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
