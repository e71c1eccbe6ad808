import { isZone } from '../../display/clock-zone.ts';
import { InputError } from '../../engine/model/flaws.ts';
import type { Clock, Runway, RunwayGap, Separation } from '../../engine/model/scenario.ts';
import { quoted } from '../file.ts';
import { type Findings, Unread } from '../findings.ts';
import type { ImportOptions } from '../options.ts';
import { numberReader } from '../table/numbers.ts';
import { settingIn, SETTINGS } from '../table/setting-rows.ts';
import type { Row, Sheet } from '../table/sheet.ts';
import { timeReaderFor } from '../time/reader.ts';

/** What an exported scenario says besides its flights. A list from elsewhere has none of it. */
export interface ListSettings {
  name?: string;
  plainTimes?: boolean;
  clock?: Clock;
  runways?: Runway[];
  runwayGaps?: RunwayGap[];
  separation?: Separation;
}

const ORIGIN = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

/** A sheet of notes may share the name of ours; only ours says how its times are counted, or holds a rule. */
export const holdsSettings = ({ rows }: Sheet): boolean =>
  rows.some((row) =>
    /^(Times (plain|clock)$|Closure |Runway gap )/i.test(`${settingIn(row)} ${row.cells[1]}`),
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
  const runways: Runway[] = rowsOf('Runway').map(({ cells }) => ({ id: cells[1] ?? '' }));
  for (const row of rowsOf('Closure')) {
    const runway = runways.find(({ id }) => id === row.cells[1]);
    if (!runway)
      throw refusal(row, `${quoted(row.cells[1] ?? '')} is not a runway. Add a Runway row for it.`);
    (runway.closures ??= []).push({ from: read(row, 2, readTime), to: read(row, 3, readTime) });
  }
  const runwayGaps = rowsOf('Runway gap').map((row): RunwayGap => ({
    between: [row.cells[1] ?? '', row.cells[2] ?? ''],
    gap: read(row, 3, readNumber),
  }));

  const names = classes?.cells.slice(1);
  const gapsBehind = (leader: string) => {
    const row = rowsOf('Separation').find(({ cells }) => cells[1] === leader);
    if (!row) throw refusal(classes, `${quoted(leader)} has no Separation row. Add one.`);
    return row.cells.slice(2).map((_, at) => read(row, at + 2, readNumber));
  };
  return {
    name: rowsOf('Scenario')[0]?.cells[1],
    plainTimes: !clock && /^plain$/i.test(rowsOf('Times')[0]?.cells[1] ?? ''),
    clock,
    runways: runways.length > 0 ? runways : undefined,
    runwayGaps: runwayGaps.length > 0 ? runwayGaps : undefined,
    separation: names && { by: 'class', classes: names, matrix: names.map(gapsBehind) },
  };
}
