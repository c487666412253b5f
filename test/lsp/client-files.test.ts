// A request may name a file by its URI, which the server then reaches through the client.
import { expect, test } from 'vitest';
import { ResponseError } from 'vscode-languageserver/node';
import { startServer } from '../support/lsp';

/** A server whose client holds `files`, as texts by their URIs. */
async function serverWith(files) {
  const server = await startServer();
  const { connection } = server;
  connection.onRequest('mbf/file/list', ({ uri }) =>
    Object.keys(files).filter((file) => file.startsWith(uri)),
  );
  connection.onRequest('mbf/file/read', ({ uri }) =>
    uri in files ? { base64: Buffer.from(files[uri]).toString('base64') } : null,
  );
  connection.onRequest('mbf/file/write', ({ uri, base64 }) => {
    if (uri.startsWith('locked:')) return new ResponseError(1, 'It is read-only.');
    files[uri] = Buffer.from(base64, 'base64').toString();
    return null;
  });
  return server;
}

test('an export is written whole, and one that is too large or is refused says so', async () => {
  const files = {};
  const server = await serverWith(files);
  const list = (n, path) =>
    server.request('mbf/generate/export', { selection: { n }, format: 'vector', path });
  expect(await list(5, 'memory:/list')).toBe(7581);
  const whole = files['memory:/list'];
  expect(new Set(whole.match(/^[01]{32}$/gm)).size).toBe(7581);

  await expect(list(6, 'memory:/list')).rejects.toThrow(/^Cannot write memory:\/list.*64 MB/);
  expect(files['memory:/list']).toBe(whole);
  await expect(list(1, 'locked:/a%20b')).rejects.toThrow('Cannot write locked:/a b. It is read-only.');
  expect(server.logged).toEqual([]);
});

test('answers that are sent at once all reach a journal, in order, after its torn line is dropped', async () => {
  const subject = { variables: ['é', 'b'], question: 'So?' };
  const header = `${JSON.stringify({ format: 'mbf-journal', version: 1, ...subject })}\n`;
  const journal = 'memory:/journals/one';
  const files = { [journal]: `${header}{"poi` };
  const server = await serverWith(files);
  const entries = [{ point: '01', value: 0 }, { undo: '01' }, { point: '10', value: 1 }];
  await Promise.all(
    entries.map((entry) => server.request('mbf/inquiry', { subject, strategy: 'auto', journal, entry })),
  );
  expect(files[journal]).toBe(header + entries.map((entry) => `${JSON.stringify(entry)}\n`).join(''));
  expect(await server.request('mbf/journals', { folder: 'memory:/journals' })).toEqual([
    { journal, subject, answers: 1 },
  ]);
});
