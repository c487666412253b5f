import {
  LSPErrorCodes,
  ProgressType,
  ResponseError,
  type CancellationToken,
  type Connection,
} from 'vscode-languageserver';
import { messageOf, Refusal } from '../../core/refusal';
import type { CrashLog } from '../../jobs/job';
import type { ProgressParams, Requests } from '../../protocol';
import type { Workspace } from '../workspace';
import type { Handlers, RequestContext } from './handler';
import { reachableFiles } from './reachable-files';

type Handler = (params: unknown, context: RequestContext<unknown>) => unknown;

const JOB_PROGRESS = new ProgressType<unknown>();

/** Runs `work` with a signal that follows the token. A failure becomes an answer, with its plain message. */
export async function answer<T>(
  token: CancellationToken,
  logCrash: CrashLog,
  work: (signal: AbortSignal) => T,
): Promise<Awaited<T>> {
  const stop = new AbortController();
  if (token.isCancellationRequested) stop.abort();
  const listener = token.onCancellationRequested(() => stop.abort());
  try {
    return await work(stop.signal);
  } catch (error) {
    if (stop.signal.aborted) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Stopped.');
    if (!(error instanceof Refusal)) logCrash('A request', error);
    throw new ResponseError(LSPErrorCodes.RequestFailed, messageOf(error));
  } finally {
    listener.dispose();
  }
}

export function serveRequests(
  connection: Connection,
  handlers: Handlers<Requests>,
  workspace: Workspace,
): void {
  const files = reachableFiles(connection);
  const warn = (message: string): void => connection.console.warn(message);
  for (const [method, handle] of Object.entries(handlers) as [string, Handler][]) {
    connection.onRequest(method, (params: ProgressParams, token: CancellationToken) => {
      const onProgress = (progress: unknown): void => {
        if (params.progressToken) void connection.sendProgress(JOB_PROGRESS, params.progressToken, progress);
      };
      return answer(token, workspace.logCrash, (signal) =>
        handle(params, { signal, onProgress, notation: workspace.settings.notation, files, warn }),
      );
    });
  }
}
