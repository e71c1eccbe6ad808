// Reads the clock times that each row gives, before they have a day.
import { DAY } from '../../display/clock-zone.ts';
import { quoted } from '../file.ts';
import { Unread } from '../findings.ts';
import type { Row } from '../table/sheet.ts';
import { cellAt, columnName, refuseCell, valuesIn } from '../table/table.ts';
import { modulo } from '../time/midnight.ts';
import type { TimeReader } from '../time/reader.ts';
import { readZone, type Stamp, type Zoned, zoneNamedIn } from '../time/stamp.ts';
import type { TimeStyle } from '../time/style.ts';
import { givesNoTime, isMissing, saysDelayed } from '../words/cell-words.ts';
import { fitAs } from '../words/header-names.ts';
import { FIT } from '../words/header-words.ts';
import { columnsOf, type List } from './list.ts';
import { type PlaceholderTest, placeholderTest } from './placeholders.ts';
import type { TimeCell } from './target-cells.ts';

export const EDGES = ['earliest', 'latest', 'pin.time'] as const;
export type EdgeField = (typeof EDGES)[number];
export type TimeField = 'target' | EdgeField;

/** A time with the cell that it came from. Without a stamp it could not be read, and that has been recorded. */
export interface Given extends TimeCell {
  stamp?: Stamp;
}

export interface RowStamps extends Partial<Record<EdgeField, Given>> {
  target: Given;
  /** The timetable's time, where the target is an estimate. The row's date is this one's. */
  planned?: Given;
}

/** An estimate further than this from its timetable is more likely a length of time. */
const DELAY = { least: -3600, most: 12 * 3600 };

/** A blank edge of a window is a fault, unless the user has said what stands in for it, or the flight has its own. */
export const mayBeBlank = (edge: EdgeField, { options, newsOf }: List): boolean =>
  edge === 'pin.time' ||
  newsOf !== undefined ||
  options[edge === 'earliest' ? 'early' : 'late'] !== undefined;

export function stampsOf(
  list: List,
  targets: TimeCell[][],
  reader: TimeReader,
  style: TimeStyle,
): RowStamps[] {
  const { table, columns, found } = list;
  const read = cellReader(list, reader, style);
  const datesEstimate = fitAs('date', table.headers[columns.date ?? -1] ?? '') === FIT.estimate;
  const estimateHasDate = (row: Row) => datesEstimate && !isMissing(cellAt(row, columns.date));
  const candidates = table.rows.map((row, at) => ({
    target: targets[at].map((cell) => ({ ...cell, stamp: read(row, cell) })),
    edges: EDGES.flatMap((edge) => {
      const column = columnsOf(list, row)[edge];
      const cell = column === undefined ? undefined : { column, text: cellAt(row, column) };
      return !cell || (mayBeBlank(edge, list) && givesNoTime(cell.text))
        ? []
        : { ...cell, edge, stamp: read(row, cell) };
    }),
  }));
  const isPlaceholder: PlaceholderTest = placeholderTest(
    list,
    candidates.map(({ target, edges }) =>
      [...target, ...edges].flatMap(({ column, stamp }) =>
        stamp instanceof Unread ? [] : { column, stamp },
      ),
    ),
  );

  return table.rows.map((row, at) => {
    const standsIn = ({ column, stamp }: Candidate) =>
      !(stamp instanceof Unread) && isPlaceholder(column, stamp);
    const accept = (candidate: Candidate): Given => {
      const { column, text, stamp } = candidate;
      const fault = standsIn(candidate) ? new Unread(`${quoted(text)} ${PLACEHOLDER}`) : stamp;
      if (!(fault instanceof Unread)) return { column, text, stamp: fault };
      refuseCell(table, row, column, found, fault.reason);
      return { column, text };
    };
    const { target: all, edges } = candidates[at];
    const own = columnsOf(list, row);
    const blank = { column: own.target!, text: cellAt(row, own.target) };
    const real = all.filter((candidate) => !standsIn(candidate));
    const [best = all[0] ?? { ...blank, stamp: read(row, blank) }] = real;
    const timetable = real.findLast(({ column }) => column === (own.scheduled ?? own.target));
    const planned =
      timetable === best || timetable?.stamp instanceof Unread || estimateHasDate(row)
        ? undefined
        : (timetable as Given | undefined);
    if (best !== all[0] && all.length > 0)
      found.note('A time of 00:00 was taken for a placeholder.', row.line);
    if (best.delay) found.note("The delay in a flight's status was added to its time.", row.line);
    else if (best.column !== own.target && best.column !== own.departure)
      found.note(
        `Some targets are from ${columnName(table, best.column)}, as the latest time that their rows give.`,
        row.line,
      );

    const stamps: RowStamps = { target: accept(checkedAgainst(planned, best)), planned };
    for (const edge of edges)
      if (!(standsIn(edge) && mayBeBlank(edge.edge, list))) stamps[edge.edge] = accept(edge);
    return stamps;
  });
}

type Candidate = TimeCell & { stamp: Stamp | Unread };

const PLACEHOLDER =
  'is far from the times around it, and looks like a placeholder. Enter the time; if midnight is meant, set --day-start.';

/** "Delayed 0:25" may be a length of time. */
function checkedAgainst(planned: Given | undefined, estimate: Candidate): Candidate {
  const { stamp, text } = estimate;
  if (
    !planned?.stamp ||
    stamp instanceof Unread ||
    stamp.date ||
    !/\p{L}{3}/u.test(text) ||
    !saysDelayed(text)
  )
    return estimate;
  if (modulo(stamp.seconds - planned.stamp.seconds - DELAY.least, DAY) <= DELAY.most - DELAY.least)
    return estimate;
  const reason = `${quoted(text)} may be a time or a length of time. Write the new time, or the delay as in "25 min".`;
  return { ...estimate, stamp: new Unread(reason) };
}

/** Reads a cell in the zone that it names, or else its header, or else its row. */
export function cellReader(
  list: List,
  reader: TimeReader,
  style: TimeStyle,
): (row: Row, cell: TimeCell) => Stamp | Unread {
  const { table, columns } = list;
  const isStrayNumber = strayNumberTest(list);
  const headerZones = table.headers.map(zoneNamedIn);
  const estIsZone = valuesIn(table, columns.target!).every(
    (cell) => givesNoTime(cell) || /[a-z]{3}\)?$|z$|[+-][\d:]+$/i.test(cell),
  );
  const isZoned = ({ offset, zoneName }: Zoned) => offset !== undefined || zoneName !== undefined;
  return (row, { column, text, delay = 0 }) => {
    if (style === 'clock' && isStrayNumber(text, column, row))
      return new Unread(
        `${quoted(text)} is a bare number among times of day. Enter a time such as 07:05, or say what the column holds with --map FIELD=COLUMN.`,
      );
    if (!estIsZone && /[\d ]\(?EST\)?$/.test(text))
      return new Unread(
        `${quoted(text)} may be an estimate, or in Eastern Standard Time. Write "Est." or -05:00.`,
      );
    const stamp = reader.stamp(text);
    if (stamp instanceof Unread) return stamp;
    // An estimate in a status is in the zone of the time that it replaces.
    const ownZone = [
      stamp,
      headerZones[column === columns.status ? columnsOf(list, row).target! : column],
    ].find(isZoned);
    const zoneCell = cellAt(row, columns.zone);
    const zone = ownZone ?? (isMissing(zoneCell) ? {} : readZone(zoneCell));
    if (!zone)
      return new Unread(
        `its zone, ${quoted(zoneCell)}, is not known. Enter one such as Europe/Paris or +02:00.`,
      );
    return { ...stamp, seconds: stamp.seconds + delay, offset: zone.offset, zoneName: zone.zoneName };
  };
}

/** 30 is half past midnight only beside a target that is written so, and at night. Elsewhere it may be minutes, or a penalty. */
function strayNumberTest({ table, columns }: List): (cell: string, column: number, row: Row) => boolean {
  const own = [
    columns.target,
    columns.scheduled,
    columns.departure,
    columns.departureEstimate,
    columns.status,
  ];
  const targets = valuesIn(table, columns.target!).filter((cell) => !givesNoTime(cell));
  const packed = targets.filter((cell) => /^\d+(\.0)?$/.test(cell));
  if (packed.length * 2 <= targets.length)
    return (cell, column) => (own.includes(column) ? /^\d\d?$/ : /^(0|[1-9]\d*)$/).test(cell);
  const isDaytime = (hhmm: number) => hhmm >= 400 && hhmm < 2000;
  return (cell, column, row) =>
    /^\d\d?$/.test(cell) && !own.includes(column) && isDaytime(Number(cellAt(row, columns.target)));
}
