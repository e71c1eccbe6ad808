import { type MatrixKey, neededMatrices, type Operation, operationOf, type Scenario } from './scenario.ts';
import { defaultPreset, gapsOfPreset, schemeOf, schemeWithLetters } from './wake.ts';

/** No wake scheme goes near this, so a shorter gap was meant in miles or minutes. */
const LEAST_LIKELY_GAP = 30;
/** Between two runways a gap of 15 s is in use. One that is shorter still was meant in miles or minutes. */
const LEAST_LIKELY_ACROSS = 10;
/** A slip can fill a pair matrix with millions, and nobody reads past these. */
const MOST_THIN_GAPS = 10_000;

/** A cell of a separation matrix that is probably too short. */
export interface ThinGap {
  /** Its matrix. A pair matrix is `matrix`, whatever the operations. */
  key: MatrixKey;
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
  const flightsInRow: Record<Operation, Map<number, number>> = { arrival: new Map(), departure: new Map() };
  const letters = new Set<string>();
  for (const [at, plane] of aircraft.entries()) {
    if (plane.excluded) continue;
    const [counts, row] = [
      flightsInRow[operationOf(plane)],
      byPair ? at : classes.indexOf(plane.class ?? ''),
    ];
    counts.set(row, (counts.get(row) ?? 0) + 1);
    letters.add(classes[row]);
  }
  const scheme = schemeOf(separation) ?? schemeWithLetters([...letters]);

  const thin: ThinGap[] = [];
  for (const { leader, follower, key } of neededMatrices(aircraft)) {
    const matrix = byPair ? separation.matrix : separation[key];
    const presetGap = gapsOfPreset(byPair ? undefined : separation.preset, classes, key);
    const standardGap = gapsOfPreset(scheme && defaultPreset(scheme), classes, key);
    for (const [row, flights] of flightsInRow[leader]) {
      if (!matrix || thin.length >= MOST_THIN_GAPS) break;
      for (const column of flightsInRow[follower].keys()) {
        if (leader === follower && row === column && flights < 2) continue;
        const gap = matrix[row][column];
        const fromPreset = presetGap(row, column) ?? 0;
        if (gap >= Math.max(LEAST_LIKELY_GAP, fromPreset)) continue;
        const usual = fromPreset >= LEAST_LIKELY_GAP ? fromPreset : standardGap(row, column);
        thin.push({ key: byPair ? 'matrix' : key, row, column, gap, usual });
      }
    }
  }
  return thin.sort((a, b) => a.gap - b.gap);
}

/** A gap outside the matrices that is probably in the wrong unit. */
export type ThinRule = { gap: number } & (
  | { rule: 'route'; route: string }
  | { rule: 'spacing'; runway: string }
  | { rule: 'operation-gap'; runways: [string, string] }
);

/** A gap of 0 asks for nothing, in any unit. */
export function thinRulesOf({ clock, routes = [], runways, operationGaps = [] }: Scenario): ThinRule[] {
  if (!clock) return [];
  const rules: ThinRule[] = [
    ...routes.map(({ id, gap }) => ({ rule: 'route' as const, route: id, gap })),
    ...runways.flatMap(({ id, spacings = [] }) =>
      spacings.map(({ gap }) => ({ rule: 'spacing' as const, runway: id, gap })),
    ),
    ...operationGaps.flatMap(({ leader, follower, gap }): ThinRule[] =>
      // A gap of 1 only says who goes first.
      gap === 'separation' || gap === 1
        ? []
        : [{ rule: 'operation-gap', runways: [leader.runway, follower.runway], gap }],
    ),
  ];
  return rules.filter(
    ({ rule, gap }) => gap > 0 && gap < (rule === 'operation-gap' ? LEAST_LIKELY_ACROSS : LEAST_LIKELY_GAP),
  );
}

export const hasThinGap = (scenario: Scenario): boolean =>
  thinRulesOf(scenario).length > 0 || thinGapsOf(scenario).length > 0;
