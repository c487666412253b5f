import { appendFileSync, closeSync, fsyncSync, openSync, truncateSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Refusal } from '../../core/refusal';
import type { Appendix, Files } from '../platform';
import { unlessMissing } from './destination';
import { replaceFile } from './replace-file';

async function read(path: string): Promise<Uint8Array | undefined> {
  const stats = await stat(path).catch(unlessMissing);
  // A pipe or a device may never end.
  if (stats && !stats.isFile()) throw new Refusal('It is not a plain file.');
  return stats && readFile(path);
}

async function list(folder: string): Promise<string[]> {
  const names = (await readdir(folder).catch(unlessMissing)) ?? [];
  const dated = names.map(async (name) => {
    const path = join(folder, name);
    return { path, changed: (await stat(path).catch(unlessMissing))?.mtimeMs ?? 0 };
  });
  return (await Promise.all(dated)).sort((a, b) => b.changed - a.changed).map(({ path }) => path);
}

/** It blocks, for one line and its flush: a quick oracle would lose a tenth of its time to the thread pool. */
function append(path: string, { cutAt, text }: Appendix): void {
  if (cutAt !== undefined) truncateSync(path, cutAt);
  const file = openSync(path, 'a');
  try {
    appendFileSync(file, text);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

function refuse(error: unknown): never {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  if (code === 'ENOSPC' || code === 'EDQUOT') throw new Refusal('The disk is full.');
  throw new Refusal(code === 'ENOENT' ? 'Its folder does not exist.' : message);
}

export const disk: Files = {
  read: (path) => read(path).catch(refuse),
  list: (folder) => list(folder).catch(refuse),
  replace: replaceFile,
  append: (path, appendix) =>
    Promise.resolve()
      .then(() => append(path, appendix))
      .catch(refuse),
};
