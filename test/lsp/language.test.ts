import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { randomDnf } from '../support/hard-functions';
import { startServer } from '../support/lsp';
import { scratch } from '../support/mbf';

const WAIT = { timeout: 120_000 };
const at = (line, character) => ({ position: { line, character } });
const codes = (document) => document.diagnostics()?.map(({ code }) => code);
const hover = async (document, line, character) =>
  (await document.request('hover', at(line, character)))?.contents.value;

const HOPELESS = randomDnf(300, 3000, 6);

test('diagnostics follow edits, and go with their document', async () => {
  const server = await startServer();
  const [first, second] = [
    server.open('f("𝑥") = "𝑥" | valve'),
    server.open('f = 10', 'file:///a%20b/%C3%A9.mbf'),
  ];
  await expect
    .poll(first.diagnostics, WAIT)
    .toMatchObject([{ code: 'unknown-name', range: { start: { character: 17 } } }]);
  await expect.poll(() => codes(second), WAIT).toEqual(['not-monotone']);
  first.replace('f = 01');
  second.close();
  await expect.poll(() => [codes(first), codes(second)], WAIT).toEqual([[], []]);
});

test('large functions are checked, hovered and mended in workers', async () => {
  const server = await startServer();
  const document = server.open(
    'f(x1..x40) = x1 x2 | x1 x2 !x40 | x3 !x4\ng = atleast(20, x1..x40)\nassert g <= f',
  );
  await expect
    .poll(() => codes(document), WAIT)
    .toEqual(['not-monotone', 'redundant-term', 'assertion-failed']);
  await expect.poll(() => hover(document, 1, 0), WAIT).toContain('137,846,528,820 prime implicants');
  await expect.poll(() => hover(document, 0, 22), WAIT).toContain('absorbed by x1 x2');
  const range = { start: at(0, 0).position, end: at(0, 0).position };
  const fixes = async () =>
    JSON.stringify(
      await document.request('codeAction', { range, context: { diagnostics: [], only: ['quickfix'] } }),
    );
  await expect.poll(fixes, WAIT).toContain('x3 ∨ x1 x2');
});

test('a hopeless function shows what is known, and the rest of the file stays live', async () => {
  const server = await startServer();
  const document = server.open(`hard(x1..x300) = ${HOPELESS}\neasy = a | b c`);
  const known = await hover(document, 0, 0);
  expect(known).toMatch(/ICNF = \? +# not known yet/);
  expect(known).toContain('Go on in the Inspector');
  await expect.poll(() => hover(document, 1, 0), WAIT).toContain('a ∨ b c');
  await expect.poll(() => hover(document, 0, 0), WAIT).toMatch(/# [\d,]+ prime implicants/);
  document.replace('f = 0110');
  await expect.poll(() => codes(document), WAIT).toEqual(['not-monotone']);
});

test('a worker that runs out of memory leaves its function undecided, and the next edit is checked', async () => {
  const server = await startServer({ env: { MBF_WORKER_HEAP_MB: '16' } });
  const document = server.open(`f(x1..x300) = !x1 & (${Array(40).fill(HOPELESS).join(' xor ')})`);
  await expect.poll(() => codes(document), WAIT).toContain('undecided');
  document.replace('f(x1..x40) = !x40');
  await expect.poll(() => codes(document), WAIT).toEqual(['not-monotone']);
});

test('settings reach the diagnostics and the hover', async () => {
  const server = await startServer({ settings: { notation: 'ascii', notMonotoneSeverity: 'warning' } });
  const document = server.open('f = a | !b');
  await expect.poll(document.diagnostics, WAIT).toMatchObject([{ severity: 2 }]);
  await expect.poll(() => hover(document, 0, 0), WAIT).toContain('a | !b');
});

test('a refused rename is an error with its reason, and the server goes on', async () => {
  const server = await startServer();
  const document = server.open('f = a\ng = b');
  await expect(document.request('rename', { ...at(0, 0), newName: 'g' })).rejects.toThrow(/already in use/);
  expect(await document.request('documentSymbol', {})).toHaveLength(2);
});

test('functions are listed, and taken by place or by name', async () => {
  const server = await startServer();
  const { uri } = server.open('f = g |\n  b\n\ng = a\nbroken = (\nassert f == g');
  expect(await server.request('mbf/functions', { uri })).toEqual([
    { label: 'f', variableCount: 2, ...at(0, 0) },
    { label: 'g', variableCount: 1, ...at(3, 0) },
  ]);
  const labels = await Promise.all(
    [at(1, 0), at(2, 0), at(4, 0), at(5, 12), { name: 'f' }].map(
      async (where) => (await server.request('mbf/snapshot', { uri, ...where }))?.label,
    ),
  );
  expect(labels).toEqual(['f', undefined, undefined, 'g', 'f']);
});

test('a worker that crashes is told from a time-out, and logged with its stack', async () => {
  cpSync('dist', join(scratch, 'broken'), { recursive: true });
  writeFileSync(join(scratch, 'broken', 'thread.cjs'), 'function faulty() { null.field; }\nfaulty();');
  const server = await startServer({ program: join(scratch, 'broken', 'mbf.mjs') });
  const document = server.open('f(x1..x40) = x1 !x40');
  await expect
    .poll(document.diagnostics, WAIT)
    .toMatchObject([{ message: expect.stringMatching(/not checked. MBF failed.*null/) }]);
  await expect.poll(() => hover(document, 0, 0), WAIT).toContain('MBF failed');
  expect(server.logged.map((line) => /^(\w+) [^]*at faulty/.exec(line)?.[1]).slice(0, 2)).toEqual([
    'Checking',
    'Finding',
  ]);
});

test('a long file is renamed and refactored in a worker', async () => {
  const server = await startServer();
  const document = server.open(`f = a | b\n${'# a line of comment\n'.repeat(5000)}g = f`);
  const { changes } = await document.request('rename', { ...at(0, 0), newName: 'h' });
  expect(changes[document.uri].map(({ range }) => range.start.line)).toEqual([0, 5001]);
  await expect(document.request('rename', { ...at(0, 0), newName: 'g' })).rejects.toThrow(/already in use/);
  expect(server.logged).toEqual([]);
});
