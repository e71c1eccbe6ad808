import { tsvFormatRows, tsvParseRows } from 'd3';
import { type RefObject, useEffect, useEffectEvent } from 'react';
import { boundsOf, entriesIn, type CellRange, type SheetModel, span } from './model.ts';

/** A spreadsheet would run such a text as a formula. It takes a leading apostrophe to mean text. */
const FORMULA = /^[=+@-](?![\d.]*$)/;

const shielded = (text: string) => (FORMULA.test(text) ? `'${text}` : text);
const unshielded = (text: string) => (text[0] === "'" && FORMULA.test(text.slice(1)) ? text.slice(1) : text);

function readBlock(text: string): string[][] {
  const block = tsvParseRows(text).map((row) => row.map((cell) => unshielded(cell.trim())));
  return block.slice(0, block.findLastIndex((row) => row.some(Boolean)) + 1);
}

/** Copy, cut and paste of blocks, as the tab-separated text that spreadsheets exchange. */
export function useClipboard(model: SheetModel, range: CellRange, grid: RefObject<HTMLElement | null>): void {
  const take = useEffectEvent((event: ClipboardEvent) => {
    if (document.activeElement !== grid.current || !event.clipboardData) return;
    const { top, bottom, left, right } = boundsOf(range);
    const bounds = { top: Math.max(0, top), bottom: Math.max(0, bottom), left, right };
    if (event.type === 'paste') {
      const block = readBlock(event.clipboardData.getData('text/plain'));
      event.preventDefault();
      if (block.length > 0) model.paste(block, bounds);
      return;
    }
    const block = span(bounds.top, bounds.bottom).map((row) =>
      span(left, right).map((column) => shielded(model.cellAt(row, column).text)),
    );
    const isWholeList =
      model.grows &&
      block.length === model.rowCount &&
      block.length > 1 &&
      block[0].length === model.columns.length;
    if (isWholeList) block.unshift(model.columns.map(({ title }) => title));
    event.clipboardData.setData('text/plain', tsvFormatRows(block));
    event.preventDefault();
    if (event.type === 'cut')
      model.write(
        'Cut',
        entriesIn(bounds, () => ''),
      );
  });
  useEffect(() => {
    // These events go to the page's text selection, not to the element that has the focus.
    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const) {
      addEventListener(type, (event) => take(event), { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
}
