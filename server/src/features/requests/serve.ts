import {
  LSPErrorCodes,
  ProgressType,
  ResponseError,
  type CancellationToken,
  type Connection,
} from 'vscode-languageserver/node';
import type { Notation } from '../../notation/terms';
import type { ProgressParams, Requests } from '../../protocol';
import type { Handlers, RequestContext } from './handler';

type Handler = (params: unknown, context: RequestContext<unknown>) => unknown;

const JOB_PROGRESS = new ProgressType<unknown>();

/** Runs `work` with a signal that follows the token. A failure becomes an answer, with its plain message. */
export async function answer<T>(
  token: CancellationToken,
  work: (signal: AbortSignal) => T,
): Promise<Awaited<T>> {
  const stop = new AbortController();
  if (token.isCancellationRequested) stop.abort();
  const listener = token.onCancellationRequested(() => stop.abort());
  try {
    return await work(stop.signal);
  } catch (error) {
    if (stop.signal.aborted) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Stopped.');
    throw new ResponseError(
      LSPErrorCodes.RequestFailed,
      error instanceof Error ? error.message : String(error),
    );
  } finally {
    listener.dispose();
  }
}

export function serveRequests(
  connection: Connection,
  handlers: Handlers<Requests>,
  notation: () => Notation,
): void {
  for (const [method, handle] of Object.entries(handlers) as [string, Handler][]) {
    connection.onRequest(method, (params: ProgressParams, token: CancellationToken) => {
      const onProgress = (progress: unknown): void => {
        if (params.progressToken) void connection.sendProgress(JOB_PROGRESS, params.progressToken, progress);
      };
      return answer(token, (signal) => handle(params, { signal, onProgress, notation: notation() }));
    });
  }
}
