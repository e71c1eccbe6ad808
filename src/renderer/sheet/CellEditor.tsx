import { type KeyboardEvent, type RefObject, useEffectEvent, useLayoutEffect, useRef } from 'react';
import type { Draft } from '../../engine/model/scenario.ts';
import { commitTyping, holdTyping, noteTyping } from '../state/typing.ts';
import type { SheetModel } from './model.ts';
import type { Cursor } from './useCursor.ts';

const ARROWS: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The open cell. Its text lives in the input, so a keystroke draws nothing else. */
export function CellEditor({
  model,
  cursor,
  grid,
}: {
  model: SheetModel;
  cursor: Cursor;
  grid: RefObject<HTMLElement | null>;
}) {
  const input = useRef<HTMLInputElement>(null);
  const release = useRef<() => void>(undefined);
  const { row, column } = cursor.range.anchor;
  const { title } = model.columns[column];
  const { text: before } = model.cellAt(row, column);
  const typed = cursor.editing?.typed;

  function close(): void {
    release.current?.();
    if (document.activeElement === input.current) grid.current?.focus();
    cursor.close();
  }

  const commit = useEffectEvent((field: HTMLInputElement) => {
    const text = field.value.trim();
    close();
    if (text !== before || model.cellAt(row, column).error)
      model.write(`Edit ${title.toLowerCase()}`, [{ row, column, text }]);
  });

  const withText = useEffectEvent((draft: Draft, field: HTMLInputElement) => {
    const text = field.value.trim();
    return text === before ? draft : model.withEntry(draft, { row, column, text });
  });

  useLayoutEffect(() => {
    const field = input.current!;
    release.current = holdTyping(
      () => commit(field),
      (draft) => withText(draft, field),
    );
    field.focus();
    field.setSelectionRange(field.value.length, field.value.length);
    return release.current;
  }, []);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    event.stopPropagation();
    if (event.nativeEvent.isComposing) return;
    const by = event.shiftKey ? -1 : 1;
    const arrow = ARROWS[event.key];
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter')
      cursor.nextRow(by, row === model.rowCount && event.currentTarget.value.trim() !== '');
    else if (event.key === 'Tab') {
      commitTyping();
      cursor.step(by);
    } else if (arrow && (arrow[1] === 0 || (typed !== undefined && !event.shiftKey))) {
      // As in a spreadsheet: after typing over a cell the arrows leave it, and after Enter or F2 they move the caret.
      cursor.moveTo({ row: row + arrow[0], column: column + arrow[1] });
    } else return;
    event.preventDefault();
  }

  return (
    <input
      ref={input}
      className="cell-editor"
      aria-label={title}
      defaultValue={typed ?? before}
      spellCheck={false}
      autoComplete="off"
      onChange={noteTyping}
      onKeyDown={onKeyDown}
      // A glance at another window leaves the cell open.
      onBlur={({ target }) => target !== document.activeElement && commitTyping()}
    />
  );
}
