import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { disjointPairs } from '../support/hard-functions';
import { startServer } from '../support/lsp';
import { scratch } from '../support/mbf';

const snapshot = (text) => ({ label: 'f', text });

function oldFile() {
  const path = join(mkdtempSync(join(scratch, 'export')), 'out.txt');
  writeFileSync(path, 'old');
  return path;
}

const expectUntouched = (path) =>
  expect([readdirSync(dirname(path)), readFileSync(path, 'utf8')]).toEqual([['out.txt'], 'old']);

test('an import decodes the file, and keeps what has no error', async () => {
  const server = await startServer();
  const base64 = Buffer.from('é, b & c\nb, c |\n', 'latin1').toString('base64');
  expect(await server.request('mbf/import', { base64, format: 'bnet' })).toEqual({
    text: expect.stringMatching(/^# Import error: Expected.*\n\né = b ∧ c\n$/),
    problems: [{ position: { line: 1, character: 6 }, isError: true, message: expect.any(String) }],
  });
  expect(await server.request('mbf/import', { base64, format: 'open-psa' })).toMatchObject({ text: null });
});

test('an export replaces the file, with progress', async () => {
  const server = await startServer();
  const path = oldFile();
  const reports = [];
  const params = { function: snapshot(disjointPairs(16)), format: 'dimacs', path };
  await server.request('mbf/export', params, { onProgress: (progress) => reports.push(progress) });
  const clauses = readFileSync(path, 'utf8').match(/^\d.* 0$/gm);
  expect(new Set(clauses).size).toBe(2 ** 16);
  expect(reports.length).toBeGreaterThan(1);
  expect(reports.at(-1)).toEqual({ written: 2 ** 16 + 33, size: '65536' });
});

test('an export that is stopped or refused leaves the file, and the next one works', async () => {
  const server = await startServer();
  const path = oldFile();
  const stop = new CancellationTokenSource();
  const endless = { function: snapshot(disjointPairs(50)), format: 'dimacs', path };
  const stopped = server.request('mbf/export', endless, {
    token: stop.token,
    onProgress: () => stop.cancel(),
  });
  await expect(stopped).rejects.toThrow('Stopped');
  expectUntouched(path);
  await expect(server.request('mbf/export', { ...endless, format: 'csv' })).rejects.toThrow('24 variables');
  expectUntouched(path);
  await server.request('mbf/export', { function: snapshot('x1 | x2'), format: 'dat', path });
  expect(readFileSync(path, 'utf8')).toBe('1\n2\n');
});

test.skipIf(!existsSync('/dev/full'))('a full disk is named', async () => {
  const server = await startServer();
  const params = { function: snapshot('a | b'), format: 'pla', path: '/dev/full' };
  await expect(server.request('mbf/export', params)).rejects.toThrow('the disk is full');
});

test('LaTeX comes as text', async () => {
  const server = await startServer();
  expect(await server.request('mbf/latex', { function: snapshot('g(x, y, z) = 00110111') })).toBe(
    'g(x, y, z) = y \\vee x z',
  );
});
