import { createConnection, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { conversionHandlers } from './features/requests/conversion';
import { enumerationHandlers } from './features/requests/enumeration';
import { identificationHandlers } from './features/requests/identification';
import { inspectionHandlers } from './features/requests/inspection';
import { serveRequests } from './features/requests/serve';

/** Speaks LSP over the transport that the process's arguments name. */
export function startServer(): void {
  const connection = createConnection();
  connection.onInitialize(() => ({ capabilities: { textDocumentSync: TextDocumentSyncKind.Incremental } }));
  serveRequests(
    connection,
    { ...conversionHandlers, ...enumerationHandlers, ...identificationHandlers, ...inspectionHandlers },
    () => 'unicode',
  );
  connection.listen();
}
