import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { file, mbf, output, scratch } from '../support/mbf';

const info = (args, options = {}) => JSON.parse(mbf(['info', '--json', ...args], options).stdout);

test('check gives places, goes on past a missing file, and ends with the worst status', () => {
  const [good, bad] = [file('good.mbf', 'f = 01'), file('bad.mbf', '\r\ng = 0110')];
  expect(mbf(['check', good])).toMatchObject({ status: 0, stdout: '' });
  expect(mbf(['check', bad, good])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^bad\.mbf:2:8: error: .* \[not-monotone\]\n$/),
  });
  expect(mbf(['check', 'absent.mbf', bad])).toEqual({
    status: 2,
    stdout: expect.stringContaining('bad.mbf:2:8'),
    stderr: 'mbf: Cannot read absent.mbf: no such file or directory.\n',
  });
});

test('info --json has the documented shape', () => {
  expect(info(['-'], { input: 'f(x, y, z) = y | xz\nbroken = (' })).toEqual({
    diagnostics: [{ line: 2, column: 10, severity: 'error', code: 'syntax', message: expect.any(String) }],
    functions: [
      {
        name: 'f',
        variables: ['x', 'y', 'z'],
        partial: false,
        monotone: true,
        witness: null,
        implicants: { count: '2', items: [['y'], ['x', 'z']] },
        implicates: {
          count: '2',
          items: [
            ['x', 'y'],
            ['y', 'z'],
          ],
        },
        lfmt: '010',
        llmf: '100',
        properties: {
          signs: { x: '+', y: '+', z: '+' },
          essential: ['x', 'y', 'z'],
          selfDual: false,
          regular: true,
          threshold: { quota: '2', weights: ['1', '2', '1'] },
          truePoints: '5',
          openPoints: null,
          fits: null,
        },
      },
    ],
  });
});

test('info takes a name and a limit, and names the candidates for a wrong name', () => {
  const two = file('two.mbf', 'f = a !b\ng = a | b');
  expect(info([two, '--name', 'g', '--limit', 1]).functions).toMatchObject([
    { implicants: { count: '2', items: [['a']] } },
  ]);
  expect(info([two]).functions[0]).toMatchObject({
    witness: { lower: '10', upper: '11' },
    implicants: { items: [['a', '!b']] },
    lfmt: null,
  });
  expect(mbf(['info', two, '--name', 'h'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('f, g'),
  });
});

test('a file past the size limit is refused by name', () => {
  truncateSync(join(scratch, file('huge.mbf', '')), 65 * 2 ** 20);
  expect(info(['huge.mbf']).diagnostics).toMatchObject([
    { code: 'limit', message: expect.stringContaining('64 MB') },
  ]);
  expect(mbf(['primes', 'huge.mbf']).status).toBe(1);
});

test('primes lists, bounds and counts, whether the function is monotone or not', () => {
  const lines = (...args) =>
    output(['primes', '-', ...args], { input: 'g = a !b\nf = g | "c d"' })
      .trim()
      .split('\n')
      .sort();
  expect(lines()).toEqual(['"c d"', 'a !b']);
  expect(lines('--max-size', 1)).toEqual(['"c d"']);
  expect(lines('--name', 'g', '--implicates')).toEqual(['!b', 'a']);
  expect(lines('--count')).toEqual(['2']);
  expect(mbf(['primes', '-'], { input: 'f = a\ng = b' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--name: f, g'),
  });
  expect(mbf(['primes', '-'], { input: 'f = a |' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('-:1:7: error'),
  });
});

test('primes takes a function too wide for the main thread', () => {
  const input = 'f = atleast(9999, x1..x10000)';
  expect(output(['primes', '-', '--implicates', '--count'], { input })).toBe('49995000\n');
  expect(output(['primes', '-'], { input: 'f = x1 x9999' })).toBe('x1 x9999\n');
});

test.each([
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replace('’', '\x92'), 'latin1')],
])('fmt --write keeps %s, line ends, and what it cannot parse', (_, save) => {
  const name = file('messy.mbf', save('f=é’|é # why\r\ng=(  a'));
  expect(mbf(['fmt', '--check', name]).stdout).toBe('messy.mbf is not formatted.\n');
  expect(mbf(['fmt', '--write', name])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('messy.mbf:2:3'),
  });
  expect(readFileSync(join(scratch, name))).toEqual(save('f = é’ | é # why\r\ng=(  a\r\n'));
});

test('a wrong call ends with status 2', () => {
  const calls = [
    [],
    ['frobnicate'],
    ['info'],
    ['info', '-', '--limit', 'x'],
    ['lsp'],
    ['fmt', '-', '--write'],
    ['fmt', 'a.xml'],
  ];
  expect(calls.map((args) => mbf(args, { input: '' }).status)).toEqual(calls.map(() => 2));
  expect(output(['--version']).trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});
