import type { Stats } from 'node:fs';
import { lstat, readlink, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';

/** As many as Linux follows. */
const MAX_LINKS = 40;

/** What writing to a path writes to. */
export type Destination =
  /** A file, or the place for one, with no link in its path. */
  | { readonly kind: 'file'; readonly path: string; readonly old?: Stats }
  /** A file that this process has open, such as a log that the shell has opened as its output. */
  | { readonly kind: 'descriptor'; readonly fd: number }
  /** A device or a pipe, which holds nothing to lose. */
  | { readonly kind: 'device' };

export function unlessMissing(error: unknown): undefined {
  if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
  throw error;
}

/** Follows links one by one, since the last may lead to a file that is not there yet, or to a descriptor. */
export async function destinationOf(given: string): Promise<Destination> {
  const old = await stat(given).catch(unlessMissing);
  if (old && !old.isFile()) return { kind: 'device' };
  let path = given;
  for (let links = 0; links < MAX_LINKS; links++) {
    const folder = await realpath(dirname(path));
    if (folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`)
      return { kind: 'descriptor', fd: Number(basename(path)) };
    path = join(folder, basename(path));
    if (!(await lstat(path).catch(unlessMissing))?.isSymbolicLink()) break;
    path = resolve(folder, await readlink(path));
  }
  return { kind: 'file', path, old };
}
