import { type RefObject, useRef, useState } from 'react';
import { commitTyping } from '../state/typing.ts';
import { type Position, type CellRange, rangeAt, type SheetModel } from './model.ts';

export const ROW_HEIGHT = 26;

/** How an editor opened: on a typed key, which replaces the text, or on the text as it stands. */
export interface Editing {
  typed?: string;
}

export type Cursor = ReturnType<typeof useCursor>;

/** Where the planner is in a sheet. */
export function useCursor(model: SheetModel, grid: RefObject<HTMLElement | null>) {
  const [wanted, setRange] = useState(rangeAt({ row: 0, column: 0 }));
  const [editing, setEditing] = useState<Editing>();
  /** Tab moves between cells only once the planner has begun work here, so that it can also pass through. */
  const engaged = useRef(false);
  /** Where a run of Tabs began, and Enter comes back to. */
  const homeColumn = useRef<number>(undefined);

  const lastRow = model.rowCount - (model.grows ? 0 : 1);
  const lastColumn = model.columns.length - 1;
  const within = ({ row, column }: Position, bottom = lastRow): Position => ({
    row: Math.min(bottom, Math.max(model.sortBy ? -1 : 0, row)),
    column: Math.min(lastColumn, Math.max(0, column)),
  });
  const range = { anchor: within(wanted.anchor), head: within(wanted.head) };

  function reveal({ row, column }: Position): void {
    const box = grid.current;
    if (!box) return;
    const startOf = (nth: number) =>
      model.columns.slice(0, nth).reduce((sum, { width }) => sum + width, model.headerWidth);
    const frozen = startOf(model.freezesFirstColumn ? 1 : 0);
    const keep = (scroll: number, least: number, most: number) => Math.min(most, Math.max(least, scroll));
    box.scrollTo({
      top:
        row < 0
          ? undefined
          : keep(box.scrollTop, (row + 2) * ROW_HEIGHT - box.clientHeight, row * ROW_HEIGHT),
      left: keep(box.scrollLeft, startOf(column + 1) - box.clientWidth, startOf(column) - frozen),
    });
  }

  /** Brings a row that is out of sight to the middle. */
  function centre(row: number): void {
    const box = grid.current;
    if (!box) return;
    const [first, fitting] = [box.scrollTop / ROW_HEIGHT, Math.floor(box.clientHeight / ROW_HEIGHT) - 1];
    if (row < first || row >= first + fitting)
      box.scrollTo({ top: (row - Math.floor(fitting / 2)) * ROW_HEIGHT });
  }

  function choose(chosen: CellRange): void {
    commitTyping();
    engaged.current = true;
    setRange(chosen);
    model.onRange?.(chosen);
  }

  /** `bottom` lets the cursor go on to a row that the edit just made is about to add. */
  function moveTo(position: Position, bottom = lastRow): void {
    const inside = within(position, bottom);
    homeColumn.current = undefined;
    choose(rangeAt(inside));
    reveal(inside);
    if (inside.row > lastRow) requestAnimationFrame(() => reveal(inside));
  }

  return {
    range,
    lastRow,
    lastColumn,
    editing,
    choose,
    moveTo,
    reveal,
    isEngaged: () => engaged.current,
    disengage: () => void (engaged.current = false),
    /** Moves without telling the model, which is where the move came from. */
    follow(position: Position): void {
      setRange(rangeAt(position));
      requestAnimationFrame(() => {
        centre(position.row);
        reveal(position);
      });
    },
    extendTo(position: Position): void {
      const head = within({ ...position, row: Math.max(0, position.row) });
      choose({ anchor: range.anchor.row < 0 ? head : range.anchor, head });
      reveal(head);
    },
    /** As Tab does. False at either end of the sheet. */
    step(by: 1 | -1): boolean {
      const { row, column } = range.anchor;
      const wraps = column + by < 0 || column + by > lastColumn;
      if (wraps && (row + by < 0 || row + by > lastRow)) return false;
      const home = homeColumn.current ?? column;
      moveTo(wraps ? { row: row + by, column: by > 0 ? 0 : lastColumn } : { row, column: column + by });
      homeColumn.current = wraps ? undefined : home;
      return true;
    },
    /** As Enter does. */
    nextRow(by: 1 | -1, hasAdded: boolean): void {
      const { row, column } = range.anchor;
      moveTo(
        { row: Math.max(0, row + by), column: homeColumn.current ?? column },
        lastRow + Number(hasAdded),
      );
    },
    isInRun: () => homeColumn.current !== undefined,
    open(typed?: string): void {
      const { row, column } = range.anchor;
      if (row < 0 || model.cellAt(row, column).readOnly) return;
      engaged.current = true;
      reveal(range.anchor);
      setEditing({ typed });
    },
    close: () => setEditing(undefined),
  };
}
