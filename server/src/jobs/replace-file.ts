import { constants, rmSync, type Stats } from 'node:fs';
import { access, open, readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Refusal } from '../core/refusal';

type Chunk = string | Uint8Array;
export type FileContent = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/** A draft is named for the machine and the process that write it, so one that was abandoned can be told. */
const DRAFT_PREFIX = `.mbf-${encodeURIComponent(hostname())}-`;
const DRAFT_ENDING = /^(\d+)-\d+\.partial$/;

const PLAIN_CAUSES: Readonly<Record<string, string | undefined>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ENOENT: 'its folder does not exist',
  EISDIR: 'it is a folder',
};

const openDrafts = new Set<string>();
let draftCount = 0;

process.on('exit', () => {
  for (const draft of openDrafts) rmSync(draft, { force: true });
});

/**
 * Writes a file whole or not at all: the content goes to a draft beside it, which takes its place at the end.
 * After a failure or an abort the draft is gone, and the file that was there is as it was.
 */
export async function replaceFile(path: string, content: FileContent, signal?: AbortSignal): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  try {
    // A device or a pipe holds nothing to lose, and must not be renamed over.
    if (old && !old.isFile()) await writeFile(path, content, { signal });
    else await writeThroughDraft(old ? await realpath(path) : path, old, content, signal);
  } catch (error) {
    signal?.throwIfAborted();
    const { code = '', errno } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    const cause = PLAIN_CAUSES[code] ?? getSystemErrorMap().get(errno)?.[1] ?? code;
    throw new Refusal(`Cannot write ${path}: ${cause}.${old?.isFile() ? ' The file is as it was.' : ''}`);
  }
}

async function writeThroughDraft(
  path: string,
  old: Stats | undefined,
  content: FileContent,
  signal?: AbortSignal,
): Promise<void> {
  // Renaming needs no leave to write the file itself, so a read-only file must be refused here.
  if (old) await access(path, constants.W_OK);
  await removeAbandonedDrafts(dirname(path)).catch(() => undefined);
  const draft = join(dirname(path), `${DRAFT_PREFIX}${process.pid}-${++draftCount}.partial`);
  const handle = await open(draft, 'wx', old?.mode);
  openDrafts.add(draft);
  try {
    try {
      // Not every file system has owners and modes, and not every user may set them.
      if (old) await Promise.allSettled([handle.chown(old.uid, old.gid), handle.chmod(old.mode)]);
      await writeFile(handle, content, { signal });
      await handle.sync();
    } finally {
      await handle.close();
    }
    signal?.throwIfAborted();
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
    openDrafts.delete(draft);
  }
}

/** A process that was killed could not remove its draft. */
async function removeAbandonedDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const owner = name.startsWith(DRAFT_PREFIX) && DRAFT_ENDING.exec(name.slice(DRAFT_PREFIX.length));
    if (!owner) continue;
    const draft = join(folder, name);
    const pid = Number(owner[1]);
    if (pid !== process.pid && !isRunning(pid)) await rm(draft, { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
