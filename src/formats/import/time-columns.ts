// Which column the target comes from, where a list has several of times.
import { DAY } from '../../engine/model/clock-zone.ts';
import { InputError } from '../../engine/model/flaws.ts';
import { cellAt, columnName, type Table } from '../table/table.ts';
import { dayOf } from '../time/dates.ts';
import { modulo } from '../time/midnight.ts';
import { readStamp, type Stamp, zoneNamedIn } from '../time/stamp.ts';
import { fitAs } from '../words/header-names.ts';
import { ACTUAL, FIT, LOCAL, NO_MOMENT } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import type { Choosing } from './list.ts';

type Rival = { column: number; fit: number };

const ROWS_COMPARED = 500;
/** Two times of one landing, such as touchdown and on-block, are closer than a take-off is. */
const SHORTEST_FLIGHT = 15 * 60;

/** `freeTimes` are the unused columns of clock times; `rivals` those whose header might be the target's. */
export function settleTimeColumns(
  list: Choosing,
  freeTimes: number[],
  rivals: Rival[],
  clocked: boolean[],
): void {
  const { table, columns, options } = list;
  if (options.map?.target === undefined) settleVagueTarget(list, freeTimes);
  if (columns.target === undefined || options.map?.scheduled !== undefined) return;

  const [header, isClocked] = [table.headers[columns.target], clocked[columns.target]];
  const fit = fitAs('target', header);
  if (fit >= FIT.bare && fit <= FIT.usual) return;
  const timetables = rivals.filter(
    (rival) =>
      rival.fit >= FIT.bare &&
      rival.fit <= FIT.usual &&
      !Object.values(columns).includes(rival.column) &&
      (clocked[rival.column] === isClocked ||
        !/(^| )(s|secs?|seconds|min)$/.test(wordsOf(table.headers[rival.column]))),
  );
  const inSameZone = ({ column }: Rival) =>
    zoneNamedIn(table.headers[column]).offset === zoneNamedIn(header).offset;
  const scheduled = timetables.find(inSameZone) ?? timetables[0];
  if (scheduled) columns.scheduled = scheduled.column;
}

/** Where the headers do not say which time is the landing, it is the later of two that lie a flight apart. */
function settleVagueTarget({ table, columns, options, found }: Choosing, freeTimes: number[]): void {
  const fitOf = (column: number) => fitAs('target', table.headers[column]);
  const guessed = columns.target;
  if (guessed !== undefined && (fitOf(guessed) > FIT.bare || fitOf(guessed) === FIT.actual)) return;
  const isVague = (column: number) => {
    const words = wordsOf(table.headers[column]);
    return fitOf(column) <= FIT.bare && ![ACTUAL, NO_MOMENT].some((sign) => sign.test(words));
  };
  const isTwin = (column: number) => guessed !== undefined && isSameTimeElsewhere(table, guessed, column);
  const others = freeTimes.filter((column) => isVague(column) && !isTwin(column));
  const candidates = guessed === undefined ? others : [guessed, ...others];
  if (candidates.length < 2) return;

  const [one, other] = candidates;
  const lead = candidates.length === 2 ? leadOf(table, one, other) : 'mixed';
  if (lead === 'close' || lead === 'mixed') {
    // A plain "Time" is the better guess beside anything that is not a flight away from it.
    if (guessed === undefined || fitOf(guessed) === FIT.bare || lead === 'close') return;
    delete columns.target;
    throw new InputError(
      `${candidates.map((column) => columnName(table, column)).join(' and ')} hold times, and no header says which is the landing. Choose with --map target=COLUMN.`,
    );
  }
  const [earlier, later] = lead === 'first' ? [one, other] : [other, one];
  columns.target = later;
  if (options.map?.departure === undefined) columns.departure ??= earlier;
  found.note(
    `The landing is ${columnName(table, later)}, since ${columnName(table, earlier)} is earlier in every row. Change that with --map target=COLUMN.`,
  );
}

/** Whether one column is in local time and the other in a named zone. */
export function isSameTimeElsewhere({ headers }: Table, one: number, other: number): boolean {
  const [isNamed, isOtherNamed] = [one, other].map((at) => zoneNamedIn(headers[at]).offset !== undefined);
  return (
    isNamed !== isOtherNamed &&
    (LOCAL.test(wordsOf(headers[isNamed ? other : one])) ||
      fitAs('target', headers[one]) === fitAs('target', headers[other]))
  );
}

/** Which of two columns is a flight's length earlier in every row. */
function leadOf({ rows }: Table, one: number, other: number): 'first' | 'second' | 'close' | 'mixed' {
  const leads = rows.slice(0, ROWS_COMPARED).flatMap((row) => {
    const [from, to] = [one, other].map((column) => readStamp(cellAt(row, column)));
    return from && to ? secondsBetween(from, to) : [];
  });
  if (leads.every((lead) => Math.abs(lead) < SHORTEST_FLIGHT)) return 'close';
  if (leads.every((lead) => lead > 0)) return 'first';
  return leads.every((lead) => lead < 0) ? 'second' : 'mixed';
}

/** Without dates, the shorter way round the clock. */
function secondsBetween(from: Stamp, to: Stamp): number {
  const [start, end] = [from, to].map(({ seconds, offset }) => seconds - (offset ?? 0));
  const days = (['dmy', 'mdy'] as const)
    .map((order) =>
      to.date && from.date ? (dayOf(to.date, order) ?? NaN) - (dayOf(from.date, order) ?? NaN) : NaN,
    )
    .find((apart) => Math.abs(apart) <= 1);
  return days === undefined ? modulo(end - start + DAY / 2, DAY) - DAY / 2 : days * DAY + end - start;
}
