import { CFB } from '@e965/xlsx';
import { InputError } from '../../engine/model/flaws.ts';
import type { Checked, Room } from './room.ts';

interface Container {
  read(bytes: Buffer, options: { type: 'buffer' }): unknown;
  find(container: unknown, name: string): { content: Uint8Array | number[] } | null;
}

/** The numbers of the records that matter here, from Microsoft's description of the format. */
const RECORD = { start: 0x809, password: 0x2f, severalNumbers: 0xbd };
const ONE_VALUE = new Set([0x06, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e]);

/** Measures an Excel 97 to 2003 workbook. The library is given only its stream of records. */
export function checkXls(bytes: Uint8Array, room: Room): Checked {
  room.takeBytes(bytes.length);
  const files = CFB as Container;
  const container = files.read(Buffer.from(bytes), { type: 'buffer' });
  const hasPassword = new InputError('the workbook has a password. Save it without one, or as CSV.');
  if (files.find(container, 'EncryptedPackage')) throw hasPassword;
  const stream = files.find(container, 'Workbook') ?? files.find(container, 'Book');
  if (!stream)
    throw new InputError('this Office file is not a workbook. Save the list as CSV or as a workbook.');

  const records = Buffer.from(stream.content);
  if (records.readUInt16LE(0) !== RECORD.start) throw new RangeError('It does not begin as a workbook');
  for (let at = 0; at + 4 <= records.length; at += 4 + records.readUInt16LE(at + 2)) {
    const [kind, length] = [records.readUInt16LE(at), records.readUInt16LE(at + 2)];
    if (at + 4 + length > records.length) throw new RangeError('A record is cut short');
    if (kind === RECORD.password) throw hasPassword;
    if (kind === RECORD.start) room.nextSheet();
    const count = kind === RECORD.severalNumbers ? Math.floor((length - 6) / 6) : Number(ONE_VALUE.has(kind));
    if (count > 0)
      room.takeValues(records.readUInt16LE(at + 4) + 1, records.readUInt16LE(at + 6) + count, count);
  }
  return { bytes: records };
}
