import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { gen } from '../../server/src/core/generation/gen';
import { tableFromVector, vectorOf } from '../../server/src/core/truth-table';
import { vectorFrom } from '../support/brute-force';
import { file, MBF, mbf, output, scratch } from '../support/mbf';
import { joinedPairs } from '../support/monotone';

const lines = (...args) => output(args).split('\n').slice(0, -1);
const read = (name) => readFileSync(join(scratch, name), 'utf8');
const drafts = () => readdirSync(scratch).filter((name) => name.endsWith('.partial'));
const start = (...args) => spawn(process.execPath, [MBF, ...args.map(String)], { cwd: scratch });
const M5 = joinedPairs(5);

describe('vectors', () => {
  it.each([0, 1, 2, 3, 4, 5])('of M_%i', (n) => expect(lines('gen', n)).toEqual(joinedPairs(n)));

  it('of M_6 are the joined pairs of M_5', async () => {
    const [printed, wanted] = [createHash('sha1'), createHash('sha1')];
    for await (const chunk of start('gen', 6).stdout) printed.update(chunk);
    const words = M5.map((vector) => parseInt(vector, 2) | 0);
    M5.forEach((g, at) =>
      wanted.update(`${g}${M5.filter((_, h) => (words[at] & ~words[h]) === 0).join(`\n${g}`)}\n`),
    );
    expect(printed.digest('hex')).toBe(wanted.digest('hex'));
  });

  it.each([7, 9])('run from any function of M_%i to any other', (n) => {
    const wanted = [];
    const first = vectorFrom(n, (...x) => x[0] && x[1] && (x[n - 1] || (x[n - 2] && x[n - 3])));
    for (const table of gen(n, tableFromVector(first))) if (wanted.push(vectorOf(table)) === 9000) break;
    expect(lines('gen', n, '--from', first, '--to', wanted.at(-1))).toEqual(wanted);
    expect(lines('gen', n, '--from', first, '--limit', 8765)).toEqual(wanted.slice(0, 8765));
    expect(lines('gen', n, '--from', first, '--to', wanted.at(-1), '--count')).toEqual(['9000']);
  });

  it('resume in M_24, from a file', () => {
    const from = '0'.padEnd(2 ** 24, '1');
    const listed = output(['gen', 24, '--from', `@${file('from.txt', from)}`]);
    expect(listed === `${from}\n1${from.slice(1)}\n`).toBe(true);
  });

  it('end quietly with their reader', async () => {
    const child = start('gen', 7);
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect([stderr, status]).toEqual([[], 0]);
  });
});

it('goes from a rank of M_7 to its function, and back', () => {
  const [vector] = lines('gen', 7, '--start', 1234567890123, '--limit', 1);
  expect(lines('rank', vector)).toEqual(['1234567890123']);
  expect(lines('gen', 7, '--start', 2414682040997)).toEqual(['1'.repeat(128)]);
  expect(lines('gen', 7, '--shard', '999983/1000003', '--count')).toEqual([
    String((2414682040998n * 999983n) / 1000003n - (2414682040998n * 999982n) / 1000003n),
  ]);
});

it.each(['0x37', '0b00110111', '(0,0,1,1, 0,1,1,1)'])('reads the vector %s', (vector) => {
  expect(lines('rank', vector)).toEqual(['12']);
});

it.each([
  [6, 'self-dual', 2646],
  [6, 'essential', 7785062],
  [6, 'inequivalent', 16353],
  [7, 'self-dual', 1422564],
])('counts the functions of M_%i that are %s', (n, kind, count) => {
  expect(lines('gen', n, '--only', kind, '--count')).toEqual([String(count)]);
});

it('counts by walking a part of M_6', () => {
  expect(lines('gen', 6, '--only', 'essential', '--start', 1, '--count')).toEqual(['7785062']);
});

describe('formats', () => {
  it('give definitions that read back as the same functions', () => {
    const { functions } = JSON.parse(
      output(['info', file('m3.mbf', output(['gen', 3, '--format', 'mbf'])), '--json']),
    );
    const records = lines('gen', 3, '--format', 'jsonl').map((line) => JSON.parse(line));
    expect(records).toEqual(
      functions.map(({ name, implicants, implicates, lfmt, llmf }, at) => ({
        rank: Number(name.slice(1)),
        vector: joinedPairs(3)[at],
        implicants: implicants.items,
        implicates: implicates.items,
        lfmt,
        llmf,
      })),
    );
  });

  it('give CSV in which no vector or point reads as a number', () => {
    const { data } = Papa.parse(output(['gen', 3, '--format', 'csv']).trim(), {
      header: true,
      dynamicTyping: true,
    });
    expect(data.map((row) => row.vector)).toEqual(joinedPairs(3).map((vector) => `0b${vector}`));
    expect(data[12]).toEqual({
      rank: 12,
      vector: '0b00110111',
      idnf: 'x2 | x1 & x3',
      icnf: '(x1 | x2) & (x2 | x3)',
      lfmt: '0b010',
      llmf: '0b100',
    });
  });

  it('give shards that join into one CSV file, even when the first is empty', () => {
    const shards = [1, 2, 3, 4].map((index) =>
      output(['gen', 1, '--format', 'csv', '--shard', `${index}/4`]),
    );
    expect(shards.join('')).toBe(output(['gen', 1, '--format', 'csv']));
  });

  it('have no ranks above 7 variables', () => {
    expect(JSON.parse(output(['gen', 8, '--limit', 1, '--format', 'jsonl'])).rank).toBeNull();
    expect(lines('gen', 8, '--limit', 1, '--format', 'mbf')).toEqual(['f0(x1..x8) = 0']);
  });
});

describe.skipIf(process.platform === 'win32')('with a POSIX shell', () => {
  const shell = (script) => {
    mkdirSync(join(scratch, 'bin'), { recursive: true });
    writeFileSync(join(scratch, 'bin', 'mbf'), '#!/bin/sh\nexec "$MBF_NODE" "$MBF_MAIN" "$@"\n', {
      mode: 0o755,
    });
    const PATH = join(scratch, 'bin') + delimiter + process.env.PATH;
    const env = { ...process.env, PATH, HOME: scratch, MBF_NODE: process.execPath, MBF_MAIN: MBF };
    return spawnSync('sh', ['-c', script], { cwd: scratch, env, encoding: 'utf8' });
  };

  it('the GNU parallel recipe of the manual gives the unsharded listing', () => {
    const manual = readFileSync(new URL('../../docs/generation.md', import.meta.url), 'utf8');
    const [recipe, listing, path] = /^seq .*parallel .*?mbf (gen .*) --shard \S+ > (\S+)$/m.exec(manual);
    expect(shell(recipe), 'GNU parallel must be installed').toMatchObject({ status: 0 });
    expect(read(path)).toBe(output(listing.split(' ')));
  });

  it('an export that runs out of room leaves the old file', () => {
    const run = shell(`trap '' XFSZ; ulimit -f 100; mbf gen 6 --output ${file('full.txt', 'old')}`);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(/full\.txt: .*as it was/) });
    expect([read('full.txt'), drafts()]).toEqual(['old', []]);
  });

  it('Ctrl-C during an export leaves the old file', async () => {
    const child = start('gen', 6, '--format', 'csv', '--output', file('stopped.csv', 'old'));
    await expect.poll(drafts, { timeout: 60_000 }).toHaveLength(1);
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([130, null]);
    expect([read('stopped.csv'), drafts()]).toEqual(['old', []]);
  });
});

it('replaces a file with the listing', () => {
  expect(output(['gen', 5, '--output', file('m5 é.txt', 'old')])).toBe('');
  expect(read('m5 é.txt')).toBe(`${M5.join('\n')}\n`);
});

it.each(['mbf', 'csv', 'jsonl'])('exports as %s what it prints', (format) => {
  const listing = ['gen', 6, '--start', 4000000, '--limit', 30000, '--format', format];
  output([...listing, '--output', `part.${format}`]);
  expect(read(`part.${format}`) === output(listing)).toBe(true);
});

it.each([
  ['gen 25', '0 to 24'],
  ['gen -1', '0 to 24'],
  ['gen 2 --from 0110', 'not monotone: it is 1 at 10, and 0 at 11'],
  ['gen 2 --to 011', '3 bits, but the vector of a function of 2 variables has 4'],
  ['gen 2 --from 0121', '"2" as its digit 3'],
  ['gen 2 --from 0111 --to 0001', 'before the start'],
  ['gen 2 --from 0001 --start 1', 'cannot be used with'],
  ['gen 2 --from @absent.txt', 'absent.txt'],
  ['gen 3 --start 20', '0 to 19'],
  ['gen 3 --start 99999999999999999999999', '0 to 19'],
  ['gen 3 --shard 0/2', 'I from 1 to K'],
  ['gen 3 --shard 3/2', 'I from 1 to K'],
  ['gen 3 --only odd', 'self-dual, essential, inequivalent'],
  ['gen 3 --output no/such.txt', 'folder does not exist'],
  ['gen 8 --start 0', '0 to 7'],
  ['gen 8 --shard 1/2', '0 to 7'],
  ['gen 8 --count', '--limit'],
  ['rank 011', 'power of two'],
  ['rank 10', 'not monotone'],
  [`rank 0x${'0'.repeat(64)}`, '0 to 7'],
])('refuses mbf %s', (call, cause) => {
  expect(mbf(call.split(' '))).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
