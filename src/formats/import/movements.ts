// Which rows of a list land, which take off, and which do both.
import type { Operation } from '../../engine/model/scenario.ts';
import { quoted } from '../file.ts';
import { listed, Unread } from '../findings.ts';
import type { Row } from '../table/sheet.ts';
import { cellAt, columnName, readCell, type Table } from '../table/table.ts';
import { fateIn, isMissing, operationIn, yesOrNoIn } from '../words/cell-words.ts';
import { fitAs, operationNamedIn } from '../words/header-names.ts';
import { FIT } from '../words/header-words.ts';
import { type Choosing, columnHinted, type Movement } from './list.ts';
import { departureColumns, withTakeOffColumns } from './take-off-columns.ts';
import { landingIn, takeOffIn, turnaroundLead } from './turnarounds.ts';

type Teller = (row: Row) => Operation | undefined;

/**
 * Adds a row for the take-off of each turnaround, and the columns of take-offs if there are any. `ofSheet` is what
 * the name of a workbook's sheet says of its rows.
 */
export function readMovements(given: Choosing, isOurs: boolean, ofSheet?: Operation): Map<Row, Movement> {
  const { table, options, found } = given;
  const list = isOurs ? given : { ...given, columns: withTakeOffColumns(given) };
  const isPutAside =
    options.map?.operation === 'none' && table.headers.some((header) => fitAs('operation', header) > 0);
  const tellers = [byColumn(list), ...(isOurs || isPutAside ? [] : [byHeading(table), byAirports(table)])];
  const told = new Map(
    table.rows.map((row) => [
      row,
      tellers.reduce<Operation | undefined>((said, tell) => said ?? tell(row), undefined),
    ]),
  );

  const open = table.rows.filter((row) => !told.get(row));
  const usual = options.operation ?? ofSheet ?? operationOfTimes(list);
  const landing = open.filter((row) => landingIn(list, row) !== undefined);
  const withBoth = new Set(landing.filter((row) => takeOffIn(list, row) !== undefined));
  const lead = (usual && !options.takeOffs) || isPutAside ? undefined : turnaroundLead(list, [...withBoth]);
  // Where most flights give their take-off at the origin, one without a landing time just lacks it.
  const takeOffsAreHere =
    !isPutAside &&
    options.takeOffs !== 'origin' &&
    (lead !== undefined ||
      options.takeOffs === 'here' ||
      withBoth.size * 2 < landing.length ||
      landing.length === 0);

  const movements = new Map<Row, Movement>();
  const depart = (row: Row, turnaround?: Movement['turnaround']) =>
    movements.set(row, {
      operation: 'departure',
      columns: departureColumns(list, row, turnaround !== undefined),
      turnaround,
    });
  for (const row of table.rows) {
    const onlyTakesOff = takeOffsAreHere && speaksOfTakeOff(list, row) && landingIn(list, row) === undefined;
    if (lead !== undefined && withBoth.has(row)) {
      const isSid = operationNamedIn(table.headers[list.columns.route ?? -1] ?? '') === 'departure';
      movements.set(row, {
        operation: 'arrival',
        columns: { ...list.columns, departure: undefined, ...(isSid && { route: undefined }) },
      });
      const takeOff = { ...row };
      table.headings.set(takeOff, table.headings.get(row) ?? {});
      depart(takeOff, { lead });
    } else if ((told.get(row) ?? (onlyTakesOff ? 'departure' : usual)) === 'departure') depart(row);
    else movements.set(row, { operation: 'arrival', columns: given.columns });
    if (
      !told.get(row) &&
      !options.operation &&
      given.columns.operation !== undefined &&
      !onlyTakesOff &&
      !isOurs
    )
      found.note(
        `A row that does not say what it is was taken for ${usual === 'departure' ? 'a departure' : 'an arrival'}. To change that, set --operation.`,
        row.line,
      );
  }

  table.rows = [...movements.keys()];
  if (open.length > 0 && lead === undefined) {
    found.facts.operation = usual ?? 'arrival';
    found.facts.mayBeEither =
      !isOurs && !table.headers.some(operationNamedIn) && columnHinted(table, 'origin') === undefined;
  } else if (open.length === 0 && options.operation)
    found.note('Every row says whether it lands or takes off, so --operation has no effect.');
  if ([...movements.values()].some(({ operation }) => operation === 'departure'))
    Object.assign(given.columns, list.columns);
  if (!isOurs) noteMovements(given, movements);
  return movements;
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
    if (named && named !== operation)
      found.note(
        `${operation === 'arrival' ? 'A landing' : 'A take-off'} is due at the time in ${columnName(table, own.target!)}, for want of another.${columns.operation === undefined && !options.operation ? ' To change that, set --operation.' : ''}`,
        row.line,
      );
  }
}

function byColumn({ table, columns: { operation: column }, found }: Choosing): Teller {
  if (column === undefined) return () => undefined;
  // Under "Is departure", the cells say yes or no.
  const named = operationNamedIn(table.headers[column]);
  const byFlag = (cell: string) => {
    const flag = named && yesOrNoIn(cell);
    return flag === undefined ? undefined : flag === (named === 'arrival') ? 'arrival' : 'departure';
  };
  const read = (cell: string) =>
    byFlag(cell) ??
    operationIn(cell, true) ??
    new Unread(`${quoted(cell)} is neither an arrival nor a departure. Enter A or D.`);
  return (row) => {
    if (isMissing(cellAt(row, column))) return undefined;
    return readCell(table, row, column, found, read) === 'departure' ? 'departure' : 'arrival';
  };
}

const byHeading =
  ({ headings }: Table): Teller =>
  (row) =>
    headings.get(row)?.operation;

/** The list's own airport is the one that every row leaves or reaches. */
function byAirports(table: Table): Teller {
  const [from, to] = [columnHinted(table, 'origin'), columnHinted(table, 'destination')];
  if (from === undefined || to === undefined) return () => undefined;
  const trips = table.rows
    .map((row) => [cellAt(row, from), cellAt(row, to)])
    .filter((ends) => !ends.some(isMissing));
  const [home, other] = (trips[0] ?? []).filter(
    (airport) => /\p{L}\p{L}/u.test(airport) && trips.every((ends) => ends.includes(airport)),
  );
  if (home === undefined || other !== undefined) return () => undefined;
  return (row) => {
    const [origin, destination] = [cellAt(row, from), cellAt(row, to)];
    if (destination === home) return 'arrival';
    return origin === home && !isMissing(destination) ? 'departure' : undefined;
  };
}
