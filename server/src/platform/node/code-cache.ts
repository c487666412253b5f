// V8's compiled form of a script, kept in a file. V8 refuses what another release of it made, but it checks only the
// length of the source, and nothing of the data. So the file starts with a checksum of both.
//
// Invariant: a cache only saves time. One that is missing, stale, damaged or cannot be written changes no result.
import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';

/** The checksum takes four. V8 copies data that does not start at a multiple of eight. */
const HEADER_BYTES = 8;

/** Undefined if the system refuses: the script is then compiled as if there were no cache. */
function unlessRefused<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
    return undefined;
  }
}

function headerOf(source: Buffer, data: Buffer): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(crc32(data, crc32(source)));
  return header;
}

/** Undefined unless the file holds all that was written to it for this very source. */
export function readCodeCache(path: string, source: Buffer): Buffer | undefined {
  const file = unlessRefused(() => readFileSync(path));
  if (!file) return undefined;
  const data = file.subarray(HEADER_BYTES);
  return headerOf(source, data).equals(file.subarray(0, HEADER_BYTES)) ? data : undefined;
}

/** Others may read or write the file meanwhile. `makeData` takes time, and is not called for a read-only folder. */
export function writeCodeCache(path: string, source: Buffer, makeData: () => Buffer): void {
  const draft = `${path}.${Math.random().toString(36).slice(2)}`;
  unlessRefused(() => {
    mkdirSync(dirname(path), { recursive: true });
    accessSync(dirname(path), constants.W_OK);
    const data = makeData();
    try {
      writeFileSync(draft, Buffer.concat([headerOf(source, data), data]), { flag: 'wx' });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
