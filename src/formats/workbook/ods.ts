import { FILE_LIMITS } from '../file.ts';
import { UNCALCULATED } from '../table/sheet.ts';
import type { Checked, Room } from './room.ts';
import { attribute, pack, type Parts } from './zip.ts';

const TAG =
  /<(\/?)(?:\w+:)?(table|table-column|table-row|table-cell|covered-table-cell)([\s/][^<>]*)?>(?=(<\/)?)/g;
const REPEAT = /number-(?:rows|columns)-repeated/gi;

const repeatsIn = attribute('number-(?:rows|columns)-repeated');
const styleIn = attribute('style-name');
const isHidden = (tag: string) => /visibility\s*=\s*["'](collapse|filter)/.test(tag);

/** Measures an OpenDocument workbook, in which one tag may stand for a million cells, and finds what it hides. */
export function checkOds(parts: Parts, room: Room): Checked {
  const whole = parts.get('content.xml') ?? '';
  if (!/<\/(?:\w+:)?document-content>\s*$/.test(whole.slice(-200))) throw new RangeError('It is cut short');
  const xml = whole
    // The library does not count a row that closes itself.
    .replace(/<((?:\w+:)?table-row)(\s[^<>]*)?\/>/g, '<$1$2></$1>')
    .replace(
      /<((?:\w+:)?table-cell)(\s[^<>]*?)(?:\/>|><\/\1>|><(?:\w+:)?p\s*\/><\/\1>)/g,
      withoutEmptyFormula,
    );
  const hidden = survey(xml, room);
  parts.set('content.xml', xml);
  // By this part the library knows the kind of file.
  return { bytes: pack(parts.set('META-INF/manifest.xml', '<manifest:manifest/>')), hidden };
}

function withoutEmptyFormula(cell: string, name: string, tag: string): string {
  const isSaved = !attribute('formula')(tag) || /value\s*=|value-type\s*=\s*["']string/.test(tag);
  // A spreadsheet saves a formula that gives no text with an empty paragraph, and nothing else.
  if (isSaved || /<(?:\w+:)?p\s*\/>/.test(cell)) return cell;
  const plain = tag.replace(/\s(?:\w+:)?value-type\s*=\s*["']\w*["']/g, '');
  return `<${name}${plain} office:value-type="string"><text:p>${UNCALCULATED}</text:p></${name}>`;
}

function survey(xml: string, room: Room): NonNullable<Checked['hidden']> {
  const hiddenStyles = new Set(
    [...xml.matchAll(/<(?:\w+:)?style(\s[^<>]*)>\s*<(?:\w+:)?table-properties\s[^<>]*display="false"/g)].map(
      ([, tag]) => attribute('name')(tag),
    ),
  );
  const sheets: NonNullable<Checked['hidden']> = [];
  let [row, height, column, repeatsSeen] = [0, 0, 0, 0];
  const mark = (places: Set<number> | undefined, from: number, count: number, most: number) => {
    for (let at = from; at < Math.min(from + count, most); at++) places?.add(at);
  };
  for (const [, closing, name, tag = '', closedAtOnce] of xml.matchAll(TAG)) {
    if (closing) continue;
    const count = Number(repeatsIn(tag) ?? 1);
    repeatsSeen += Number(repeatsIn(tag) !== undefined);
    if (!(Number.isInteger(count) && count >= 1 && count < 2 ** 25)) throw new RangeError('A count is false');
    if (name === 'table') {
      if (tag.endsWith('/')) continue;
      room.nextSheet();
      sheets.push({ sheet: hiddenStyles.has(styleIn(tag) ?? ''), rows: new Set(), columns: new Set() });
      [row, height, column] = [0, 0, 0];
    } else if (name === 'table-row') {
      [row, height, column] = [row + height, count, 0];
      if (isHidden(tag) && sheets.length < 100) mark(sheets.at(-1)?.rows, row, count, FILE_LIMITS.rows);
    } else {
      if (name === 'table-column' && isHidden(tag) && sheets.length < 100)
        mark(sheets.at(-1)?.columns, column, count, FILE_LIMITS.columns);
      column += count;
      const holdsValue = tag.includes('value-type') || !(tag.endsWith('/') || closedAtOnce);
      if (name === 'table-cell' && holdsValue) room.takeValues(row + height, column, count * height);
    }
  }
  if (repeatsSeen !== (xml.match(REPEAT)?.length ?? 0)) throw new RangeError('A count stands out of place');
  return sheets;
}
