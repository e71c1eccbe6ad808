import { CFB, utils, write } from '@e965/xlsx';

const RUN_OF_NUMBERS = 0xbd;
const END_OF_SHEET_BYTES = 4;

/** An `.xls` filled with noughts. Its records are laid out here, as the library needs gigabytes to write so many. */
export function filledXls(rows: number, columns: number): Uint8Array {
  const file = CFB.read(
    write(utils.book_new(utils.aoa_to_sheet([['ETA']])), { type: 'buffer', bookType: 'xls' }),
    {
      type: 'buffer',
    },
  );
  const records = Buffer.from(CFB.find(file, 'Workbook').content);
  const filled = Array.from({ length: rows }, (_, row) => {
    const record = Buffer.alloc(10 + 6 * columns);
    [RUN_OF_NUMBERS, record.length - 4, row + 1].forEach((value, at) => record.writeUInt16LE(value, 2 * at));
    record.writeUInt16LE(columns - 1, record.length - 2);
    return record;
  });
  const end = records.length - END_OF_SHEET_BYTES;
  CFB.utils.cfb_add(
    file,
    'Workbook',
    Buffer.concat([records.subarray(0, end), ...filled, records.subarray(end)]),
  );
  return CFB.write(file, { type: 'buffer' });
}
