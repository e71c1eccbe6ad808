// The columns that speak of take-offs from here. A list of arrivals has no use for them.
import type { Field, TAKE_OFF_FIELDS } from '../options.ts';
import type { Row } from '../table/sheet.ts';
import { cellAt } from '../table/table.ts';
import { givesNoTime } from '../words/cell-words.ts';
import { fitAs, fitAsTakeOff, operationNamedIn } from '../words/header-names.ts';
import { ANY_ROUTE, DEPARTURE_ROUTE, FIT, TAKE_OFF_WORDS } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import { areRoutes, areTimes, sampleOf } from './column-cells.ts';
import type { Choosing, Columns } from './list.ts';

/** Each with the field that it stands in for in a departure's row. */
const TWINS = [
  ['departureCallsign', 'callsign'],
  ['departureDate', 'date'],
  ['departureRunways', 'runways'],
  ['departureRoute', 'route'],
] as const satisfies [(typeof TAKE_OFF_FIELDS)[number], Field][];

/** What a row's landing has, and the take-off that follows it does not share. */
const OF_THE_LANDING_ALONE = ['earliest', 'latest', 'pin.time', 'pin.runway', 'status'] as const;

/** A column that the user chose, or put aside, is not overruled by its twin. */
const SETTLED_BY: Partial<Record<Field, Field>> = {
  departureEstimate: 'departure',
  departureRunways: 'runways',
  departureRoute: 'route',
};

const MOST_COLUMNS = 100;

/** The list's columns as they would be if it had departures. */
export function withTakeOffColumns({ table, columns: given, options }: Choosing): Columns {
  const columns = { ...given };
  const headers = table.headers.slice(0, MOST_COLUMNS);
  function choose(field: Field, fits: (header: string, column: number) => boolean): void {
    if (
      columns[field] !== undefined ||
      [field, SETTLED_BY[field] ?? field].some((one) => options.map?.[one] !== undefined)
    )
      return;
    const isFree = (at: number) => !Object.values(columns).includes(at) && !table.hiddenColumns?.has(at);
    const column = headers.findIndex(
      (header, at) => isFree(at) && fits(header, at) && sampleOf(table, at).length > 0,
    );
    if (column >= 0) columns[field] = column;
  }

  choose(
    'departureEstimate',
    (header, at) =>
      fitAs('departure', header) > 0 &&
      fitAsTakeOff(header) === FIT.estimate &&
      areTimes(sampleOf(table, at)),
  );
  choose(
    'departureRoute',
    (header, at) =>
      DEPARTURE_ROUTE.test(wordsOf(header)) && sampleOf(table, at).some((cell) => /\p{L}/u.test(cell)),
  );
  choose('route', (header, at) => ANY_ROUTE.test(wordsOf(header)) && areRoutes(sampleOf(table, at)));
  for (const [twin, field] of TWINS) {
    const isTwin = (header: string) =>
      operationNamedIn(header) === 'departure' &&
      fitAs(field, wordsOf(header).replace(TAKE_OFF_WORDS, '')) > FIT.weak;
    const own = columns[field];
    if (own !== undefined && options.map?.[field] === undefined && isTwin(table.headers[own])) {
      // "Dep flight no" came first, and was taken for every flight's.
      delete columns[field];
      choose(field, (header) => !isTwin(header) && fitAs(field, header) > FIT.weak);
      columns[field] ??= own;
    }
    choose(twin, isTwin);
  }
  return columns;
}

/** Where the only times are of take-offs, they are the targets. */
export function takeTakeOffsAsTargets(list: Choosing): void {
  const { table, columns, options } = list;
  if (columns.departure === undefined || options.operation === 'arrival' || options.map?.target) return;
  const { departure, departureEstimate } = withTakeOffColumns(list);
  columns.target = departureEstimate ?? departure;
  if (departureEstimate !== undefined && fitAsTakeOff(table.headers[departure!]) > FIT.actual)
    columns.scheduled = departure;
  delete columns.departure;
  delete columns.departureEstimate;
}

/** The columns of a departure's row. Its STA, if it has one, is at the far end, or is the landing before it. */
export function departureColumns({ table, columns }: Choosing, row: Row, followsLanding: boolean): Columns {
  const headerOf = (column: number) => table.headers[column];
  const isOfLanding = (column: number | undefined) =>
    column !== undefined && operationNamedIn(headerOf(column)) === 'arrival';
  const takeOffs = [columns.departureEstimate, columns.departure].filter((at) => at !== undefined);
  const own: Columns = { ...columns, departure: undefined };

  const shared = followsLanding ? [] : [columns.target, columns.scheduled].filter((at) => !isOfLanding(at));
  const times = [...takeOffs, ...shared.filter((at) => at !== undefined)].sort(
    (a, b) => fitAsTakeOff(headerOf(b)) - fitAsTakeOff(headerOf(a)),
  );
  if (times.length > 0) {
    const [best = times[0], next] = times.filter((at) => !givesNoTime(cellAt(row, at)));
    own.target = best;
    own.scheduled =
      next !== undefined &&
      fitAsTakeOff(headerOf(best)) >= FIT.estimate &&
      fitAsTakeOff(headerOf(next)) > FIT.actual
        ? next
        : undefined;
  }
  for (const field of [...OF_THE_LANDING_ALONE, 'runways'] as const) {
    const isOtherEnd =
      isOfLanding(columns[field]) && (takeOffs.length > 0 || cellAt(row, columns[field]) === '');
    if (isOtherEnd || (followsLanding && field !== 'runways')) own[field] = undefined;
  }
  if (isOfLanding(columns.route)) own.route = undefined;
  for (const [twin, field] of TWINS) if (cellAt(row, columns[twin]) !== '') own[field] = columns[twin];
  return own;
}
