import { CancellationTokenSource, window, workspace, type ExtensionContext } from 'vscode';
import {
  CloseAction,
  ErrorCodes,
  ProgressType,
  ResponseError,
  type BaseLanguageClient,
  type ErrorHandler,
} from 'vscode-languageclient';
import { platform } from '#client-platform';
import type { Method, ParamsOf, ProgressOf, ResultOf } from '../../server/src/protocol';
import { serveFiles } from './files/serve-files';

export interface CallOptions<Progress> {
  /** Aborting cancels the request, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** The only commands that a link in a hover may run. */
const HOVER_COMMANDS = ['mbf.inspect', 'mbf.identify'];
const LOST_CONNECTION: readonly number[] = [
  ErrorCodes.PendingResponseRejected,
  ErrorCodes.ConnectionInactive,
  ErrorCodes.MessageWriteError,
];

const isLost = (error: unknown): boolean =>
  error instanceof ResponseError && LOST_CONNECTION.includes(error.code);

/** The language server, and typed requests to it. */
export class Server {
  private readonly client: BaseLanguageClient;

  constructor(context: ExtensionContext) {
    const errorHandler: ErrorHandler = {
      error: (...args) => stockHandler.error(...args),
      closed: async () => {
        const verdict = await stockHandler.closed();
        if (verdict.action === CloseAction.Restart) {
          void window.showWarningMessage('The MBF language server stopped, and was started again.');
        }
        return verdict;
      },
    };
    this.client = platform.createClient(context, {
      documentSelector: [{ language: 'mbf' }],
      initializationOptions: { commands: true },
      markdown: { isTrusted: { enabledCommands: HOVER_COMMANDS } },
      middleware: {
        // The old side of a diff cannot be mended, and would list each problem twice.
        handleDiagnostics: (uri, diagnostics, next) =>
          next(uri, workspace.fs.isWritableFileSystem(uri.scheme) === false ? [] : diagnostics),
      },
      errorHandler,
    });
    serveFiles(this.client);
    const stockHandler = this.client.createDefaultErrorHandler();
  }

  async start(): Promise<void> {
    try {
      await this.client.start();
    } catch (error) {
      throw isLost(error) ? new Error('The language server did not start. The MBF output says why.') : error;
    }
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }

  /** Writes a failure that the person did not ask to hear of to the output channel. */
  log(doing: string, error: unknown): void {
    this.client.error(`${doing} failed.`, error, false);
  }

  async call<M extends Method>(
    method: M,
    params: ParamsOf<M>,
    { signal, onProgress }: CallOptions<ProgressOf<M>> = {},
  ): Promise<ResultOf<M>> {
    // The client gives up on a server that keeps ending. A person's next action tries once more.
    await this.start();
    signal?.throwIfAborted();
    const cancellation = new CancellationTokenSource();
    const cancel = (): void => cancellation.cancel();
    signal?.addEventListener('abort', cancel);
    const progressToken = crypto.randomUUID();
    const listener = this.client.onProgress(new ProgressType<ProgressOf<M>>(), progressToken, (progress) =>
      onProgress?.(progress),
    );
    try {
      return await this.client.sendRequest(method, { ...params, progressToken }, cancellation.token);
    } catch (error) {
      signal?.throwIfAborted();
      throw isLost(error) ? new Error('The language server stopped before this job was done.') : error;
    } finally {
      signal?.removeEventListener('abort', cancel);
      listener.dispose();
      cancellation.dispose();
    }
  }
}
