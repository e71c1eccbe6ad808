import { isZone } from '../../display/clock-zone.ts';
import { InputError } from '../../engine/model/flaws.ts';
import {
  CLASS_MATRICES,
  type Clock,
  type MatrixKey,
  type Operation,
  type OperationGap,
  type Route,
  type Runway,
  type RunwayGap,
  type Scenario,
  type Separation,
} from '../../engine/model/scenario.ts';
import { quoted } from '../file.ts';
import { type Findings, Unread } from '../findings.ts';
import type { ImportOptions } from '../options.ts';
import { numberReader } from '../table/numbers.ts';
import { MATRIX_SETTINGS, settingIn, SETTINGS } from '../table/setting-rows.ts';
import type { Row, Sheet } from '../table/sheet.ts';
import { timeReaderFor } from '../time/reader.ts';
import { operationIn } from '../words/cell-words.ts';

/** What an exported scenario says besides its flights. A list from elsewhere has none of it. */
export interface ListSettings {
  name?: string;
  plainTimes?: boolean;
  clock?: Clock;
  runways?: Runway[];
  runwayGaps?: RunwayGap[];
  routes?: Route[];
  rules?: Pick<Scenario, 'operationGaps' | 'maxShift' | 'frozenUntil' | 'costUnit'>;
  separation?: Separation;
}

const ORIGIN = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

/** A sheet of notes may share the name of ours; only ours says how its times are counted, or holds a rule. */
export const holdsSettings = ({ rows }: Sheet): boolean =>
  rows.some((row) =>
    /^(Times (plain|clock)$|(Closure|Runway gap|Spacing|Operation gap) )/i.test(
      `${settingIn(row)} ${row.cells[1]}`,
    ),
  );

export function readSettings(sheet: Sheet, options: ImportOptions, found: Findings): ListSettings {
  const refusal = ({ line, cells }: Row, reason: string) =>
    new InputError(`line ${line}, ${quoted(cells[0])}: ${reason}`);
  const stray = sheet.rows.find((row) => !settingIn(row));
  if (stray) throw refusal(stray, `this is not a setting. Use one of: ${SETTINGS.join(', ')}.`);
  const rowsOf = (setting: (typeof SETTINGS)[number]) =>
    sheet.rows.filter((row) => settingIn(row) === setting);
  const read = (row: Row, at: number, reader: (cell: string) => number | Unread) => {
    const value = reader(row.cells[at] ?? '');
    if (value instanceof Unread) throw refusal(row, value.reason);
    return value;
  };

  const [[origin], [zone], [classes]] = [rowsOf('Origin'), rowsOf('Time zone'), rowsOf('Classes')];
  if (origin && !(ORIGIN.test(origin.cells[1]) && Date.parse(origin.cells[1]) < Infinity))
    throw refusal(
      origin,
      `${quoted(origin.cells[1] ?? '')} is not a date and time. Write one such as 2026-03-01T00:00:00Z.`,
    );
  if (zone && !isZone(zone.cells[1] ?? ''))
    throw refusal(
      zone,
      `${quoted(zone.cells[1] ?? '')} is not a time zone. Write one such as Europe/London.`,
    );
  const clock = origin && { origin: origin.cells[1], ...(zone && { zone: zone.cells[1] }) };

  const readNumber = numberReader(sheet, options, found);
  const readTime = timeReaderFor(clock, readNumber, options, found);
  const operationAt = (row: Row, at: number): Operation => {
    const operation = operationIn(row.cells[at] ?? '', false);
    if (operation) return operation;
    throw refusal(row, `${quoted(row.cells[at] ?? '')} is not an operation. Write arrival or departure.`);
  };
  const only = (row: Row, at: number) => (row.cells[at] ? { operation: operationAt(row, at) } : {});

  const runways: Runway[] = rowsOf('Runway').map((row) => ({ id: row.cells[1] ?? '', ...only(row, 2) }));
  const runwayOf = (row: Row) => {
    const runway = runways.find(({ id }) => id === row.cells[1]);
    if (runway) return runway;
    throw refusal(row, `${quoted(row.cells[1] ?? '')} is not a runway. Add a Runway row for it.`);
  };
  const periodIn = (row: Row) => ({ from: read(row, 2, readTime), to: read(row, 3, readTime) });
  for (const row of rowsOf('Closure'))
    (runwayOf(row).closures ??= []).push({ ...periodIn(row), ...only(row, 4) });
  for (const row of rowsOf('Spacing'))
    (runwayOf(row).spacings ??= []).push({
      ...periodIn(row),
      gap: read(row, 4, readNumber),
      ...only(row, 5),
    });
  const runwayGaps = rowsOf('Runway gap').map((row): RunwayGap => ({
    between: [row.cells[1] ?? '', row.cells[2] ?? ''],
    gap: read(row, 3, readNumber),
  }));
  const operationGaps = rowsOf('Operation gap').map((row): OperationGap => ({
    leader: { runway: row.cells[1] ?? '', operation: operationAt(row, 2) },
    follower: { runway: row.cells[3] ?? '', operation: operationAt(row, 4) },
    gap: /^separation$/i.test(row.cells[5] ?? '') ? 'separation' : read(row, 5, readNumber),
  }));
  const routes = rowsOf('Route').map((row) => ({ id: row.cells[1] ?? '', gap: read(row, 2, readNumber) }));
  const [[shift], [frozen], [unit]] = [rowsOf('Max shift'), rowsOf('Frozen until'), rowsOf('Cost unit')];

  const names = classes?.cells.slice(1);
  const matrixOf = (key: MatrixKey) =>
    names.map((leader) => {
      const row = rowsOf(MATRIX_SETTINGS[key]).find(({ cells }) => cells[1] === leader);
      if (!row) throw refusal(classes, `${quoted(leader)} has no ${MATRIX_SETTINGS[key]} row. Add one.`);
      return row.cells.slice(2).map((_, at) => read(row, at + 2, readNumber));
    });
  const given = CLASS_MATRICES.filter(({ key }) => rowsOf(MATRIX_SETTINGS[key]).length > 0);
  return {
    name: rowsOf('Scenario')[0]?.cells[1],
    plainTimes: !clock && /^plain$/i.test(rowsOf('Times')[0]?.cells[1] ?? ''),
    clock,
    runways: runways.length > 0 ? runways : undefined,
    runwayGaps: runwayGaps.length > 0 ? runwayGaps : undefined,
    routes: routes.length > 0 ? routes : undefined,
    rules: {
      ...(operationGaps.length > 0 && { operationGaps }),
      ...(shift && { maxShift: read(shift, 1, readNumber) }),
      ...(frozen && { frozenUntil: read(frozen, 1, readTime) }),
      ...(unit && { costUnit: unit.cells[1] }),
    },
    separation: names && {
      by: 'class',
      classes: names,
      matrix: matrixOf('matrix'),
      ...Object.fromEntries(given.map(({ key }) => [key, matrixOf(key)])),
    },
  };
}
