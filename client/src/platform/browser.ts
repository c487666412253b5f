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

/** A worker that fails closes the connection, as a process that crashes does. */
class WorkerReader extends BrowserMessageReader {
  constructor(worker: Worker) {
    super(worker);
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      worker.terminate();
      this.fireClose();
    });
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
    worker.postMessage({ name: 'server', script } satisfies WorkerRole);
    return { reader: new WorkerReader(worker), writer: new BrowserMessageWriter(worker) };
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
