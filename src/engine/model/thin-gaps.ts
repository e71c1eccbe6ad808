import { type Scenario, WAKE_SCHEMES } from './scenario.ts';
import { defaultPreset, gapsOfPreset, lettersOf, schemeOf } from './wake.ts';

/** No wake scheme goes near this, so a shorter gap was meant in miles or minutes. */
const LEAST_LIKELY_GAP = 30;
/** A slip can fill a pair matrix with millions, and nobody reads past these. */
const MOST_THIN_GAPS = 10_000;

/** A cell of the separation matrix that is probably too short. */
export interface ThinGap {
  row: number;
  column: number;
  gap: number;
  /** The preset's gap, or a standard scheme's. Undefined for classes that no scheme has. */
  usual: number | undefined;
}

/** The thin gaps among those that the flights need, the thinnest first. Plain units have none. */
export function thinGapsOf({ clock, separation, aircraft }: Scenario): ThinGap[] {
  if (!clock) return [];
  const byPair = separation.by === 'pair';
  const classes = byPair ? aircraft.map((plane) => plane.class ?? '') : separation.classes;
  const flightsInRow = new Map<number, number>();
  for (const [at, plane] of aircraft.entries()) {
    const row = byPair ? at : classes.indexOf(plane.class ?? '');
    if (!plane.excluded) flightsInRow.set(row, (flightsInRow.get(row) ?? 0) + 1);
  }

  const scheme =
    schemeOf(separation) ??
    WAKE_SCHEMES.find((known) =>
      [...flightsInRow.keys()].every((row) => lettersOf(known).includes(classes[row])),
    );
  const presetGap = gapsOfPreset(byPair ? undefined : separation.preset, classes);
  const standardGap = gapsOfPreset(scheme && defaultPreset(scheme), classes);

  const thin: ThinGap[] = [];
  for (const [row, flights] of flightsInRow) {
    if (thin.length >= MOST_THIN_GAPS) break;
    for (const column of flightsInRow.keys()) {
      if (row === column && flights < 2) continue;
      const gap = separation.matrix[row][column];
      const fromPreset = presetGap(row, column) ?? 0;
      if (gap >= Math.max(LEAST_LIKELY_GAP, fromPreset)) continue;
      const usual = fromPreset >= LEAST_LIKELY_GAP ? fromPreset : standardGap(row, column);
      thin.push({ row, column, gap, usual });
    }
  }
  return thin.sort((a, b) => a.gap - b.gap);
}
