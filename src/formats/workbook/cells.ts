import { type CellObject, SSF } from '@e965/xlsx';
import { DAY, twoDigits } from '../../display/clock-zone.ts';
import { UNCALCULATED } from '../table/sheet.ts';
import { SERIAL_1970 } from '../time/dates.ts';

const formats = SSF as { is_date(format: string): boolean; format(format: string, value: number): string };

/** No spreadsheet gives an error this number. */
export const UNCALCULATED_CODE = 0x7f;

const ERRORS: Record<number, string> = {
  [UNCALCULATED_CODE]: UNCALCULATED,
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
};

/** Formats under which the number 705 shows as 0705 or 07:05. */
const PADDED = /^(0{3,6}|0?0(\\:|":")00)$/;

/** A cell as text. `epoch` is the day of the 1900 system from which this workbook counts. */
export function textOf({ t: kind, v: value, z: format }: CellObject, epoch: number): string {
  if (kind === 'e') return ERRORS[Number(value)] ?? '#ERROR!';
  if (typeof value !== 'number') return value === undefined || value === null ? '' : String(value);
  if (!Number.isFinite(value)) return ERRORS[0x24];
  if (typeof format === 'string' && format.length < 256) {
    if (formats.is_date(format)) return timeOf(value, epoch);
    if (PADDED.test(format) && Number.isInteger(value)) return formats.format(format, value);
  }
  // Past 15 digits a cell holds only the noise of its formula, which Excel does not show either.
  return String(
    Math.abs(value - Math.round(value)) < 1e-9 && Math.abs(value) > 0.5 ? Math.round(value) : value,
  );
}

/** A time or a duration without a date is a count of days near nought. */
function timeOf(days: number, epoch: number): string {
  const seconds = Math.round(days * DAY);
  if (seconds < 0) return '#####';
  if (days < 366)
    return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60].map(twoDigits).join(':');
  const moment = new Date((seconds + (epoch - SERIAL_1970) * DAY) * 1000);
  return moment.toJSON()?.slice(0, -5).replace('T', ' ') ?? '#####';
}
