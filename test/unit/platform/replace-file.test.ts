import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  closeSync,
  linkSync,
  openSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { rename } from 'node:fs/promises';
import { constants, hostname } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, it, vi } from 'vitest';
import { replaceFile } from '../../../server/src/platform/node/replace-file';
import { scratch } from '../../support/mbf';

vi.mock('node:fs/promises', { spy: true });

let folder, path;
beforeEach(() => {
  folder = mkdtempSync(join(scratch, 'replace'));
  path = join(folder, 'file');
  writeFileSync(path, 'old');
});

const contents = () =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

it('replaces a file, or makes one, from text and bytes', async () => {
  await replaceFile(path, ['é', Uint8Array.of(0x21)]);
  await replaceFile(join(folder, 'new'), '');
  expect(contents()).toEqual({ file: 'é!', new: '' });
});

it.skipIf(process.platform === 'win32')('writes through a link, and keeps the mode', async () => {
  chmodSync(path, 0o640);
  symlinkSync(path, join(folder, 'link'));
  await replaceFile(join(folder, 'link'), 'new');
  expect(contents()).toEqual({ file: 'new', link: 'new' });
  expect([lstatSync(join(folder, 'link')).isSymbolicLink(), statSync(path).mode & 0o777]).toEqual([
    true,
    0o640,
  ]);
});

it('leaves the old file alone when the disk fills', async () => {
  function* content() {
    yield 'half';
    throw Object.assign(new Error(), { code: 'ENOSPC', errno: -constants.errno.ENOSPC });
  }
  await expect(replaceFile(path, content())).rejects.toThrow('the disk is full. The file is as it was.');
  expect(contents()).toEqual({ file: 'old' });
});

it('leaves the old file alone when it is stopped after the last chunk', async () => {
  const stop = new AbortController();
  function* content() {
    yield 'whole';
    stop.abort(new Error('Stopped.'));
  }
  await expect(replaceFile(path, content(), stop.signal)).rejects.toThrow('Stopped.');
  expect(contents()).toEqual({ file: 'old' });
});

it('names the cause when the place is wrong', async () => {
  await expect(replaceFile(folder, 'new')).rejects.toThrow('it is a folder');
  await expect(replaceFile(join(folder, 'no', 'file'), 'new')).rejects.toThrow('its folder does not exist');
});

it('removes the draft of a process that has ended, and not that of one that runs', async () => {
  const draftOf = (pid) => `.mbf-${encodeURIComponent(hostname())}-${pid}-1.partial`;
  for (const pid of [spawnSync(process.execPath, ['-v']).pid, process.ppid])
    writeFileSync(join(folder, draftOf(pid)), '');
  await replaceFile(path, 'new');
  expect(contents()).toEqual({ file: 'new', [draftOf(process.ppid)]: '' });
});

it.skipIf(process.platform === 'win32')('makes the file that a chain of links leads to', async () => {
  symlinkSync('second', join(folder, 'first'));
  symlinkSync('target', join(folder, 'second'));
  await replaceFile(join(folder, 'first'), 'new');
  expect(contents()).toEqual({ file: 'old', first: 'new', second: 'new', target: 'new' });
  expect(lstatSync(join(folder, 'first')).isSymbolicLink()).toBe(true);
});

it('keeps hard links together', async () => {
  linkSync(path, join(folder, 'twin'));
  await replaceFile(path, 'n');
  expect(contents()).toEqual({ file: 'n', twin: 'n' });
});

it.skipIf(process.platform === 'win32')('adds to a descriptor that is open for appending', async () => {
  const fd = openSync(path, 'a');
  await replaceFile(`/dev/fd/${fd}`, [' and', ' new']);
  closeSync(fd);
  expect(contents()).toEqual({ file: 'old and new' });
});

it('writes in place where a rename is refused, as over an open file on Windows', async () => {
  vi.mocked(rename).mockRejectedValueOnce(Object.assign(new Error(), { code: 'EPERM', errno: -1 }));
  await replaceFile(path, 'new');
  expect(contents()).toEqual({ file: 'new' });
});
