import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { InputError } from '../../engine/model/flaws.ts';
import { FILE_LIMITS, megabytes } from '../file.ts';
import { TOO_MANY } from './sheet.ts';

/** A step unpacks to a thousand times its size at most, so the limit is seen in time. */
const STEP_BYTES = 16_384;
const MOST_PARTS = 2_000;
const EXCEL = { rows: 1_048_576, columns: 16_384 };

/**
 * The workbook's XML, measured and packed anew. The reader trusts the sizes that a zip declares, and
 * fills the whole rectangle up to a sheet's farthest cell, so it may see only what has passed here.
 */
export function repackWithinLimits(bytes: Uint8Array): ArrayBuffer {
  const parts = unpack(bytes);
  if (!parts.has('xl/workbook.xml')) {
    const what = parts.has('content.xml')
      ? 'an OpenDocument file'
      : 'a zip file that holds no whole Excel workbook';
    throw new InputError(
      `this is ${what}, which cannot be read. Save the list as CSV or as an Excel .xlsx workbook.`,
    );
  }
  const room = { cells: FILE_LIMITS.values as number, styledRows: 4 * EXCEL.rows };
  const repacked: Record<string, Uint8Array> = {};
  for (const [name, part] of parts) {
    // Every byte is a character of Latin-1, so the text goes back unharmed.
    const xml = part.toString('latin1');
    measure(xml, room);
    const mended = xml
      // The reader takes an error such as #REF! for an empty cell, and misses this spelling of the 1904 system.
      .replace(/<((?:\w+:)?c [^<>]{0,100}\bt=")e"/g, '<$1str"')
      .replace('date1904="true"', 'date1904="1"');
    repacked[name] = mended === xml ? part : Buffer.from(mended, 'latin1');
  }
  return zipSync(repacked, { level: 0 }).buffer as ArrayBuffer;
}

function unpack(bytes: Uint8Array): Map<string, Buffer> {
  const parts = new Map<string, Buffer>();
  let [count, size] = [0, 0];
  const zip = new Unzip((file) => {
    if (++count > MOST_PARTS)
      throw new InputError(
        `the workbook has more parts than the limit of ${MOST_PARTS}. Copy the list into a new one.`,
      );
    if (!/^xl\/(worksheets\/)?[^/]+\.xml$|^xl\/_rels\/|^content\.xml$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      chunks.push(chunk);
      size += chunk.length;
      if (size > FILE_LIMITS.unpackedBytes)
        throw new InputError(
          `the workbook unpacks to more than the limit of ${megabytes(FILE_LIMITS.unpackedBytes)}. Save the list alone, or as CSV.`,
        );
      if (final) parts.set(file.name, Buffer.concat(chunks.splice(0)));
    };
    file.start();
  });
  zip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES)
    zip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  return parts;
}

function measure(xml: string, room: { cells: number; styledRows: number }): void {
  let [rows, columns, lastRow] = [0, 0, 0];
  const places =
    /<(?:\w+:)?(?:row|c)\s(?:[^<>]{0,200}?\s)?r\s*=\s*["']([A-Z]*)([^"'<>]*)["'][^<>]{0,400}?(\/?)>(<\/)?/g;
  for (const [, letters, digits, selfClosed, closedAtOnce] of xml.matchAll(places)) {
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    const row = Number(digits);
    if (!(row <= EXCEL.rows && column <= EXCEL.columns))
      throw new RangeError('A cell lies outside any sheet');
    lastRow = Math.max(lastRow, row);
    // A cell with a style and no value is harmless, and real workbooks have them far below the list.
    if (column > 0 && !selfClosed && !closedAtOnce)
      [rows, columns] = [Math.max(rows, row), Math.max(columns, column)];
  }
  if (rows > FILE_LIMITS.rows || (room.styledRows -= lastRow) < 0) throw new InputError(TOO_MANY.rows);
  if (columns > FILE_LIMITS.columns) throw new InputError(TOO_MANY.columns);
  if ((room.cells -= rows * columns) < 0) throw new InputError(TOO_MANY.cells);
}
