import { InputError } from '../../engine/model/flaws.ts';
import { FILE_LIMITS, megabytes } from '../file.ts';
import { TOO_MANY } from '../table/sheet.ts';

const EXCEL = { rows: 1_048_576, columns: 16_384 };

/** The library trusts what a file declares, so a workbook is measured here before the library sees it. */
export class Room {
  private readonly mostValues: number;
  private bytes = 0;
  private values = 0;
  /** The rectangles of the sheets before this one. */
  private cells = 0;
  private rows = 0;
  private columns = 0;

  constructor(mostValues: number) {
    this.mostValues = mostValues;
  }

  takeBytes(count: number): void {
    if ((this.bytes += count) <= FILE_LIMITS.unpackedBytes) return;
    throw new InputError(
      `the workbook unpacks to more than the limit of ${megabytes(FILE_LIMITS.unpackedBytes)}. Save the list alone, or as CSV.`,
    );
  }

  nextSheet(): void {
    this.cells += this.rows * this.columns;
    [this.rows, this.columns] = [0, 0];
  }

  /** A cell with a style and no value is harmless, and real workbooks have them far below the list. */
  checkPlace(row: number, column: number): void {
    if (!(row >= 0 && row <= EXCEL.rows && column >= 0 && column <= EXCEL.columns))
      throw new RangeError('A cell lies outside any sheet');
  }

  /** Takes `count` values, the last of them at this row and column, from 1. */
  takeValues(row: number, column: number, count = 1): void {
    [this.rows, this.columns] = [Math.max(this.rows, row), Math.max(this.columns, column)];
    if (!(this.rows <= FILE_LIMITS.rows)) throw new InputError(TOO_MANY.rows);
    if (!(this.columns <= FILE_LIMITS.columns)) throw new InputError(TOO_MANY.columns);
    if (this.cells + this.rows * this.columns > FILE_LIMITS.values) throw new InputError(TOO_MANY.cells);
    if ((this.values += count) > this.mostValues)
      throw new InputError(
        `the workbook has more filled cells than the limit of ${this.mostValues}. Save the list alone, or as CSV.`,
      );
  }
}

/** A workbook as the library may see it, and what the library would not tell of it. */
export interface Checked {
  bytes: Uint8Array;
  /** How many grids must come back: the library passes over a sheet that it cannot read. */
  grids?: number;
  /** By sheet. Rows and columns count from 0. */
  hidden?: { sheet: boolean; rows: Set<number>; columns: Set<number> }[];
}
