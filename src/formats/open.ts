import { InputError } from '../engine/model/flaws.ts';
import { decodeText } from './decode.ts';
import { checkFileSize, extensionOf, type NamedBytes, SAVE_AS } from './file.ts';
import type { Findings } from './findings.ts';
import type { Sheet } from './table/sheet.ts';

export type Content =
  | { kind: 'json'; text: string }
  | { kind: 'text'; text: string }
  | { kind: 'workbook'; sheets: Sheet[] };

const FOREIGN: [firstBytes: string, what: string][] = [
  ['%PDF', 'a PDF'],
  ['\x89PNG', 'a picture'],
  ['\xFF\xD8\xFF', 'a picture'],
  ['\x1F\x8B', 'a compressed file'],
  ['SQLite format', 'a database'],
  ['{\\rtf', 'a word-processor document'],
];

/** Tells a file's kind by its content, since names often lie. */
export async function openFile(
  file: NamedBytes,
  encoding: string | undefined,
  found: Findings,
): Promise<Content> {
  checkFileSize(file.bytes.length);
  const head = String.fromCharCode(...file.bytes.subarray(0, 16));
  const foreign = FOREIGN.find(([firstBytes]) => head.startsWith(firstBytes));
  if (foreign) throw new InputError(`this is ${foreign[1]}, which cannot be read. ${SAVE_AS}`);
  const isZip = head.startsWith('PK\x03\x04');
  if (isZip || head.startsWith('\xD0\xCF\x11\xE0')) {
    const { readWorkbook } = await import('./workbook/workbook.ts');
    return { kind: 'workbook', sheets: await readWorkbook(file.bytes, isZip) };
  }

  const text = withoutFence(await decodeText(file.bytes, encoding, found));
  const start = text.trimStart().slice(0, 200);
  if (start === '') throw new InputError('the file is empty. Choose another, or save it again.');
  if (/^<(\?xml|!doctype|html|table|svg)/i.test(start))
    throw new InputError(`this is HTML or XML, which cannot be read. ${SAVE_AS}`);
  const isJson = /^(\{|\[\s*[[{\]])/.test(start) || (extensionOf(file.name) === 'json' && !/^\d/.test(start));
  return { kind: isJson ? 'json' : 'text', text };
}

/** The content as sheets: a workbook's own, or one of delimited text. */
export async function sheetsOf(content: Content, found: Findings): Promise<Sheet[]> {
  if (content.kind === 'workbook') return content.sheets;
  const { readDelimited } = await import('./table/delimited.ts');
  return readDelimited(content.text, found);
}

/** Text copied from a chat or a README comes inside a code fence. Line numbers are kept. */
function withoutFence(text: string): string {
  const trimmed = text.trimEnd();
  const opening = /^(\s*)```\w* *(?=\n)/.exec(trimmed.slice(0, 200));
  return opening && trimmed.endsWith('\n```') ? opening[1] + trimmed.slice(opening[0].length, -3) : text;
}
