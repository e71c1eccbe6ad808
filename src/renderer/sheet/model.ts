import type { ReactNode } from 'react';
import type { Draft } from '../../engine/model/scenario.ts';

export interface Position {
  /** The headings are row -1. */
  row: number;
  column: number;
}

/** The anchor is the cell in hand; the head is the corner that Shift moves. */
export interface CellRange {
  anchor: Position;
  head: Position;
}

/** Each edge is inside. */
export interface CellBounds {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Entry extends Position {
  text: string;
}

export interface SheetColumn {
  title: string;
  width: number;
  alignEnd?: boolean;
  sort?: 'ascending' | 'descending';
}

export interface SheetCell {
  text: string;
  /** Why the text will not do. */
  error?: string;
  /** Shown faintly while there is no text. */
  placeholder?: string;
  /** What the cell means, for the line under the sheet. */
  hint?: string;
  /** Texts that one click puts in. */
  choices?: string[];
  readOnly?: boolean;
  className?: string;
}

/** What a sheet shows, and where its edits go. Every value is text here. */
export interface SheetModel {
  label: string;
  corner: string;
  headerWidth: number;
  columns: SheetColumn[];
  rowCount: number;
  /** A blank row follows the last, and writing in it or below it adds rows. */
  grows?: boolean;
  /** The first column names the row, so it stays in view. */
  freezesFirstColumn?: boolean;
  rowHeader: (row: number) => ReactNode;
  rowClass?: (row: number) => string;
  cellAt: (row: number, column: number) => SheetCell;
  write: (label: string, entries: Entry[]) => void;
  /** The draft as `write` would leave it. */
  withEntry: (draft: Draft, entry: Entry) => Draft;
  paste: (block: string[][], into: CellBounds) => void;
  onRange?: (range: CellRange) => void;
  /** A click on a row's heading with Ctrl held. */
  toggleRow?: (row: number) => void;
  deleteRows?: (bounds: CellBounds) => void;
  sortBy?: (column: number) => void;
}

export const rangeAt = (position: Position): CellRange => ({ anchor: position, head: position });

export const boundsOf = ({ anchor, head }: CellRange): CellBounds => ({
  top: Math.min(anchor.row, head.row),
  bottom: Math.max(anchor.row, head.row),
  left: Math.min(anchor.column, head.column),
  right: Math.max(anchor.column, head.column),
});

/** The whole numbers from `first` to `last`. */
export const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, nth) => first + nth);

export const entriesIn = (
  { top, bottom, left, right }: CellBounds,
  textAt: (row: number, column: number) => string,
): Entry[] =>
  span(top, bottom).flatMap((row) =>
    span(left, right).map((column) => ({ row, column, text: textAt(row, column) })),
  );

/** A pasted block from the corner of the selection. One that divides the selection evenly repeats to fill it. */
export function entriesOfBlock(block: string[][], into: CellBounds): Entry[] {
  const { top, left } = into;
  const [height, width] = [block.length, block[0].length];
  const repeats =
    (into.bottom - top + 1) % height === 0 &&
    (into.right - left + 1) % width === 0 &&
    block.every((row) => row.length === width);
  if (repeats && (height === 1 || width === 1)) {
    // One column over whole rows is meant for that column, not for every one.
    const right = height > 1 ? left : into.right;
    return entriesIn(
      { ...into, right },
      (row, column) => block[(row - top) % height][(column - left) % width],
    );
  }
  return block.flatMap((texts, row) =>
    texts.map((text, column) => ({ row: top + row, column: left + column, text })),
  );
}
