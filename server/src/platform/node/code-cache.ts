// V8's compiled form of a script, kept in a file. V8 refuses what another release of it made, but it checks only the
// length of the source, and runs damaged data. So the file holds the data twice, and then the source: comparing them
// takes half as long as loading Node's checksum does.
//
// Invariant: a cache only saves time. One that is missing, stale, damaged or cannot be written changes no result.
import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Undefined if the system refuses: the script is then compiled as if there were no cache. */
function unlessRefused<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
    return undefined;
  }
}

/** Undefined unless the file holds all that was written to it for this very source. */
export function readCodeCache(path: string, source: Buffer): Buffer | undefined {
  const file = unlessRefused(() => readFileSync(path));
  if (!file || file.length <= source.length) return undefined;
  const sourceStart = file.length - source.length;
  const data = file.subarray(0, sourceStart >> 1);
  const isWhole = data.equals(file.subarray(data.length, sourceStart));
  return isWhole && source.equals(file.subarray(sourceStart)) ? data : undefined;
}

/** Others may read or write the file meanwhile. `makeData` takes time, and is not called for a read-only folder. */
export function writeCodeCache(path: string, source: Buffer, makeData: () => Buffer): void {
  const draft = `${path}.${Math.random().toString(36).slice(2)}`;
  unlessRefused(() => {
    mkdirSync(dirname(path), { recursive: true });
    accessSync(dirname(path), constants.W_OK);
    const data = makeData();
    try {
      writeFileSync(draft, Buffer.concat([data, data, source]), { flag: 'wx' });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
