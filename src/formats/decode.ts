import { isUtf8 } from 'node:buffer';
import { InputError } from '../engine/model/flaws.ts';
import { lineAt, quoted, SAVE_AS } from './file.ts';
import type { Findings } from './findings.ts';

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const SAMPLE_BYTES = 200_000;

/** Text with `\n` line ends. The encoding is the marked one, the chosen one, UTF-8, or a guess that is noted. */
export async function decodeText(
  bytes: Uint8Array,
  chosen: string | undefined,
  found: Findings,
): Promise<string> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([hex]) => head.startsWith(hex))?.[1];
  if (marked && chosen && !/^utf/i.test(chosen))
    found.note(`The file marks itself as ${marked}, so it was read so.`);
  const encoding = marked ?? chosen ?? (await guessEncoding(buffer, found));

  const inUtf8 = /^utf-?8$/i.test(encoding);
  const text = inUtf8 ? buffer.toString() : await decodeWith(buffer, encoding);
  const broken = inUtf8 && isUtf8(buffer) ? -1 : text.indexOf('\uFFFD');
  if (broken >= 0) {
    const remedy = 'Retype it, or set --encoding to the right one, such as windows-1252.';
    throw new InputError(`line ${lineAt(text, broken)}: a character is not valid ${encoding}. ${remedy}`);
  }
  // Ctrl-Z ends the files of some old programs.
  return withPlainLineEnds(
    text.slice(text.startsWith('\uFEFF') ? 1 : 0, text.endsWith('\x1A') ? -1 : undefined),
  );
}

/** Works on bytes, since replacing millions of line ends in a string takes gigabytes. */
function withPlainLineEnds(text: string): string {
  if (!text.includes('\r')) return text;
  const [CR, LF] = [13, 10];
  const bytes = Buffer.from(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    // Python on Windows often ends its lines with CR CR LF.
    const beforeLf = bytes[at + 1] === LF || (bytes[at + 1] === CR && bytes[at + 2] === LF);
    if (bytes[at] !== CR) bytes[length++] = bytes[at];
    else if (!beforeLf) bytes[length++] = LF;
  }
  return bytes.toString('utf8', 0, length);
}

async function decodeWith(buffer: Buffer, encoding: string): Promise<string> {
  const { default: iconv } = await import('iconv-lite');
  if (iconv.encodingExists(encoding)) return iconv.decode(buffer, encoding);
  throw new InputError(
    `${quoted(encoding)} is not a known encoding. Set --encoding to one such as utf-8 or windows-1251.`,
  );
}

async function guessEncoding(buffer: Buffer, found: Findings): Promise<string> {
  const guess = unmarkedUtf16(buffer) ?? (isMostlyUtf8(buffer) ? undefined : await guessCodePage(buffer));
  if (guess)
    found.note(`The text was read as ${guess}, which is a guess. If letters look wrong, set --encoding.`);
  return guess ?? 'utf-8';
}

/** Digits and separators leave every other byte of UTF-16 zero. */
function unmarkedUtf16(buffer: Buffer): string | undefined {
  const head = buffer.subarray(0, 2000);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros.map((count) => count / head.length);
  if (odd > 0.15 && even < 0.02) return 'utf-16le';
  if (even > 0.15 && odd < 0.02) return 'utf-16be';
  const controls = head.filter((byte) => byte > 0 && byte < 9).length;
  if (controls > 0.01 * head.length + 1) throw new InputError(`this is not a text file. ${SAVE_AS}`);
  return undefined;
}

/** A stray byte in UTF-8 is a fault to name, not a reason to garble the rest. */
function isMostlyUtf8(buffer: Buffer): boolean {
  if (isUtf8(buffer)) return true;
  const beyondAscii = foreignLines(buffer)
    .toString()
    .replace(/\p{ASCII}/gu, '');
  return beyondAscii.split('\uFFFD').length - 1 <= beyondAscii.length / 4;
}

async function guessCodePage(buffer: Buffer): Promise<string> {
  const { codePageOf } = await import('./code-page.ts');
  return codePageOf(foreignLines(buffer));
}

/** A sample that begins on the first line with a byte beyond ASCII. */
function foreignLines(buffer: Buffer): Buffer {
  const first = buffer.findIndex((byte) => byte > 127);
  return buffer.subarray(Math.max(first - 100, buffer.lastIndexOf('\n', first), 0), first + SAMPLE_BYTES);
}
