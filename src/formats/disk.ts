import { createReadStream } from 'node:fs';
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../engine/model/flaws.ts';
import { checkFileSize, within } from './file.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path.',
  ENOTDIR: 'a part of the path is not a folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  ENAMETOOLONG: 'the name is too long. Shorten it.',
  EACCES: 'permission is denied. Change its permissions, or use another folder.',
  EPERM: 'permission is denied. Close it in other programs, or use another folder.',
  EBUSY: 'another program has it open. Close it there, and try again.',
  EROFS: 'the disk is read-only. Use another folder.',
  ENOSPC: 'the disk is full. Free some space, or use another disk.',
  EDQUOT: 'the disk quota is used up. Free some space, or use another disk.',
};

const libraryFiles = new Set<string>();

/**
 * Keeps reads and writes off an open library's files, under any name or link, until the returned function is
 * called. A write would lose work, and even a read drops SQLite's lock.
 */
export function reserveForLibrary(paths: string[]): () => void {
  for (const path of paths) libraryFiles.add(path);
  return () => paths.forEach((path) => libraryFiles.delete(path));
}

/** Reads a file, a pipe or, for `-`, standard input, and stops at the size limit. */
export function readWhole(path: string, checkSize = checkFileSize): Promise<Uint8Array> {
  return explained(`cannot read ${path}`, async () => {
    await refuseLibrary(path);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === '-'
      ? process.stdin
      : createReadStream(path, { highWaterMark: 1 << 20 })) {
      chunks.push(chunk as Buffer);
      checkSize((size += (chunk as Buffer).length));
    }
    return Buffer.concat(chunks);
  });
}

/** Writes a file whole or not at all: an earlier file of that name survives any failure. */
export function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  return explained(`cannot write ${path}`, async () => {
    await refuseLibrary(path);
    const existing = await stat(path).catch(() => undefined);
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) return writeFile(path, bytes);

    const target = existing ? await realpath(path) : path;
    // Renaming would replace even a write-protected file.
    if (existing) await (await open(target, 'r+')).close();
    // Loaded only now, since most commands write no file.
    const { randomUUID } = await import('node:crypto');
    const partial = join(dirname(target), `.touchdown-${randomUUID()}.partial`);
    const handle = await open(partial, 'wx', existing?.mode);
    try {
      await handle
        .writeFile(bytes)
        .then(() => handle.sync())
        .finally(() => handle.close());
      await rename(partial, target);
    } catch (error) {
      await rm(partial, { force: true });
      throw error;
    }
  });
}

async function refuseLibrary(path: string): Promise<void> {
  const [chosen, ...reserved] = await Promise.all([path, ...libraryFiles].map(identityOf));
  if (chosen !== undefined && reserved.includes(chosen))
    throw new InputError('it belongs to the library that Touchdown has open. Choose another file.');
}

async function identityOf(path: string): Promise<string | undefined> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  // Some disks on Windows do not number their files.
  return found && (found.ino ? `${found.dev} ${found.ino}` : realpath(path).catch(() => undefined));
}

function explained<Value>(action: string, work: () => Promise<Value>): Promise<Value> {
  return within(action, () =>
    work().catch((error: NodeJS.ErrnoException) => {
      throw error.code ? new InputError(REASONS[error.code] ?? error.message) : error;
    }),
  );
}
