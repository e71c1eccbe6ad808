import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { InputError } from '../../engine/model/flaws.ts';
import type { Room } from './room.ts';

/** A step unpacks to a thousand times its size at most, so the limit is seen in time. */
const STEP_BYTES = 16_384;
const MOST_PARTS = 2_000;

/** Pictures, comments, charts and macros are left packed. */
const NEEDED =
  /^(xl\/(worksheets\/[^/]+|workbook|styles|sharedStrings)\.xml|xl\/_rels\/workbook\.xml\.rels|\[Content_Types\]\.xml|(content|styles)\.xml)$/i;

/** XML by its name. Every byte is a character of Latin-1, so the text goes back unharmed. */
export type Parts = Map<string, string>;

/** Counts what comes out, since the sizes that a zip declares may be false. */
export function unpack(bytes: Uint8Array, room: Room): Parts {
  const parts: Parts = new Map();
  let count = 0;
  const zip = new Unzip((file) => {
    if (++count > MOST_PARTS)
      throw new InputError(
        `the workbook has more parts than the limit of ${MOST_PARTS}. Copy the list into a new one.`,
      );
    const name = file.name.replaceAll('\\', '/');
    if (!NEEDED.test(name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      chunks.push(chunk);
      room.takeBytes(chunk.length);
      if (final) parts.set(name, Buffer.concat(chunks.splice(0)).toString('latin1'));
    };
    file.start();
  });
  zip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES)
    zip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  return parts;
}

export const pack = (parts: Parts): Uint8Array =>
  zipSync(Object.fromEntries([...parts].map(([name, xml]) => [name, Buffer.from(xml, 'latin1')])), {
    level: 0,
  });

/** Reads one attribute from the inside of a tag, under any prefix. */
export function attribute(name: string): (tag: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}\\s*=\\s*["']([^"']*)`);
  return (tag) => pattern.exec(tag)?.[1];
}
