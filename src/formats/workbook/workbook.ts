import { type CellObject, type Range, read, set_cptable, type WorkSheet } from '@e965/xlsx';
import { InputError } from '../../engine/model/flaws.ts';
import { FILE_LIMITS, SAVE_AS } from '../file.ts';
import { looksNumeric } from '../table/numbers.ts';
import { isSettingRow, withSettingsApart } from '../table/setting-rows.ts';
import { type Row, rowOf, type Sheet, TOO_MANY } from '../table/sheet.ts';
import { SERIAL_1904 } from '../time/dates.ts';
import { isClockTime } from '../time/stamp.ts';
import { textOf } from './cells.ts';
import { checkOds } from './ods.ts';
import { type Checked, Room } from './room.ts';
import { checkXls } from './xls.ts';
import { checkXlsx } from './xlsx.ts';
import { unpack } from './zip.ts';

/** Without styles, the library does not say what is hidden. */
const VALUES_ONLY = {
  dense: true,
  cellNF: true,
  cellStyles: true,
  cellText: false,
  cellHTML: false,
  cellFormula: false,
};

/** Reads `.xlsx`, `.ods` and `.xls` alike: the values that were saved, and what the planner cannot see. */
export async function readWorkbook(bytes: Uint8Array, isZip: boolean): Promise<Sheet[]> {
  // Before 1997 a workbook's text was in a code page.
  if (!isZip) set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));
  try {
    const sheets = sheetsIn(isZip ? checkZip(bytes) : checkXls(bytes, new Room(FILE_LIMITS.xlsValues)));
    // Our CSV, opened in a spreadsheet and saved from there.
    return sheets.length === 1 && sheets[0].rows.some(isSettingRow) ? withSettingsApart(sheets[0]) : sheets;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('the workbook is damaged. Open it in a spreadsheet, and save it again.');
  }
}

function checkZip(bytes: Uint8Array): Checked {
  const room = new Room(FILE_LIMITS.workbookValues);
  const parts = unpack(bytes, room);
  if (parts.has('xl/workbook.xml')) return checkXlsx(parts, room);
  if (parts.has('content.xml')) return checkOds(parts, room);
  throw new InputError(`this is a zip file that holds no whole workbook. ${SAVE_AS}`);
}

function sheetsIn({ bytes, hidden, grids: expected = 0 }: Checked): Sheet[] {
  const book = quietly(() => read(bytes, VALUES_ONLY));
  const epoch = book.Workbook?.WBProps?.date1904 ? SERIAL_1904 : 0;
  const grids = book.SheetNames.map((name) => book.Sheets[name]);
  if (grids.filter(Boolean).length < expected) throw new RangeError('A sheet cannot be read');
  return book.SheetNames.map((name, at): Sheet => {
    const about = book.Workbook?.Sheets?.[at];
    // A sheet that holds only a chart comes with no grid at all.
    const grid: WorkSheet = grids[at] ?? {};
    const hiddenIn = (places: { hidden?: boolean }[] = []) =>
      new Set(Object.keys(places).flatMap((place) => (places[Number(place)]?.hidden ? Number(place) : [])));
    const unseen = hidden?.[at] ?? {
      sheet: Boolean(about?.Hidden),
      rows: hiddenIn(grid['!rows']),
      columns: hiddenIn(grid['!cols']),
    };
    const rows = new Map<number, Row>();
    for (const [place, cells] of cellsIn(grid)) {
      const filled = cells.findLastIndex((cell) => cell && cell.t !== 'z') + 1;
      const texts = Array.from(cells.slice(0, filled), (cell) => (cell ? textOf(cell, epoch) : ''));
      const row = rowOf(place + 1, texts);
      if (row) rows.set(place, unseen.rows.has(place) ? { ...row, hidden: true } : row);
    }
    spreadMerged(rows, grid['!merges'] ?? []);
    return {
      // The library gives a sheet without a name none.
      name: (name as string | undefined) ?? `Sheet ${at + 1}`,
      source: 'workbook',
      rows: [...rows.values()],
      hidden: unseen.sheet,
      hiddenColumns: unseen.columns,
      epoch,
    };
  });
}

/** The library remarks on standard error about each record or format that it does not know. */
function quietly<Value>(work: () => Value): Value {
  const { error } = console;
  console.error = () => {};
  try {
    return work();
  } finally {
    console.error = error;
  }
}

const cellsIn = (grid: WorkSheet) =>
  Object.entries((grid['!data'] ?? []) as (CellObject | undefined)[][]).map(
    ([place, cells]) => [Number(place), cells] as const,
  );

/** A merged cell gives its value to every row that it spans. Sideways only a figure spreads: a word is a title. */
function spreadMerged(rows: Map<number, Row>, merges: Range[]): void {
  let room: number = FILE_LIMITS.values;
  for (const { s: from, e: to } of merges) {
    const value = rows.get(from.r)?.cells[from.c];
    if (!value) continue;
    const isFigure =
      (looksNumeric(value) || isClockTime(value)) && rows.get(from.r)!.cells.filter(Boolean).length > 1;
    const lastColumn = Math.min(isFigure ? to.c : from.c, FILE_LIMITS.columns - 1);
    for (let place = from.r; place <= Math.min(to.r, FILE_LIMITS.rows); place++) {
      if ((room -= lastColumn + 1) < 0) throw new InputError(TOO_MANY.cells);
      const row = rows.get(place);
      for (let column = from.c; row && column <= lastColumn; column++) {
        while (row.cells.length < column) row.cells.push('');
        row.cells[column] = value;
        if (place > from.r) (row.fromAbove ??= new Set()).add(column);
      }
    }
  }
}
