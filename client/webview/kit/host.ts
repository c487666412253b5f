// The page's end of client/src/views/contract.ts.
import type { Actions, HostMessage, PageMessage, PageState } from '../../src/views/contract';

const vscode = acquireVsCodeApi<PageState>();
const pending = new Map<string, (reply: Exclude<HostMessage, { kind: 'input' }>) => void>();
const post = (message: PageMessage): void => vscode.postMessage(message);

export interface PageCallOptions<Progress> {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Says that the page is ready. `onInput` gets its input, and each later one. */
export function connect(onInput: (input: unknown) => void): void {
  window.addEventListener('message', ({ data }: MessageEvent<HostMessage>) => {
    if (data.kind === 'input') {
      vscode.setState({ ...vscode.getState(), input: data.input });
      onInput(data.input);
    } else {
      pending.get(data.id)?.(data);
    }
  });
  post({ kind: 'ready' });
}

export function send(
  method: string,
  params: unknown,
  options: PageCallOptions<unknown> = {},
): Promise<unknown> {
  const { signal, onProgress } = options;
  // Random, so that a late reply to the page before a reload matches nothing here.
  const id = Math.random().toString(36);
  const finished = new AbortController();
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const cancel = (): void => {
      post({ kind: 'cancel', id });
      reject(signal?.reason as Error);
    };
    signal?.addEventListener('abort', cancel, { signal: finished.signal });
    pending.set(id, (reply) => {
      if (reply.kind === 'progress') onProgress?.(reply.progress);
      else if (reply.kind === 'result') resolve(reply.result);
      else reject(new Error(reply.message));
    });
    post({ kind: 'call', id, method, params });
  }).finally(() => {
    pending.delete(id);
    finished.abort();
  });
}

/** Asks the editor to do something. The editor itself reports a failure. */
export function act<Name extends keyof Actions>(action: Name, params: Actions[Name]['params']): void {
  send(action, params).catch(() => undefined);
}

export function recall(key: string): unknown {
  return vscode.getState()?.values?.[key];
}

export function remember(key: string, value: unknown): void {
  const state = vscode.getState();
  vscode.setState({ ...state, values: { ...state?.values, [key]: value } });
}
