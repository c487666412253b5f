import { Uri, workspace } from 'vscode';
import {
  BaseLanguageClient,
  BrowserMessageReader,
  BrowserMessageWriter,
  type LanguageClientOptions,
  type MessageTransports,
} from 'vscode-languageclient/browser';
import type { WorkerRole } from '../../../server/src/protocol';
import type { ClientPlatform } from './platform';

/** A worker's port never tells that it has closed. */
class ClosableReader extends BrowserMessageReader {
  close(): void {
    this.fireClose();
  }
}

/** Runs the server in a worker. Ending that ends the workers that it has started. */
class WorkerClient extends BaseLanguageClient {
  private script: string | undefined;
  private worker: Worker | undefined;

  constructor(
    private readonly scriptUri: Uri,
    options: LanguageClientOptions,
  ) {
    super('mbf', 'MBF', options);
  }

  override async stop(timeout?: number): Promise<void> {
    try {
      await super.stop(timeout);
    } finally {
      this.worker?.terminate();
    }
  }

  protected override async createMessageTransports(): Promise<MessageTransports> {
    const script = (this.script ??= await this.loadScript());
    const worker = (this.worker = new Worker(script, { name: 'MBF' }));
    // A worker that fails closes the connection, as a process that crashes does, and so is started again.
    worker.onerror = (event) => {
      event.preventDefault();
      // The reader and the writer would have the client give up.
      event.stopImmediatePropagation();
      this.error('The language server failed.', event.message, false);
      worker.terminate();
      reader.close();
    };
    const reader = new ClosableReader(worker);
    worker.postMessage({ name: 'server', script } satisfies WorkerRole);
    return { reader, writer: new BrowserMessageWriter(worker) };
  }

  /** A worker must come from this origin, which the extension's files do not. */
  private async loadScript(): Promise<string> {
    const bytes = new Uint8Array(await workspace.fs.readFile(this.scriptUri));
    return URL.createObjectURL(new Blob([bytes], { type: 'text/javascript' }));
  }
}

export const platform: ClientPlatform = {
  createClient: ({ extensionUri }, options) =>
    new WorkerClient(Uri.joinPath(extensionUri, 'dist', 'browser', 'server.js'), options),
  // A local folder has the scheme `file` here too, but only the editor can reach it.
  diskSchemes: [],
  homeFolder: () => Uri.file('/'),
};
