import {
  TextDocuments,
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Context } from './context';
import { diagnostics } from './diagnostics';
import { OpenDocument } from './open-document';
import { readSettings } from './settings';

/** The client's open documents and settings. It keeps their diagnostics published. */
export class Workspace {
  settings = readSettings(undefined);
  client: ClientCapabilities = {};
  private hasCommands = true;
  private readonly open = new Map<string, OpenDocument>();

  constructor(private readonly connection: Connection) {
    const documents = new TextDocuments(TextDocument);
    documents.onDidOpen(({ document }) => {
      this.open.get(document.uri)?.close();
      this.open.set(document.uri, new OpenDocument(document, () => this.publish(document.uri)));
    });
    documents.onDidChangeContent(({ document }) => this.open.get(document.uri)?.edited());
    documents.onDidClose(({ document: { uri } }) => {
      this.open.get(uri)?.close();
      this.open.delete(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    documents.listen(connection);
    connection.onInitialized(() => void this.configure(undefined));
    connection.onDidChangeConfiguration(
      ({ settings }) => void this.configure((settings as { mbf?: unknown } | null)?.mbf),
    );
  }

  initialize({ capabilities, initializationOptions }: InitializeParams): void {
    this.client = capabilities;
    this.hasCommands =
      (initializationOptions as { commands?: unknown } | null | undefined)?.commands !== false;
  }

  /** Undefined for a document that is not open. */
  contextOf(uri: string, signal = new AbortController().signal): Context | undefined {
    const open = this.open.get(uri);
    if (!open) return undefined;
    const { settings, hasCommands } = this;
    return {
      uri,
      version: open.document.version,
      revision: open.revision,
      examiner: open.examiner,
      settings,
      hasCommands,
      signal,
    };
  }

  /** This runs on a timer, where a failure would end the server. */
  private publish(uri: string): void {
    try {
      const context = this.contextOf(uri);
      if (context)
        void this.connection.sendDiagnostics({
          uri,
          version: context.version,
          diagnostics: diagnostics(context),
        });
    } catch (error) {
      this.connection.console.error(`Checking ${uri} failed: ${String(error)}`);
    }
  }

  /** A client that cannot be asked for the settings sends them along. */
  private async configure(sent: unknown): Promise<void> {
    const { connection } = this;
    const { configuration, codeLens, inlayHint } = this.client.workspace ?? {};
    const section: unknown = configuration
      ? await connection.workspace.getConfiguration('mbf').catch(() => sent)
      : sent;
    this.settings = readSettings(section);
    for (const uri of this.open.keys()) this.publish(uri);
    await Promise.allSettled([
      codeLens?.refreshSupport && connection.sendRequest('workspace/codeLens/refresh'),
      inlayHint?.refreshSupport && connection.languages.inlayHint.refresh(),
    ]);
  }
}
