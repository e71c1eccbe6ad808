import readExcelFile from 'read-excel-file/universal';
import { DAY, twoDigits } from '../../engine/model/clock-zone.ts';
import { InputError } from '../../engine/model/flaws.ts';
import { isSettingRow, withSettingsApart } from './setting-rows.ts';
import { rowOf, type Sheet } from './sheet.ts';
import { repackWithinLimits } from './workbook-limits.ts';

/** Excel counts days from one of these, so a time or a duration without a date comes back dated just after it. */
const EPOCHS = [Date.UTC(1904, 0, 1) / 1000, Date.UTC(1899, 11, 30) / 1000];

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  let sheets;
  try {
    sheets = await readExcelFile(repackWithinLimits(bytes));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const detail =
      error instanceof Error && error.name.startsWith('Invalid') ? ` (${error.message.slice(0, 100)})` : '';
    throw new InputError(`the workbook is damaged${detail}. Open it in a spreadsheet, and save it again.`);
  }
  return sheets.flatMap(({ sheet: name, data }) => {
    // A sheet that holds only a chart comes with no data at all.
    const rows = (data ?? []).flatMap((cells, at) => rowOf(at + 1, cells.map(textOf)) ?? []);
    const sheet: Sheet = { name, source: 'workbook', rows };
    // Our CSV, opened in a spreadsheet and saved from there.
    return sheets.length === 1 && rows.some(isSettingRow) ? withSettingsApart(sheet) : sheet;
  });
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  // Past 15 digits a cell holds only the noise of its formula, which Excel does not show either.
  if (typeof value === 'number')
    return String(
      Math.abs(value - Math.round(value)) < 1e-9 && Math.abs(value) > 0.5 ? Math.round(value) : value,
    );
  if (!(value instanceof Date)) return typeof value === 'boolean' ? String(value) : '';

  // The library's dates come a millisecond early.
  const moment = Math.round(value.getTime() / 1000);
  const epoch = EPOCHS.find((start) => moment >= start && moment < start + 366 * DAY);
  if (epoch === undefined) return new Date(moment * 1000).toJSON()?.slice(0, -5).replace('T', ' ') ?? '#####';
  const length = moment - epoch;
  return [Math.floor(length / 3600), Math.floor(length / 60) % 60, length % 60].map(twoDigits).join(':');
}
