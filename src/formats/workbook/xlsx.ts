import { UNCALCULATED } from '../table/sheet.ts';
import type { Checked, Room } from './room.ts';
import { attribute, pack, type Parts } from './zip.ts';

const placeIn = attribute('r');
const kindIn = attribute('t');
const isHidden = (tag: string) => /^(1|true)$/.test(attribute('hidden')(tag) ?? '');

const FORMULA_CELL =
  /<((?:\w+:)?)c((?:\s[^<>]*)?)>\s*<\1f(?:\s[^<>]*)?(?:\/>|>[^<>]*<\/\1f>)\s*(?:<\1v\s*\/>|<\1v>([^<>]*)<\/\1v>)?/g;

/** Measures an Excel workbook, and rewrites the cells that the library would misread. */
export function checkXlsx(parts: Parts, room: Room): Checked {
  const sheets = [...parts].filter(([name]) => /^xl\/worksheets\//i.test(name));
  for (const [, xml] of sheets) measure(xml, room);
  const grids = countGrids(parts);
  // A script that cannot calculate saves 0 for every formula, and asks the spreadsheet to do it on opening.
  const holdsStandIns =
    /fullCalcOnLoad\s*=\s*["'](1|true)/.test(parts.get('xl/workbook.xml') ?? '') &&
    sheets.every(([, xml]) =>
      [...xml.matchAll(FORMULA_CELL)].every(([, , , value]) => !value || value === '0'),
    );
  for (const [name, xml] of sheets) parts.set(name, mended(xml, holdsStandIns));
  // The library looks for every part that is listed here.
  const types = parts.get('[Content_Types].xml') ?? '';
  parts.set(
    '[Content_Types].xml',
    types.replace(/<(?:\w+:)?Override\s[^<>]*>/g, (tag) =>
      parts.has(attribute('PartName')(tag)?.slice(1) ?? '') ? tag : '',
    ),
  );
  return { bytes: pack(parts), grids };
}

/** Each sheet must have a part of its own, among those that were measured. */
function countGrids(parts: Parts): number {
  const tagsIn = (part: string, pattern: RegExp) => parts.get(part)?.match(pattern) ?? [];
  const links = new Map(
    tagsIn('xl/_rels/workbook.xml.rels', /<(?:\w+:)?Relationship\s[^<>]*>/g).map((tag) => [
      attribute('Id')(tag),
      /(\w+)\/([^/]+)$/.exec(attribute('Target')(tag)?.toLowerCase() ?? '')?.slice(1),
    ]),
  );
  const targets = tagsIn('xl/workbook.xml', /<(?:\w+:)?sheet\s[^<>]*>/g).map((tag) =>
    links.get(attribute('id')(tag)),
  );
  if (new Set(targets.map(String)).size < targets.length || targets.some((to) => !to?.[0].endsWith('sheets')))
    throw new RangeError('A sheet has no part of its own');
  return targets.filter((to) => to?.[0] === 'worksheets').length;
}

function mended(xml: string, holdsStandIns: boolean): string {
  return (
    xml
      .replace(FORMULA_CELL, (_, prefix: string, tag: string, value: string | undefined) => {
        const isSaved = !holdsStandIns && (Boolean(value) || (value === '' && kindIn(tag) === 'str'));
        return isSaved
          ? `<${prefix}c${tag}><v>${value}</v>`
          : `<${prefix}c${tag.replace(/\st\s*=\s*["']\w*["']/, '')} t="str"><v>${UNCALCULATED}</v>`;
      })
      // As text, an error keeps its name, and an ISO time never meets the computer's zone.
      .replace(/(<(?:\w+:)?c\s(?:[^<>]{0,100}?\s)?t\s*=\s*["'])[de](?=["'])/g, '$1str')
      // The library fills in every column of a range, and only the hidden ones matter.
      .replace(/<(?:\w+:)?col\s[^<>]*>/g, (tag) => (isHidden(tag) ? tag : ''))
      .replace(/<(?:\w+:)?(?:hyperlink|dimension|legacyDrawing|drawing)\s[^<>]*>/g, '')
  );
}

function measure(xml: string, room: Room): void {
  if (!/<\/(?:\w+:)?worksheet>\s*$/.test(xml.slice(-200))) throw new RangeError('The sheet is cut short');
  room.nextSheet();
  let [row, column, hiddenColumns] = [0, 0, 0];
  for (const [, name, tag, closedAtOnce] of xml.matchAll(/<(?:\w+:)?(row|col|c)([\s/][^<>]*)?>(?=(<\/)?)/g)) {
    const inside = tag ?? '';
    if (name === 'col') {
      const [from, to] = ['min', 'max'].map((edge) => Number(attribute(edge)(inside)));
      if (isHidden(inside)) room.checkPlace((hiddenColumns += Math.max(0, to - from)), from < 1 ? -1 : to);
      continue;
    }
    const [, letters, digits] = /^([A-Z]*)(.*)$/s.exec(placeIn(inside) ?? '')!;
    if (name === 'row') [row, column] = [digits ? Number(digits) : row + 1, 0];
    else if (!letters) column++;
    else [row, column] = [Number(digits), columnNumber(letters)];
    room.checkPlace(row, column);
    if (name === 'c' && !inside.endsWith('/') && !closedAtOnce) room.takeValues(row, column);
  }
}

function columnNumber(letters: string): number {
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return column;
}
