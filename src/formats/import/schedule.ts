import { InputError } from '../../engine/model/flaws.ts';
import { type Aircraft, callsignOf, operationOf, type Scenario } from '../../engine/model/scenario.ts';
import type { Landing } from '../../engine/model/schedule.ts';
import { type NamedBytes, quoted, within } from '../file.ts';
import { Findings, Unread } from '../findings.ts';
import { parseJson } from '../json.ts';
import { openFile, sheetsOf } from '../open.ts';
import type { Field, ImportOptions } from '../options.ts';
import { chooseSheet } from '../table/choose-sheet.ts';
import { operationIn } from '../words/cell-words.ts';
import { fitAs } from '../words/header-names.ts';
import { FIT } from '../words/header-words.ts';
import { numberReader } from '../table/numbers.ts';
import { cleanText, type Row, type Sheet } from '../table/sheet.ts';
import { wordsOf } from '../words/words.ts';
import { cellAt, columnName, readCell, type Table, tableIn } from '../table/table.ts';
import { timeReaderFor } from '../time/reader.ts';
import { runwayKey } from './runways.ts';

/** The best first. A target is no landing time, however it is headed. */
const TIME_HEADERS = [
  /^(time|landing( time)?|время( посадки)?|посадка)( |$)(?!zone|to )/,
  /^(lands|touchdown|[ast]ldt|sta|scheduled|assigned)( |$)/,
];

/** Reads a schedule for a scenario from JSON, CSV or Excel, as exported or edited by hand. It may break any rule. */
export function importSchedule(
  file: NamedBytes,
  scenario: Scenario,
  options: ImportOptions = {},
): Promise<{ landings: Landing[]; notes: string[] }> {
  return within(file.name, async () => {
    const found = new Findings();
    const content = await openFile(file, undefined, found).catch((error: unknown) => {
      // The option may be meant for the scenario's file alone, so it is tried second.
      if (options.encoding) return openFile(file, options.encoding, found);
      throw error;
    });
    if (content.kind === 'json')
      return { landings: fromJson(parseJson(content.text), scenario, options, found), notes: found.notes };
    const sheets = await sheetsOf(content, found);
    const sheet = sheets.find(({ name }) => name === 'Schedule') ?? chooseSheet(sheets, undefined, found);
    const landings = fromSheet(sheet, scenario, options, found);
    found.refuseProblems();
    return { landings, notes: found.notes };
  });
}

function fromJson(file: unknown, scenario: Scenario, options: ImportOptions, found: Findings): Landing[] {
  const landings = Array.isArray(file) ? file : (file as { landings?: unknown } | null)?.landings;
  if (!Array.isArray(landings))
    throw new InputError(
      'there is no list of "landings". Give the output of solve --json, or an exported schedule.',
    );
  const readTime = timeReaderFor(
    scenario.clock,
    numberReader({ rows: [], source: ',' }, options, found),
    options,
    found,
  );
  const targets = new Map(scenario.aircraft.map(({ id, target }) => [id, target]));
  const onlyRunway = scenario.runways.length === 1 ? scenario.runways[0].id : undefined;
  return landings.map((landing: Record<string, unknown> | null, at) => {
    const text = (key: string, value = landing?.[key]) => {
      if (typeof value === 'string' || typeof value === 'number') return String(value);
      throw new InputError(
        `landing ${at + 1}, ${key}: it is ${value === undefined ? 'missing' : JSON.stringify(value).slice(0, 60)}. Give each landing an id, a runway and a time.`,
      );
    };
    const id = text('id');
    const time =
      typeof landing?.time === 'number' || /^-?[1-9]\d*$/.test(text('time'))
        ? Number(landing?.time)
        : readTime(text('time'), targets.get(id));
    if (time instanceof Unread) throw new InputError(`landing ${at + 1} (${id}), time: ${time.reason}`);
    return { id, runway: text('runway', landing?.runway ?? onlyRunway), time };
  });
}

function fromSheet(sheet: Sheet, scenario: Scenario, options: ImportOptions, found: Findings): Landing[] {
  const table = tableIn(sheet, found);
  const columnOf = (field: Field, least: number) =>
    indexOf(table.headers, (header) => fitAs(field, header) >= least);
  const [id, callsign] = [
    columnOf('id', FIT.usual),
    columnOf('callsign', FIT.usual) ?? columnOf('callsign', FIT.weak),
  ];
  const runway = columnOf('runways', FIT.usual);
  const operation = columnOf('operation', FIT.usual);
  const time = TIME_HEADERS.map((words) =>
    indexOf(table.headers, (header) => words.test(wordsOf(header))),
  ).find((at) => at !== undefined);
  const lacking =
    time === undefined
      ? 'Time'
      : (id ?? callsign) === undefined
        ? 'Id'
        : runway === undefined && scenario.runways.length > 1
          ? 'Runway'
          : undefined;
  if (lacking || time === undefined)
    throw new InputError(
      `no column is headed ${lacking}. A schedule needs the columns Id or Callsign, Runway and Time.`,
    );

  const readNumber = numberReader(sheet, options, found);
  const readTime = timeReaderFor(scenario.clock, readNumber, options, found);
  const readLandingTime = inSeconds(table, time, scenario) ? readNumber : readTime;
  const [byId, byCallsign] = [
    finder(scenario.aircraft, (aircraft) => aircraft.id),
    finder(scenario.aircraft, callsignOf),
  ];
  const runwayNamed = (name: string) =>
    (
      scenario.runways.find((one) => one.id === name) ??
      scenario.runways.find((one) => runwayKey(one.id) === runwayKey(name))
    )?.id ?? name;

  const landingIn = (row: Row): Landing => {
    const [column, find] =
      cellAt(row, id) === '' && callsign !== undefined ? [callsign, byCallsign] : [id!, byId];
    const aircraft = readCell(table, row, column, found, (cell) => {
      // An aircraft may land and leave under one callsign.
      const [named, said] = [find(cell), operationIn(cellAt(row, operation), true)];
      const matches =
        named.length > 1 && named.some((flight) => operationOf(flight) === said)
          ? named.filter((flight) => operationOf(flight) === said)
          : named;
      if (cell === '') return new Unread('it is blank. Enter the id or the callsign of the flight.');
      return matches.length > 1
        ? new Unread(
            `${quoted(cell)} may be any of ${matches.length} flights. Give its id in a column headed Id.`,
          )
        : (matches[0] ?? cell);
    });
    const known = typeof aircraft === 'string' ? undefined : aircraft;
    if (
      known &&
      callsign !== undefined &&
      cellAt(row, callsign) !== '' &&
      !byCallsign(cellAt(row, callsign)).includes(known)
    )
      found.note('A callsign is not that of the id beside it; the id was used.', row.line);
    if (row.cells.length > table.headerWidth && row.span > table.headerSpan && table.source !== 'workbook')
      found.problems.push({
        line: row.line,
        message: `the whole row: it has ${row.cells.length} values under ${table.headerWidth} headers. Put quotation marks around any value that holds a separator.`,
      });
    return {
      id: known?.id ?? (aircraft as string),
      runway: runway === undefined ? scenario.runways[0].id : runwayNamed(cellAt(row, runway)),
      time: Number(readCell(table, row, time, found, (cell) => readLandingTime(cell, known?.target))),
    };
  };
  if (readLandingTime === readNumber && scenario.clock)
    found.note(`The numbers in ${columnName(table, time)} were read as seconds from the scenario's origin.`);
  return table.rows.map(landingIn);
}

function indexOf(headers: string[], fits: (header: string) => boolean): number | undefined {
  const at = headers.findIndex(fits);
  return at < 0 ? undefined : at;
}

/** Whether a column counts seconds from the origin, as JSON does, and not hours and minutes. */
function inSeconds(table: Table, column: number, { aircraft }: Scenario): boolean {
  const cells = table.rows.map((row) => cellAt(row, column));
  if (cells.length === 0 || !cells.every((cell) => /^-?(0|[1-9]\d*)(\.0+)?$/.test(cell))) return false;
  const [from, to] = [
    Math.min(...aircraft.map(({ earliest }) => earliest)),
    Math.max(...aircraft.map(({ latest }) => latest)),
  ];
  return cells.filter((cell) => Number(cell) >= from && Number(cell) <= to).length * 2 > cells.length;
}

/** Finds aircraft by a name: exactly, or else as a spreadsheet or a typist may have altered it. */
function finder(all: Aircraft[], nameOf: (aircraft: Aircraft) => string): (cell: string) => Aircraft[] {
  const loose = (name: string) =>
    cleanText(name)
      .toUpperCase()
      .replace(/^'+(?=[=+\-@#])|^0+(?=\d+$)|(?<=^\d+)\.0$/, '');
  const [exactly, loosely] = [(name: string) => name, loose].map((keyOf) => {
    const groups = new Map<string, Aircraft[]>();
    for (const aircraft of all) {
      const key = keyOf(nameOf(aircraft));
      if (!groups.get(key)?.push(aircraft)) groups.set(key, [aircraft]);
    }
    return groups;
  });
  return (cell) => exactly.get(cell) ?? loosely.get(loose(cell)) ?? [];
}
