// The built language server, over a real connection.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { createMessageConnection, ProgressType } from 'vscode-languageserver/node';
import { CAPABILITIES } from './capabilities';

const MBF = fileURLToPath(new URL('../../dist/mbf.mjs', import.meta.url));

/**
 * Starts a server that is ended with the test. `settings` is the `mbf` section, `env` adds to the environment,
 * and `beforeInitialize` gets the bare connection.
 */
export async function startServer({
  settings = {},
  env = {},
  capabilities: offered = CAPABILITIES,
  nodeOptions = [],
  program = MBF,
  beforeInitialize = undefined,
} = {}) {
  const child = spawn(process.execPath, [...nodeOptions, program, 'lsp', '--stdio'], {
    env: { ...process.env, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const exited = once(child, 'exit').then(() => connection.dispose());
  onTestFinished(() => (child.kill(), exited));

  const published = new Map();
  connection.onNotification('textDocument/publishDiagnostics', (params) => published.set(params.uri, params));
  const [logged, asked] = [[], []];
  connection.onNotification('window/logMessage', ({ message }) => logged.push(message));
  connection.onRequest((method, params) => {
    asked.push({ method, params });
    return method === 'workspace/configuration' ? [settings] : null;
  });
  connection.listen();
  await beforeInitialize?.(connection);
  const { capabilities } = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities: offered,
  });
  await connection.sendNotification('initialized', {});

  let jobs = 0;
  let documents = 0;
  return {
    process: child,
    connection,
    capabilities,
    /** What the server wrote to the log, and the requests that it sent. */
    logged,
    asked,

    /** A custom request. `token` is a CancellationToken. */
    request(method, params, { onProgress, token } = {}) {
      const progressToken = onProgress && `job${++jobs}`;
      if (onProgress) connection.onProgress(new ProgressType(), progressToken, onProgress);
      return connection.sendRequest(method, { ...params, progressToken }, ...(token ? [token] : []));
    },

    open(text, uri = `untitled:${++documents}.mbf`) {
      let version = 1;
      const notify = (method, params) => connection.sendNotification(`textDocument/${method}`, params);
      notify('didOpen', { textDocument: { uri, languageId: 'mbf', version, text } });
      return {
        uri,
        replace: (text) =>
          notify('didChange', { textDocument: { uri, version: ++version }, contentChanges: [{ text }] }),
        close: () => notify('didClose', { textDocument: { uri } }),
        request: (method, params) =>
          connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params }),
        /** The latest diagnostics of the current text, if any have come: use with `expect.poll`. */
        diagnostics: () =>
          (published.get(uri)?.version ?? version) === version ? published.get(uri)?.diagnostics : undefined,
      };
    },
  };
}
