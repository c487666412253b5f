import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startServer } from '../support/lsp';
import { scratch } from '../support/mbf';

const snapshot = (text) => ({ label: 'f', text });
const base64 = (text) => Buffer.from(text).toString('base64');

test('mbf/minimize tells which primes are essential, chosen and unused', async () => {
  const server = await startServer();
  const roles = async (text, wish = {}) => {
    const params = { function: snapshot(text), form: 'implicants', ...wish };
    return (await server.request('mbf/minimize', params)).primes.map(({ role, text }) => `${role} ${text}`);
  };
  const choice = 'f = a b | !a c';
  expect(await roles(choice)).toEqual(['essential a b', 'essential ¬a c', 'unused b c']);
  expect(await roles(choice, { form: 'implicates' })).toHaveLength(3);
  expect((await roles('f(a, b, c) = Σm(0, 1, 2, 5, 6, 7)')).map((role) => role[0]).join('')).toBe('cccuuu');
  await expect(roles(choice, { monotone: true })).rejects.toThrow(/true at/);
});

test('the Inspector gets the open points of a partial function', async () => {
  const server = await startServer();
  const { uri } = server.open('f(a, b) = 0-11');
  const f = await server.request('mbf/snapshot', { uri, name: 'f' });
  expect(f.partialOver).toEqual(['a', 'b']);
  expect(await server.request('mbf/inspect', { function: f })).toMatchObject({
    isPartial: true,
    witness: null,
    pictures: { vector: '0?11', minTrue: [2], maxFalse: [0] },
  });
});

test('mbf/dataColumns and mbf/fit read a table, and place its errors', async () => {
  const server = await startServer();
  const table = { base64: base64('who,a,b,y\nAda,1,0,1\nBen,0,1,0\nCy,0,0,0\n') };
  expect(await server.request('mbf/dataColumns', table)).toEqual({ columns: ['a', 'b', 'y'], problems: [] });
  expect((await server.request('mbf/fit', { ...table, ignore: ['b'] })).text).toContain('y(a) = a');
  expect(await server.request('mbf/fit', { base64: base64('a,y\n1,1\n0,0\n2,1\n') })).toMatchObject({
    text: null,
    problems: [{ isError: true, position: { line: 3, character: 0 } }],
  });
});

test('a journal starts from a partial function once, gives it back, and takes no contradiction', async () => {
  const server = await startServer();
  const subject = { variables: ['a', 'b'], question: 'Is it?' };
  const run = { subject, journal: join(scratch, 'start.jsonl'), strategy: 'auto' };
  const start = (text) => server.request('mbf/startFrom', { ...run, from: snapshot(text) });
  await start('f(a, b) = 0-11');
  await start('f(a, b) = 0-11');
  await expect(start('f(a, b) = --0-')).rejects.toThrow(/10/);
  expect(await server.request('mbf/inquiry', run)).toMatchObject({ queries: 2, next: '01', witness: null });

  const [saved] = await server.request('mbf/inquiryDefinitions', { ...run, asPartial: true });
  const { pictures } = await server.request('mbf/inspect', { function: snapshot(saved) });
  expect(pictures.vector).toBe('0?11');
});
