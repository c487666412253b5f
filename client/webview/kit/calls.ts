import { useEffect, useState } from 'preact/hooks';
import type { Requests } from '../../../server/src/protocol';
import type { CallTable } from '../../src/views/contract';
import { recall, remember, send, type PageCallOptions } from './host';

interface Outcome<Result, Progress> {
  readonly status: 'idle' | 'running' | 'done' | 'stopped' | 'failed';
  /** Of the present params. */
  readonly result?: Result;
  /** The last that was reported. It stays after Stop or a failure. */
  readonly progress?: Progress;
  readonly error?: string;
}

export interface Job<Result = unknown, Progress = unknown> extends Outcome<Result, Progress> {
  /** The last result of any params: something to show while the next page loads. */
  readonly latest?: Result;
  readonly stop: () => void;
  readonly rerun: () => void;
}

interface JobOptions {
  /** A key under which a result or a Stop outlives a reload of the window. For long jobs with small results. */
  readonly keepAs?: string;
}

interface Caller<Calls extends CallTable<Calls>> {
  /** One call, as from a click. */
  readonly call: <Name extends keyof Calls & string>(
    method: Name,
    params: Calls[Name]['params'],
    options?: PageCallOptions<Calls[Name]['progress']>,
  ) => Promise<Calls[Name]['result']>;
  /** A call that is made whenever `params` change in value, and cancels the one before. Idle without params. */
  readonly useCall: <Name extends keyof Calls & string>(
    method: Name,
    params: Calls[Name]['params'] | undefined,
    options?: JobOptions,
  ) => Job<Calls[Name]['result'], Calls[Name]['progress']>;
}

interface Run extends Outcome<unknown, unknown> {
  /** The method and params that it is about, as JSON. */
  readonly subject?: string;
  readonly latest?: unknown;
}

function useCallByName(method: string, params: unknown, { keepAs }: JobOptions = {}): Job {
  const subject = params === undefined ? undefined : JSON.stringify([method, params]);
  const [stored, setRun] = useState<Run>(
    (keepAs ? (recall(keepAs) as Run | undefined) : undefined) ?? { status: 'idle' },
  );
  const fresh: Run = { subject, status: subject ? 'running' : 'idle', latest: stored.latest };
  const run = stored.subject === subject ? stored : fresh;
  const isRunning = run.status === 'running';

  const update = (change: Partial<Run>): void =>
    setRun((before) => (before.subject === subject ? { ...before, ...change } : before));

  useEffect(() => {
    setRun((before) => (before.subject === subject ? before : run));
    if (!isRunning) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    send(method, params, { signal, onProgress: (progress) => update({ progress }) }).then(
      (result) => update({ status: 'done', result, latest: result }),
      (error: unknown) => {
        if (!signal.aborted) update({ status: 'failed', error: (error as Error).message });
      },
    );
    return () => controller.abort();
  }, [subject, isRunning]);

  useEffect(() => {
    if (keepAs) remember(keepAs, run.status === 'done' || run.status === 'stopped' ? run : undefined);
  }, [keepAs, subject, run.status]);

  return { ...run, stop: () => update({ status: 'stopped' }), rerun: () => setRun(fresh) };
}

/** `call` and `useCall`, typed for the calls that a view's own `attach` answers. */
export function callerOf<Calls extends CallTable<Calls>>(): Caller<Calls> {
  return { call: send, useCall: useCallByName } as Caller<Calls>;
}

/** For the server's requests. */
export const { call, useCall } = callerOf<Requests>();
