import { InputError } from '../../engine/model/flaws.ts';
import { SAVE_AS } from '../file.ts';
import { UNCALCULATED_CODE } from './cells.ts';
import { streamsIn } from './compound-file.ts';
import type { Checked, Room } from './room.ts';

// The numbers of records are from Microsoft's description of the format.
const RECORD = {
  start: 0x809,
  password: 0x2f,
  formula: 0x06,
  numbers: 0xbd,
  columns: 0x7d,
  more: 0x3c,
  none: 0x7fff,
};
const ONE_VALUE = new Set([RECORD.formula, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e]);
/** Sheets, code page, date system, formats, styles, texts, rows and merged cells. Links, drawings and themes are not. */
const NEEDED = new Set([
  RECORD.start,
  RECORD.numbers,
  ...ONE_VALUE,
  0x0a,
  0x85,
  0x42,
  0x22,
  0x41e,
  0xe0,
  0xfc,
  0x207,
  0x208,
  0xe5,
]);
const RESULT = { at: 6, blank: Buffer.of(3, 0, 0, 0, 0, 0, 0xff, 0xff), error: 2 };
const EMPTY_TEXT = Buffer.of(0x17, 0, 0);

/** Measures an Excel 97 to 2003 workbook. The library is given its records, with all that it need not see blanked. */
export function checkXls(bytes: Uint8Array, room: Room): Checked {
  room.takeBytes(bytes.length);
  const streams = streamsIn(Buffer.from(bytes));
  const hasPassword = new InputError('the workbook has a password. Save it without one, or as CSV.');
  if (streams.has('encryptedpackage')) throw hasPassword;
  const records = (streams.get('workbook') ?? streams.get('book'))?.();
  if (!records) throw new InputError(`this Office file holds no workbook. ${SAVE_AS}`);
  if (records.readUInt16LE(0) !== RECORD.start) throw new RangeError('It does not begin as a workbook');

  const formulas: Buffer[] = [];
  let [isNeeded, hiddenColumns] = [true, 0];
  for (let at = 0; at + 4 <= records.length; at += 4 + records.readUInt16LE(at + 2)) {
    const [kind, length] = [records.readUInt16LE(at), records.readUInt16LE(at + 2)];
    const data = records.subarray(at + 4, at + 4 + length);
    if (data.length < length) throw new RangeError('A record is cut short');
    if (kind === RECORD.password) throw hasPassword;
    if (kind === RECORD.start) room.nextSheet();
    if (kind === RECORD.formula) formulas.push(data);
    const count = kind === RECORD.numbers ? Math.floor((length - 6) / 6) : Number(ONE_VALUE.has(kind));
    if (count > 0) room.takeValues(data.readUInt16LE(0) + 1, data.readUInt16LE(2) + count, count);

    const hidesColumns = kind === RECORD.columns && (data[8] & 1) === 1;
    if (hidesColumns) room.checkPlace((hiddenColumns += data.readUInt16LE(2)), 0);
    if (kind !== RECORD.more) isNeeded = NEEDED.has(kind) || hidesColumns;
    // Noughts pad the end of the stream.
    if (!isNeeded && kind !== 0) records.writeUInt16LE(RECORD.none, at);
  }
  markUncalculated(formulas);
  return { bytes: records };
}

/** A script cannot calculate, and saves an empty text for every formula. One that names an empty text may well give it. */
function markUncalculated(formulas: Buffer[]): void {
  const isStandIn = (data: Buffer) =>
    data.subarray(RESULT.at, RESULT.at + 8).equals(RESULT.blank) && !data.includes(EMPTY_TEXT, 22);
  if (formulas.every(isStandIn))
    for (const data of formulas) data.set([RESULT.error, 0, UNCALCULATED_CODE], RESULT.at);
}
