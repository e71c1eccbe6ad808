import { InputError } from '../engine/model/flaws.ts';

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

const MEGABYTE = 1024 * 1024;

/** Set above real use, and so that reading a file fits in a heap of 512 MB. */
export const FILE_LIMITS = {
  bytes: 64 * MEGABYTE,
  unpackedBytes: 32 * MEGABYTE,
  nesting: 32,
  rows: 50_000,
  columns: 4_096,
  values: 5_000_000,
  /** The library holds each filled cell as an object, which from an `.xls` is three times as large. */
  workbookValues: 1_500_000,
  xlsValues: 500_000,
} as const;

export const SAVE_AS = 'Save the list as CSV, or as an .xlsx, .xls or .ods workbook.';

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MEGABYTE)} MB`;

export function checkFileSize(bytes: number): void {
  if (bytes <= FILE_LIMITS.bytes) return;
  throw new InputError(`the file is larger than the limit of ${megabytes(FILE_LIMITS.bytes)}. Split it.`);
}

/** In lower case, without the dot. */
export const extensionOf = (name: string): string => /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';

export const stemOf = (name: string): string => name.replace(/^.*[\\/]/, '').replace(/\.\w+$/, '');

/** A user's value for a message: on one line, and never a screenful. */
export function quoted(value: string): string {
  const shown = value.length > 60 ? `${value.slice(0, 57)}...` : value;
  return `"${shown.replace(/\p{Cc}+/gu, ' ')}"`;
}

/** Puts the place, such as a file's name, before the message of any refusal. */
export async function within<Value>(place: string, read: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) error.message = `${place}: ${error.message}`;
    throw error;
  }
}

/** The line of a text on which a position lies, from 1. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** A scenario's name as the stem of a file's name, on any system. */
export function fileNameFor(name: string): string {
  const stem = name
    .slice(0, 80)
    .replace(/[\p{Cc}\p{Cs}\s\\/:*?"<>|]+/gu, ' ')
    .replace(/^[ .]+|[ .]+$/g, '');
  return /^(con|prn|aux|nul|com\d|lpt\d|)$/i.test(stem) ? `Scenario ${stem}`.trim() : stem;
}
