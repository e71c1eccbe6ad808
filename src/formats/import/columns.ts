import { InputError } from '../../engine/model/flaws.ts';
import { quoted } from '../file.ts';
import { type Findings, listed } from '../findings.ts';
import { type Field, FIELDS } from '../options.ts';
import { cellAt, columnName, type Table } from '../table/table.ts';
import { isClockTime, zoneNamedIn } from '../time/stamp.ts';
import { type HeaderName, fitAs, isElsewhere, namesIn } from '../words/header-names.ts';
import { FIT, HINTS, ROUTE_HEADER } from '../words/header-words.ts';
import { wordsOf } from '../words/words.ts';
import {
  agrees,
  areClockTimes,
  areDates,
  BY_CELLS,
  givesMissingClasses,
  idsRepeat,
  sampleOf,
} from './column-cells.ts';
import { isDayWithoutYear } from './joined-cells.ts';
import type { Choosing } from './list.ts';
import { hasBareNumbers } from './names.ts';
import { findOperationColumn, tellOperations } from './operation-column.ts';
import { settleTimeColumns } from './time-columns.ts';

type Guess = HeaderName & { column: number };

const LAST_RESORT = 0.25;
/** Several of these may be true at once, or only help to read another, so a second candidate is no news. */
const UNRIVALLED: Field[] = ['airline', 'departure', 'status', 'codeShare'];

const SCHEME_WORDS = { icao: /icao|wtc/, textbook: /icao|wtc/, 'recat-eu': /recat/, 'faa-cwt': /cwt|faa/ };

/**
 * Fills in `columns`: the user's choices first, then the surest header for each field, then what the cells show.
 * A doubt is thrown last, so that a preview can still show the other guesses.
 */
export function chooseColumns(list: Choosing, classNames: string[]): void {
  const { table, columns, options, found } = list;
  let doubt: string | undefined;
  for (const field of FIELDS) {
    const chosen = options.map?.[field];
    if (chosen !== undefined && chosen !== 'none') columns[field] = columnCalled(table, field, chosen);
  }
  const isOpen = (field: Field) => columns[field] === undefined && options.map?.[field] === undefined;
  const isFree = (column: number) => !Object.values(columns).includes(column);
  const samples = table.headers.map((_, column) => sampleOf(table, column));

  const clocked = samples.map(areClockTimes);
  const scheme = SCHEME_WORDS[typeof options.separation === 'string' ? options.separation : 'icao'];
  // Between equals: clock times before numbers, a known zone before local time, and the letters of the chosen scheme.
  const merit = ({ field, column }: Guess) =>
    2 * Number(clocked[column]) +
    Number(zoneNamedIn(table.headers[column]).offset !== undefined) +
    Number(field === 'class' && scheme.test(wordsOf(table.headers[column]))) +
    Number(field === 'airline' && samples[column].every((cell) => cell.length <= 3));
  const byHeader = (a: Guess, b: Guess) =>
    table.headers[a.column].localeCompare(table.headers[b.column], 'en', { numeric: true });
  const guesses = table.headers
    .flatMap((header, column) => namesIn(header).map((name) => ({ ...name, column })))
    .map((guess) => ({ ...guess, fit: fitOf(guess, table, samples[guess.column], classNames) }))
    .filter(({ fit }) => fit > 0)
    .sort(
      (a, b) =>
        b.fit - a.fit ||
        merit(b) - merit(a) ||
        (a.field === 'penalty' && b.field === 'penalty' ? byHeader(a, b) : 0),
    );

  for (const guess of guesses) {
    const field = guess.field === 'penalty' ? 'latePenalty' : guess.field;
    // An edge of the window that the user takes for the target is still that edge.
    const shared =
      /^(earliest|latest)$/.test(field) && guess.fit === FIT.exact && guess.column === columns.target;
    if (!isOpen(field) || !(isFree(guess.column) || shared)) continue;
    if (guess.field === 'penalty' && options.map?.earlyPenalty !== undefined) continue;
    if (field === 'id' && idsRepeat(table, guess.column, guess.fit)) continue;
    const rival = guesses.find(
      (other) =>
        other.field === guess.field &&
        other.column !== guess.column &&
        other.fit >= Math.max(FIT.weak, Math.floor(guess.fit)) &&
        isFree(other.column),
    );
    const areSteps = field === 'latePenalty' && options.costs === 'steps';
    if (rival && !UNRIVALLED.includes(field) && !areSteps)
      doubt ??= weighRival(table, field, guess.column, rival.column, found);
    columns[field] = guess.column;
  }
  // "ETA min" is the earliest time beside a target, and without one the target in minutes.
  if (
    isOpen('target') &&
    !options.map?.earliest &&
    wordsOf(table.headers[columns.earliest ?? -1] ?? '').endsWith(' min')
  ) {
    columns.target = columns.earliest;
    delete columns.earliest;
  }
  const isUnknown = (column: number) =>
    !table.hiddenColumns?.has(column) &&
    !isElsewhere(table.headers[column]) &&
    !Object.values(HINTS).some((hint) => hint.test(wordsOf(table.headers[column])));
  for (const [field, test] of BY_CELLS) {
    const unnamed = (column: number) => field !== 'callsign' || table.headerWidth === 0 || column === 0;
    const fitting = [...samples.keys()].filter(
      (column) =>
        isFree(column) &&
        unnamed(column) &&
        test(samples[column]) &&
        (field === 'callsign' || isUnknown(column)),
    );
    if (
      field === 'date' &&
      !samples[columns.target ?? -1]?.every((cell) => cell.length < 12 && isClockTime(cell))
    )
      continue;
    if (isOpen(field) && fitting.length === 1) columns[field] = fitting[0];
  }
  if (isOpen('operation')) findOperationColumn(list, samples);
  if (isOpen('class') && columns.type !== undefined) {
    const lettered = [...samples.keys()].find(
      (column) => isFree(column) && givesMissingClasses(table, columns.type!, column),
    );
    if (lettered !== undefined) columns.class = lettered;
  }
  const freeTimes = [...samples.keys()].filter(
    (column) => clocked[column] && isFree(column) && isUnknown(column),
  );
  const rivals = guesses.filter(({ field, column }) => field === 'target' && isFree(column));
  settleTimeColumns(list, freeTimes, rivals, clocked);
  for (const column of Object.values(columns))
    if (table.hiddenColumns?.has(column)) found.note(`The hidden ${columnName(table, column)} was read.`);
  if (doubt) throw new InputError(doubt);
}

/** A header's fit, once its cells have been seen. */
function fitOf(guess: Guess, table: Table, cells: string[], classNames: string[]): number {
  const numbersAreBare = () =>
    table.headers.some((header, at) => fitAs('callsign', header) > 0 && hasBareNumbers(table, at));
  // We write this header ourselves, over any names at all.
  if (guess.field === 'route' && table.headers[guess.column] === ROUTE_HEADER && cells.length > 0)
    return guess.fit;
  if (guess.field === 'airline' && !numbersAreBare()) return 0;
  const fit = fitInSight(guess, table.headers[guess.column], cells, classNames);
  // What the planner cannot see counts only where nothing in sight will do.
  return table.hiddenColumns?.has(guess.column) ? Math.min(fit, 2 * LAST_RESORT) : fit;
}

function fitInSight({ field, fit }: Guess, header: string, cells: string[], classNames: string[]): number {
  // An empty column says nothing, unless it is the one that the list cannot do without.
  if (cells.length === 0) return field === 'target' && fit > FIT.weak ? LAST_RESORT : 0;
  if (
    (field === 'target' && holdsOnlyDates(header, cells)) ||
    (field === 'date' && (areClockTimes(cells) || cells.every(isDayWithoutYear)))
  )
    return 0;
  if (field === 'operation' && !tellOperations(header, cells)) return 0;
  if (agrees({ field, fit }, cells) || (field === 'class' && cells.some((cell) => classNames.includes(cell))))
    return fit;
  if (fit <= FIT.weak || /^(operation|route|cancelled|diverted)$/.test(field)) return 0;
  // Where nothing fits better, its cells are then refused one by one, which says more than "no such column".
  return field === 'target' || field === 'type' || field === 'class' ? LAST_RESORT : fit;
}

/** 07.05.10 may be a time, and so may one flight's midnight; a whole column of midnights is dates. */
function holdsOnlyDates(header: string, cells: string[]): boolean {
  const mayBeTimes = cells.every((cell) => isClockTime(cell) && (cells.length === 1 || !cell.includes(':')));
  return areDates(cells) && (!mayBeTimes || namesIn(header).some(({ field }) => field === 'date'));
}

/** Two columns under one header cannot be told apart. Under different ones, the choice is only noted. */
function weighRival(
  table: Table,
  field: Field,
  column: number,
  rival: number,
  found: Findings,
): string | undefined {
  const [first, second] = [column, rival].map((at) => columnName(table, at));
  const sameHeader = wordsOf(table.headers[column]) === wordsOf(table.headers[rival]);
  if (sameHeader && table.rows.some((row) => cellAt(row, column) !== cellAt(row, rival)))
    return `${first} and ${second} have the same header, and differ. Say which is which with --map ${field}=COLUMN.`;
  found.note(
    `Both ${first} and ${second} could be ${field}; the former was taken. Change that with --map ${field}=COLUMN.`,
  );
  return undefined;
}

function columnCalled({ headers }: Table, field: Field, chosen: string | number): number {
  const text = String(chosen).trim();
  const number = /^\d+$/.test(text) ? Number(text) : 0;
  if (number >= 1 && number <= headers.length) return number - 1;
  for (const form of [(name: string) => name, wordsOf, (name: string) => wordsOf(name).replaceAll(' ', '')]) {
    const matches = [...headers.keys()].filter((at) => form(text) !== '' && form(headers[at]) === form(text));
    if (matches.length === 1) return matches[0];
    if (matches.length > 1)
      throw new InputError(
        `${quoted(text)} heads columns ${listed(matches.map((at) => at + 1))}. Give one by its number with --map ${field}=COLUMN.`,
      );
  }
  throw new InputError(`there is no column ${quoted(text)} for ${field}. ${columnChoices(headers, field)}`);
}

export function columnChoices(headers: string[], field: Field): string {
  const named = headers.slice(0, 12).map((header, at) => `${at + 1}${header && ` ${quoted(header)}`}`);
  return `The columns are ${named.join(', ')}${headers.length > 12 ? ` and on to ${headers.length}` : ''}. Choose one with --map ${field}=COLUMN.`;
}
