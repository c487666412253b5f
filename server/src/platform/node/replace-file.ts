import { constants, createReadStream, rmSync, writeFileSync, type Stats } from 'node:fs';
import { access, open, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Refusal } from '../../core/refusal';
import type { FileContent } from '../platform';
import { destinationOf, type Destination } from './destination';

/** A draft is named for the machine and the process that write it, so one that was abandoned can be told. */
const DRAFT_PREFIX = `.mbf-${encodeURIComponent(hostname())}-`;
const DRAFT_ENDING = /^(\d+)-\d+\.partial$/;

const PLAIN_CAUSES: Readonly<Record<string, string | undefined>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ENOENT: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EBUSY: 'another program has it open',
};

/** Windows renames over no file that a program has open, and Linux over none that is mounted by itself. */
const HELD_IN_PLACE = ['EPERM', 'EACCES', 'EBUSY'];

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
  let destination: Destination | undefined;
  try {
    destination = await destinationOf(path);
    if (destination.kind === 'file')
      await writeThroughDraft(destination.path, destination.old, content, signal);
    else if (destination.kind === 'device') await writeFile(path, content, { signal });
    else await writeToDescriptor(destination.fd, content, signal);
  } catch (error) {
    signal?.throwIfAborted();
    const isIntact = destination?.kind === 'file' && destination.old;
    throw new Refusal(`Cannot write ${path}: ${causeOf(error)}.${isIntact ? ' The file is as it was.' : ''}`);
  }
}

/** Throws what is no error of the system again. */
function causeOf(error: unknown): string {
  const { code = '', errno } = error as NodeJS.ErrnoException;
  if (errno === undefined) throw error;
  return PLAIN_CAUSES[code] ?? getSystemErrorMap().get(errno)?.[1] ?? code;
}

/** Opening its path anew would empty a file that is being appended to. */
async function writeToDescriptor(fd: number, content: FileContent, signal?: AbortSignal): Promise<void> {
  const chunks = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
  // One chunk at a time, as a producer may fill the same buffer again.
  for await (const chunk of chunks) {
    signal?.throwIfAborted();
    writeFileSync(fd, chunk);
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
  // A folder that can be written but not listed, or another user's draft, is no reason to fail.
  await removeAbandonedDrafts(dirname(path)).catch(causeOf);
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
    // A rename would part the file from its other hard links.
    if ((old?.nlink ?? 1) > 1 || !(await renamed(draft, path))) await copyInPlace(draft, path);
  } finally {
    await rm(draft, { force: true });
    openDrafts.delete(draft);
  }
}

async function renamed(draft: string, path: string): Promise<boolean> {
  try {
    await rename(draft, path);
    return true;
  } catch (error) {
    if (HELD_IN_PLACE.includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}

/** This can fail halfway, and then the draft is all that is whole: it is kept, under a name that nothing removes. */
async function copyInPlace(draft: string, path: string): Promise<void> {
  const handle = await open(path, 'r+');
  try {
    await handle.truncate();
    await writeFile(handle, createReadStream(draft));
    await handle.sync();
  } catch (error) {
    const kept = draft.replace(/\.partial$/, '.whole');
    await rename(draft, kept);
    throw new Refusal(
      `Cannot write ${path}: ${causeOf(error)}. It is damaged, and the new content is in ${kept}.`,
    );
  } finally {
    await handle.close();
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
