// Which rows of a list land, which take off, and which do both.
import type { Operation } from '../../engine/model/scenario.ts';
import { listed } from '../findings.ts';
import type { Row } from '../table/sheet.ts';
import { cellAt, columnName } from '../table/table.ts';
import { fateIn } from '../words/cell-words.ts';
import { fitAs, operationNamedIn } from '../words/header-names.ts';
import { FIT } from '../words/header-words.ts';
import { type Choosing, columnHinted, type Movement } from './list.ts';
import { byAirports, byColumn, byHeading } from './operation-signs.ts';
import { departureColumns, withTakeOffColumns } from './take-off-columns.ts';
import { landingIn, takeOffIn, turnaroundLead } from './turnarounds.ts';

/**
 * Adds a row for the take-off of each turnaround, and the columns of take-offs if there are any. `ofSheet` is what
 * the name of a workbook's sheet says of its rows.
 */
export function readMovements(given: Choosing, isOurs: boolean, ofSheet?: Operation): Map<Row, Movement> {
  const { table, options, found } = given;
  const list = isOurs ? given : { ...given, columns: withTakeOffColumns(given) };
  const isPutAside =
    options.map?.operation === 'none' && table.headers.some((header) => fitAs('operation', header) > 0);
  const tellers = [byColumn(list), ...(isOurs || isPutAside ? [] : [byHeading(table), byAirports(list)])];
  const told = new Map(table.rows.map((row) => [row, tellers.map((tell) => tell(row)).find(Boolean)]));
  const open = table.rows.filter((row) => !told.get(row));
  const usual = options.operation ?? ofSheet ?? operationOfTimes(list);
  const { turnarounds, lead, departures } = byTimes(list, isPutAside ? [] : open, usual);

  const movements = new Map<Row, Movement>();
  for (const row of table.rows) {
    const operation = told.get(row) ?? (departures.has(row) ? 'departure' : (usual ?? 'arrival'));
    if (turnarounds.has(row)) addTurnaround(list, row, lead, movements);
    else
      movements.set(row, {
        operation,
        isAssumed: !told.get(row) && !departures.has(row) && !usual,
        columns: operation === 'arrival' ? list.columns : departureColumns(list, row, false),
      });
  }
  table.rows = [...movements.keys()];
  if ([...movements.values()].some(({ operation }) => operation === 'departure'))
    Object.assign(given.columns, list.columns);
  else for (const movement of movements.values()) movement.columns = given.columns;
  if (isOurs) return movements;

  const untold = open.filter((row) => !turnarounds.has(row) && !departures.has(row));
  if (untold.length > 0) {
    found.facts.operation = usual ?? 'arrival';
    found.facts.mayBeEither =
      !table.headers.some(operationNamedIn) && columnHinted(table, 'origin') === undefined;
  }
  noteUntold(given, untold);
  noteMovements(given, movements);
  return movements;
}

/** What their times show of the rows that nothing else has told. */
function byTimes(list: Choosing, rows: Row[], usual: Operation | undefined) {
  const { takeOffs } = list.options;
  const landing = new Set(rows.filter((row) => landingIn(list, row) !== undefined));
  const withBoth = [...landing].filter((row) => takeOffIn(list, row) !== undefined);
  const lead = usual && !takeOffs ? undefined : turnaroundLead(list, withBoth);
  // Where most flights give their take-off at the origin, one without a landing time just lacks it.
  const areHere = takeOffs
    ? takeOffs === 'here'
    : lead !== undefined || withBoth.length * 2 < Math.max(1, landing.size);
  return {
    turnarounds: new Set(lead === undefined ? [] : withBoth),
    lead: lead ?? 0,
    departures: new Set(rows.filter((row) => areHere && !landing.has(row) && speaksOfTakeOff(list, row))),
  };
}

function addTurnaround(list: Choosing, row: Row, lead: number, movements: Map<Row, Movement>): void {
  const { table, columns } = list;
  const isSid = operationNamedIn(table.headers[columns.route ?? -1] ?? '') === 'departure';
  movements.set(row, {
    operation: 'arrival',
    columns: { ...columns, departure: undefined, ...(isSid && { route: undefined }) },
  });
  const takeOff = { ...row };
  table.headings.set(takeOff, table.headings.get(row) ?? {});
  movements.set(takeOff, {
    operation: 'departure',
    columns: departureColumns(list, row, true),
    turnaround: { lead },
  });
}

function noteUntold({ columns, options, found }: Choosing, untold: Row[]): void {
  if (options.operation && untold.length === 0)
    found.note('Every row says whether it lands or takes off, so --operation has no effect.');
  if (options.operation || columns.operation === undefined) return;
  for (const { line } of untold)
    found.note(
      `A row that does not say what it is was taken for ${found.facts.operation === 'departure' ? 'a departure' : 'an arrival'}. To change that, set --operation.`,
      line,
    );
}

const speaksOfTakeOff = (list: Choosing, row: Row) =>
  takeOffIn(list, row) !== undefined ||
  [list.columns.departure, list.columns.departureEstimate].some((column) => fateIn(cellAt(row, column)));

/** A list whose only timetable is of take-offs is one of departures. A column that the user chose may be anything. */
function operationOfTimes({ table, columns, options }: Choosing): Operation | undefined {
  const header = table.headers[columns.target!];
  const isEstimateOfTakeOff =
    !operationNamedIn(header) &&
    fitAs('target', header) === FIT.estimate &&
    columns.scheduled === undefined &&
    fitAs('departure', table.headers[columns.departure ?? -1] ?? '') === FIT.weak &&
    !table.headers.some((other) => operationNamedIn(other) === 'arrival') &&
    columnHinted(table, 'origin') === undefined;
  return options.map?.target === undefined &&
    (operationNamedIn(header) === 'departure' || isEstimateOfTakeOff)
    ? 'departure'
    : undefined;
}

function noteMovements({ table, columns, options, found }: Choosing, movements: Map<Row, Movement>): void {
  const departures = [...movements.values()].filter(({ operation }) => operation === 'departure');
  if (departures.length === movements.size && found.facts.operation && !options.operation)
    found.note('Every flight is a departure. To change that, set --operation.');
  else if (departures.length > 0)
    found.note(
      `Take-offs are planned too: ${departures.length} of the ${movements.size} flights, due at ${listed([...new Set(departures.map((one) => columnName(table, one.columns.target!)))])}.`,
    );
  for (const [row, { operation, columns: own }] of movements) {
    const named = operationNamedIn(table.headers[own.target!]);
    if (named === 'departure' && operation === 'arrival' && options.map?.target === undefined)
      found.problems.push({
        line: row.line,
        message: `${columnName(table, own.target!)}: this is a take-off time, and the flight is an arrival. If it is when the flight lands, choose it with --map target=COLUMN.`,
      });
    else if (named && named !== operation)
      found.note(
        `${operation === 'arrival' ? 'A landing' : 'A take-off'} is due at the time in ${columnName(table, own.target!)}, for want of another.${columns.operation === undefined && !options.operation ? ' To change that, set --operation.' : ''}`,
        row.line,
      );
  }
}
