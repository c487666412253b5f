// The short cuts that a short run takes change no result.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../../scripts/warm-up-samples.mjs';
import { file, mbf, MBF, output, scratch } from '../support/mbf';

const LONG_COMMENT = `\n# ${'-'.repeat(10_000)}\n`;
const [SHORT, LONG] = [file('short.mbf', 'f = y | x z'), file('long.mbf', `f = y | x z${LONG_COMMENT}`)];
const node = (...args) => execFileSync(process.execPath, args, { cwd: scratch, encoding: 'utf8' });

describe('the code cache', () => {
  function installed(name) {
    const folder = join(scratch, name);
    cpSync(dirname(MBF), folder, { recursive: true, filter: (path) => !/(\.map|views|browser)$/.test(path) });
    const root = join(folder, 'code-cache');
    const caches = ['command-info.bin', 'server-report.bin'].map((cache) =>
      join(
        root,
        readdirSync(root).find((release) => release.startsWith(process.versions.v8))!,
        cache,
      ),
    );
    // The long file takes a thread, so the run reads both caches.
    const info = (...flags) => node(...flags, join(folder, 'mbf.cjs'), 'info', LONG);
    const stamps = () => caches.map((path) => statSync(path).mtimeMs);
    return { folder, root, caches, info, stamps };
  }
  const expected = output(['info', SHORT]);

  test('of the build is taken as it is', () => {
    const { info, stamps } = installed('built');
    const before = stamps();
    expect(info()).toBe(expected);
    expect(stamps()).toEqual(before);
  });

  test.each([
    ['missing', (path) => rmSync(path)],
    ['empty', (path) => writeFileSync(path, '')],
    ['damaged', (path) => writeFileSync(path, readFileSync(path).fill(0xff, 5000, 50_000))],
  ])('is written anew, once, if it is %s', (name, spoil) => {
    const { caches, info, stamps } = installed(name);
    caches.forEach(spoil);
    expect(info()).toBe(expected);
    for (const path of caches) expect(readFileSync(path).includes(Buffer.alloc(40_000, 0xff))).toBe(false);
    for (const path of caches) expect(statSync(path).size).toBeGreaterThan(0);
    const before = stamps();
    expect(info()).toBe(expected);
    expect(stamps()).toEqual(before);
  });

  test('is not taken for a changed script of the same length', () => {
    const { folder, info } = installed('changed');
    const script = join(folder, 'command.js');
    writeFileSync(script, readFileSync(script, 'utf8').replaceAll('true point', 'TRUE POINT'));
    expect(info()).toBe(expected.replace('true point', 'TRUE POINT'));
  });

  test('may be one that V8 refuses', () => {
    const { info, stamps } = installed('refused');
    const before = stamps();
    expect(info('--no-opt')).toBe(expected);
    expect(stamps()[0]).not.toBe(before[0]);
  });

  test('is not kept for the language server', () => {
    const { folder, root } = installed('server');
    rmSync(root, { recursive: true });
    const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'shutdown' });
    const input = `Content-Length: ${request.length}\r\n\r\n${request}`;
    const { stderr } = spawnSync(process.execPath, [join(folder, 'mbf.cjs'), 'lsp', '--stdio'], { input });
    expect([String(stderr), existsSync(root)]).toEqual(['', false]);
  });

  test('may be impossible to write', () => {
    const { root, info } = installed('unwritable');
    // Permissions would not stop root.
    rmSync(root, { recursive: true });
    writeFileSync(root, '');
    expect(info()).toBe(expected);
  });
});

test('dist/mbf.mjs is the same command', () => {
  expect(node(join(dirname(MBF), 'mbf.mjs'), 'info', LONG)).toBe(output(['info', SHORT]));
});

test.each(['check', 'info', 'primes', 'probability', 'gen', 'lsp'])(
  '%s is the same when it loads alone',
  (name) => {
    expect(output([name, '--help'])).toBe(output(['help', name]));
  },
);

test.each([
  ['a function that is not monotone', 'f = x !y\ng = x | y\nassert f == g'],
  ['a mistake', 'f = x |\ng = atleast(2, a, b, c)'],
  ['a partial function', 'f(x, y) = 0?-1'],
])('the report on %s is the same with a thread and without', (_, text) => {
  for (const args of [['info', '--json'], ['info'], ['check']]) {
    const run = (input) => mbf([...args, '-'], { input });
    expect(run(`${text}\n`)).toEqual(run(text + LONG_COMMENT));
  }
});

test.skipIf(process.platform === 'win32').each([
  ['info', SHORT],
  ['probability', file('tree.xml', SAMPLES['tree.xml'])],
  ['primes', file('edges.dat', '1 2\n2 3\n')],
])('mbf %s on a small file starts no thread and no stream', (...args) => {
  const probe = file(
    'probe.cjs',
    "process.on('exit', () => require('fs').writeFileSync('loaded.txt', process.moduleLoadList.join('\\n')));",
  );
  node('--require', join(scratch, probe), MBF, ...args);
  const loaded = readFileSync(join(scratch, 'loaded.txt'), 'utf8');
  expect(loaded).toMatch(/ fs$/m);
  expect(loaded).not.toMatch(/ (?:worker_threads|child_process|stream)$/m);
});
