import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { readCodeCache, writeCodeCache } from '../../../server/src/platform/node/code-cache';
import { file, scratch } from '../../support/mbf';

const [SOURCE, DATA] = [Buffer.from('1 + 2'), Buffer.from('compiled')];

function written(folder) {
  const path = join(scratch, folder, 'code.bin');
  writeCodeCache(path, SOURCE, () => DATA);
  return path;
}

test('the data comes back for its source, and for no other', () => {
  const path = written('whole');
  expect(readCodeCache(path, SOURCE)).toEqual(DATA);
  for (const other of ['1 + 3', '+ 2', '1 + 2 + 3'])
    expect(readCodeCache(path, Buffer.from(other))).toBeUndefined();
  expect(readdirSync(join(scratch, 'whole'))).toEqual(['code.bin']);
});

test('a file with any byte changed, or cut off anywhere, is not used', () => {
  const path = written('damaged');
  const whole = readFileSync(path);
  for (const [at, byte] of whole.entries()) {
    for (const damaged of [whole.with(at, byte ^ 1), whole.subarray(0, at)]) {
      writeFileSync(path, damaged);
      expect(readCodeCache(path, SOURCE)).toBeUndefined();
    }
  }
});

test('where no file can be written, no data is made', () => {
  const [path, makeData] = [join(scratch, file('no folder', ''), 'code.bin'), vi.fn()];
  writeCodeCache(path, SOURCE, makeData);
  expect(makeData).not.toHaveBeenCalled();
  expect(readCodeCache(path, SOURCE)).toBeUndefined();
});

test('a failure that is not the system’s is not hidden', () => {
  const makeData = () => JSON.parse('{');
  expect(() => writeCodeCache(join(scratch, 'faulty.bin'), SOURCE, makeData)).toThrow(SyntaxError);
});
