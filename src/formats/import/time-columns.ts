// Which column the target comes from, where a list has several of times.
import { DAY } from '../../display/clock-zone.ts';
import { InputError } from '../../engine/model/flaws.ts';
import { listed } from '../findings.ts';
import { cellAt, columnName, type Table, valuesIn } from '../table/table.ts';
import { dayOf } from '../time/dates.ts';
import { modulo } from '../time/midnight.ts';
import { readStamp, type Stamp, zoneNamedIn } from '../time/stamp.ts';
import { fitAs } from '../words/header-names.ts';
import { ACTUAL, FIT, LANDING, NO_MOMENT, QUALIFIER } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import type { Choosing } from './list.ts';

type Rival = { column: number; fit: number };

const ROWS_COMPARED = 500;
/** Two times of one landing, such as touchdown and on-block, are closer than a take-off is. */
const SHORTEST_FLIGHT = 15 * 60;
const ZONE_STEP = 15 * 60;

/** `freeTimes` are the unused columns of clock times; `rivals` those whose header might be the target's. */
export function settleTimeColumns(
  list: Choosing,
  freeTimes: number[],
  rivals: Rival[],
  clocked: boolean[],
): void {
  const { table, columns, options } = list;
  if (options.map?.target === undefined) settleVagueTarget(list, preferKnownZone(list, freeTimes));
  if (columns.target === undefined || options.map?.scheduled !== undefined) return;

  const { target } = columns;
  const fit = fitAs('target', table.headers[target]);
  if (fit >= FIT.bare && fit <= FIT.usual) return;
  const timetables = rivals.filter(
    (rival) =>
      rival.fit >= FIT.bare &&
      rival.fit <= FIT.usual &&
      !Object.values(columns).includes(rival.column) &&
      !areTwins(table, target, rival.column) &&
      (clocked[rival.column] === clocked[target] ||
        !/(^| )(s|secs?|seconds|min)$/.test(wordsOf(table.headers[rival.column]))),
  );
  const inSameZone = ({ column }: Rival) => isZoned(table, column) === isZoned(table, target);
  const scheduled = timetables.find(inSameZone) ?? timetables[0];
  if (scheduled) columns.scheduled = scheduled.column;
}

/** Of one time in two zones, the target is the one that names its zone. Answers with the times that are still free. */
function preferKnownZone({ table, columns, found }: Choosing, freeTimes: number[]): number[] {
  const local = columns.target ?? freeTimes.find((column) => !isZoned(table, column));
  const twin = freeTimes.find((column) => local !== undefined && areTwins(table, local, column));
  if (local === undefined || twin === undefined) return freeTimes;
  columns.target = isZoned(table, local) ? local : twin;
  if (columns.target === twin)
    found.note(
      `The target is ${columnName(table, twin)}, which has the times of ${columnName(table, local)} in a known zone.`,
    );
  return freeTimes.filter((column) => column !== twin && column !== local);
}

export const isZoned = (table: Table, column: number): boolean =>
  [zoneNamedIn(table.headers[column]), readStamp(valuesIn(table, column)[0] ?? '')].some(
    (zone) => (zone?.offset ?? zone?.zoneName) !== undefined,
  );

/** Whether two columns hold the same times, one in local time and the other in a zone that it names. */
export function areTwins(table: Table, one: number, other: number): boolean {
  const isOfLanding = (column: number) =>
    fitAs('target', table.headers[column]) > 0 ||
    wordsOf(table.headers[column]).replace(QUALIFIER, '').trim() === '';
  if (!isOfLanding(one) || !isOfLanding(other) || isZoned(table, one) === isZoned(table, other)) return false;
  const offsets = new Set(pairsIn(table, one, other).map(([a, b]) => modulo(a.seconds - b.seconds, DAY)));
  // The clocks may change within the list.
  return (
    offsets.size > 0 &&
    offsets.size <= 2 &&
    [...offsets].every((offset) => offset % ZONE_STEP === 0) &&
    Math.max(...offsets) - Math.min(...offsets) === (offsets.size - 1) * 3600
  );
}

/** Where the headers do not say which time is the landing, it is the later of those that lie a flight apart. */
function settleVagueTarget({ table, columns, options, found }: Choosing, freeTimes: number[]): void {
  const headerOf = (column: number) => wordsOf(table.headers[column]);
  const fitOf = (column: number) => fitAs('target', table.headers[column]);
  const guessed = columns.target;
  const fit = guessed === undefined ? 0 : fitOf(guessed);
  if (
    guessed !== undefined &&
    (fit === FIT.exact || [LANDING, ACTUAL].some((sign) => sign.test(headerOf(guessed))))
  )
    return;
  const others = freeTimes.filter(
    (column) =>
      (fit > FIT.bare ? fitOf(column) === fit : fitOf(column) <= FIT.bare) &&
      ![ACTUAL, NO_MOMENT].some((sign) => sign.test(headerOf(column))),
  );
  const [one, ...rest] = guessed === undefined ? others : [guessed, ...others];
  const leads = rest.map((other) => leadOf(table, one, other));
  if (leads.every((lead) => lead === 'close')) return;

  const isLatest = leads.every((lead) => lead === 'second' || lead === 'close');
  const yields = rest.length === 1 && leads[0] === 'first' && fitOf(rest[0]) >= fit;
  if (isLatest || yields) {
    const [earlier, later] = isLatest ? [rest[leads.indexOf('second')], one] : [one, rest[0]];
    columns.target = later;
    if (options.map?.departure === undefined) columns.departure ??= earlier;
    return found.note(
      `The landing is ${columnName(table, later)}, since ${columnName(table, earlier)} is earlier in every row. Change that with --map target=COLUMN.`,
    );
  }
  // A header such as "Time" is the better guess beside anything that is not always later.
  if (guessed === undefined || (fit >= FIT.bare && !leads.includes('first'))) return;
  delete columns.target;
  throw new InputError(
    `${listed([one, ...rest].map((column) => columnName(table, column)))} hold times, and no header says which is the landing. Choose with --map target=COLUMN.`,
  );
}

const pairsIn = ({ rows }: Table, one: number, other: number) =>
  rows.slice(0, ROWS_COMPARED).flatMap((row) => {
    const [a, b] = [one, other].map((column) => readStamp(cellAt(row, column)));
    return a && b ? [[a, b]] : [];
  });

/** Which of two columns is a flight's length earlier in every row. */
function leadOf(table: Table, one: number, other: number): 'first' | 'second' | 'close' | 'mixed' {
  const leads = pairsIn(table, one, other).map(([from, to]) => secondsBetween(from, to));
  if (leads.every((lead) => Math.abs(lead) < SHORTEST_FLIGHT)) return 'close';
  if (leads.every((lead) => lead > 0)) return 'first';
  return leads.every((lead) => lead < 0) ? 'second' : 'mixed';
}

/** Without dates, the shorter way round the clock. */
export function secondsBetween(from: Stamp, to: Stamp): number {
  const [start, end] = [from, to].map(({ seconds, offset }) => seconds - (offset ?? 0));
  const days = (['dmy', 'mdy'] as const)
    .map((order) =>
      to.date && from.date ? (dayOf(to.date, order) ?? NaN) - (dayOf(from.date, order) ?? NaN) : NaN,
    )
    .find((apart) => Math.abs(apart) <= 1);
  return days === undefined ? modulo(end - start + DAY / 2, DAY) - DAY / 2 : days * DAY + end - start;
}
