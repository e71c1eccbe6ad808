import type { MatrixKey } from '../../engine/model/scenario.ts';
import { NEEDS_GUARD, type Row, type Sheet } from './sheet.ts';
import { wordsOf } from '../words/words.ts';

/** The sheet on which an exported scenario keeps all that does not belong to one aircraft. */
export const SETTINGS_SHEET = 'Scenario';

/** Each is the first cell of a row on that sheet, or follows `# ` in CSV. */
export const SETTINGS = [
  'Scenario',
  'Times',
  'Origin',
  'Time zone',
  'Runway',
  'Closure',
  'Runway gap',
  'Classes',
  'Separation',
  'Departure after arrival',
  'Arrival after departure',
  'Departure after departure',
  'Spacing',
  'Operation gap',
  'Route',
  'Max shift',
  'Frozen until',
  'Cost unit',
] as const;
export type Setting = (typeof SETTINGS)[number];

/** The rows of each class matrix. */
export const MATRIX_SETTINGS = {
  matrix: 'Separation',
  arrivalDeparture: 'Departure after arrival',
  departureArrival: 'Arrival after departure',
  departureDeparture: 'Departure after departure',
} as const satisfies Record<MatrixKey, Setting>;

export function settingIn({ cells }: Row): Setting | undefined {
  const words = wordsOf(cells[0].replace(/^#/, ''));
  return SETTINGS.find((setting) => setting.toLowerCase() === words);
}

export const isSettingRow = (row: Row): boolean =>
  row.cells[0].startsWith('# ') && row.cells.length > 1 && settingIn(row) !== undefined;

/** Undoes what CSV does to a table: its `# Setting` rows become a second sheet, and its texts lose their guards. */
export function withSettingsApart(sheet: Sheet): Sheet[] {
  const settings = new Set(sheet.rows.filter(isSettingRow));
  for (const { cells } of sheet.rows) {
    cells.forEach((cell, at) => {
      if (cell[0] === "'" && NEEDS_GUARD.test(cell)) cells[at] = cell.slice(1);
      // Other programs wrap a value as ="007" to keep Excel from altering it.
      else if (cell[0] === '=') cells[at] = cell.replace(/^="([^"]+)"$/, '$1');
    });
  }
  if (settings.size === 0) return [sheet];
  return [
    { ...sheet, rows: sheet.rows.filter((row) => !settings.has(row)) },
    { ...sheet, name: SETTINGS_SHEET, rows: [...settings] },
  ];
}
