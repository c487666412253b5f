import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { vectorFrom } from '../support/brute-force';
import { startServer } from '../support/lsp';
import { file, scratch } from '../support/mbf';

const page = (server, scope, index, count) => server.request('mbf/generate/page', { scope, index, count });
const drafts = () => readdirSync(scratch).filter((name) => name.endsWith('.partial'));

/** Stops a request at its first progress. */
function stopEarly(server, method, params) {
  const stop = new CancellationTokenSource();
  return server.request(method, params, { token: stop.token, onProgress: () => stop.cancel() });
}

it('gives a page, cut at the end, in the notation of the settings', async () => {
  const server = await startServer({ settings: { notation: 'ascii' } });
  await expect
    .poll(() => page(server, { n: 2 }, 4, 10), { timeout: 60_000 })
    .toEqual({
      index: 4,
      total: 6,
      rows: [
        {
          rank: 4,
          vector: '0111',
          vectorParts: ['0111'],
          idnf: 'x1 | x2',
          icnf: 'x1 | x2',
          lfmt: '01',
          llmf: '00',
        },
        { rank: 5, vector: '1111', vectorParts: ['1111'], idnf: '1', icnf: '1', lfmt: '00', llmf: null },
      ],
    });
  expect(await page(server, { n: 2 }, 6, 10)).toEqual({ index: 6, total: 6, rows: [] });
});

it('finds a function, or the next of its kind', async () => {
  const server = await startServer();
  const find = (target) => server.request('mbf/generate/find', target);
  expect(await find({ n: 7, start: 1e12 })).toEqual({ scope: { n: 7 }, index: 1e12 });
  const place = await find({ n: 3, only: 'self-dual', from: '00010001' });
  expect(await server.request('mbf/generate/function', place)).toEqual({
    name: 'f9',
    vector: '00010111',
    definition: 'f9(x1, x2, x3) = x1 x2 ∨ x1 x3 ∨ x2 x3',
  });
  await expect(find({ n: 3, start: 20 })).rejects.toThrow('0 to 19');
  await expect(page(server, { n: 25 }, 0, 1)).rejects.toThrow('0 to 24');
});

it('cuts the long vectors and forms of a row, but not those of the function', async () => {
  const server = await startServer();
  const from = vectorFrom(12, (...x) => x.filter(Boolean).length >= 6);
  const { scope } = await server.request('mbf/generate/find', { n: 12, from });
  const { rows, total } = await page(server, scope, 0, 1);
  expect([total, rows[0].rank, rows[0].vector]).toEqual([null, null, `…${from.slice(-128)}`]);
  expect(rows[0].idnf).toMatch(/^x1 x2 x3 x4 x5 x6 ∨ .* ∨ … \(924 in all\)$/);
  const { vector, definition } = await server.request('mbf/generate/function', { scope, index: 0 });
  expect([vector, definition.split('∨').length]).toEqual([from, 924]);
});

it('stops an export and a count that run together, keeps the file, and goes on', async () => {
  const server = await startServer();
  const path = join(scratch, file('kept.csv', 'old'));
  const jobs = await Promise.allSettled([
    stopEarly(server, 'mbf/generate/export', { selection: { n: 6 }, format: 'csv', path }),
    stopEarly(server, 'mbf/count', { n: 8 }),
  ]);
  expect(jobs.map((job) => job.reason?.message)).toEqual(['Stopped.', 'Stopped.']);
  expect([readFileSync(path, 'utf8'), drafts()]).toEqual(['old', []]);

  expect(await server.request('mbf/generate/export', { selection: { n: 1 }, format: 'vector', path })).toBe(
    3,
  );
  expect(readFileSync(path, 'utf8')).toBe('00\n01\n11\n');
  expect(await server.request('mbf/count', { n: 6 })).toMatchObject({ value: '7828354' });
});

it('keeps the file when the worker of an export runs out of memory', async () => {
  // The lines are in the kernel's memory, here of 4 MB at most.
  const server = await startServer({ nodeOptions: ['--wasm-max-mem-pages=64'] });
  const path = join(scratch, file('kept.jsonl', 'old'));
  const from = vectorFrom(19, (...x) => x.filter(Boolean).length >= 10);
  const order = { selection: { n: 19, from, limit: 3 }, format: 'jsonl', path };
  await expect(server.request('mbf/generate/export', order)).rejects.toThrow('out of memory');
  expect([readFileSync(path, 'utf8'), drafts()]).toEqual(['old', []]);
});
