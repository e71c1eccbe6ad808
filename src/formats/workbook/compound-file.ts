// An `.xls` is a small file system. The library follows its chains without end if one runs in a circle, so the
// one stream that is needed is taken out here.

const HEADER = { sectorShift: 30, directory: 48, miniTable: 60, moreTables: 68, tables: 76, size: 512 };
const ENTRY = { nameLength: 64, left: 68, right: 72, child: 76, start: 116, length: 120, size: 128 };
/** A shorter stream is kept in the root's own stream, in sectors of 64 bytes. */
const MINI = { below: 4096, size: 64 };

/** The streams at the top of the file by their names, each read on request. Damage throws a `RangeError`. */
export function streamsIn(file: Buffer): Map<string, () => Buffer> {
  const size = 2 ** file.readUInt16LE(HEADER.sectorShift);
  if (size !== 512 && size !== 4096) throw new RangeError('No sector has this size');
  const body = file.subarray(size);
  const sectorCount = Math.ceil(body.length / size);
  const sector = (at: number) => body.subarray(at * size, (at + 1) * size);

  const tableSectors = numbersIn(file.subarray(HEADER.tables, HEADER.size));
  let more = file.readInt32LE(HEADER.moreTables);
  while (more >= 0 && tableSectors.length < sectorCount) {
    tableSectors.push(...numbersIn(sector(more)));
    more = sector(more).readInt32LE(size - 4);
    tableSectors.pop();
  }
  const table = Buffer.concat(
    tableSectors
      .filter((at) => at >= 0)
      .slice(0, sectorCount)
      .map(sector),
  );
  const stream = (start: number) => chain(body, size, table, start);

  const directory = stream(file.readInt32LE(HEADER.directory));
  const field = (entry: number, at: number) => directory.readInt32LE(entry * ENTRY.size + at);
  function content(entry: number): Buffer {
    const [start, length] = [field(entry, ENTRY.start), field(entry, ENTRY.length)];
    const whole =
      length < MINI.below
        ? chain(stream(field(0, ENTRY.start)), MINI.size, stream(file.readInt32LE(HEADER.miniTable)), start)
        : stream(start);
    if (whole.length < length) throw new RangeError('A stream is cut short');
    return whole.subarray(0, length);
  }

  const streams = new Map<string, () => Buffer>();
  // A set visits each entry once, and also those that are added on the way.
  const entries = new Set([field(0, ENTRY.child)]);
  for (const entry of entries) {
    if (entry < 0) continue;
    const from = entry * ENTRY.size;
    const name = directory.toString(
      'utf16le',
      from,
      from + Math.min(64, directory.readUInt16LE(from + ENTRY.nameLength)) - 2,
    );
    streams.set(name.toLowerCase(), () => content(entry));
    entries.add(field(entry, ENTRY.left)).add(field(entry, ENTRY.right));
  }
  return streams;
}

const numbersIn = (bytes: Buffer) =>
  Array.from({ length: Math.floor(bytes.length / 4) }, (_, at) => bytes.readInt32LE(at * 4));

function chain(body: Buffer, size: number, table: Buffer, start: number): Buffer {
  const sectors: Buffer[] = [];
  for (let at = start; at >= 0; at = table.readInt32LE(at * 4)) {
    if (at * size >= body.length || sectors.length * size >= body.length)
      throw new RangeError('A chain is broken');
    sectors.push(body.subarray(at * size, (at + 1) * size));
  }
  return Buffer.concat(sectors);
}
