import { threads } from '#platform/threads';
import { Refusal } from '../core/refusal';
import type { Thread, Timer } from '../platform/platform';
import type { JobOptions, Order, Reply, Task, TaskInput, TaskProgress, TaskResult } from './job';

const IDLE_MILLISECONDS = 60_000;
const OUT_OF_MEMORY = /ERR_WORKER_OUT_OF_MEMORY|allocation failed|out of memory/i;

/** An error loses its class on the way from a thread. */
const isRefusal = ({ name }: { name: string }): boolean => name === 'Refusal' || name === 'BudgetExceeded';

/** A refusal, or else a crash with the stack that it had in its thread. */
function explain(failure: { name: string; message: string; code?: string; stack?: string }): Error {
  if (OUT_OF_MEMORY.test(failure.code ?? failure.message)) {
    return new Refusal('The job ran out of memory, and was ended.');
  }
  const { message, stack } = failure;
  return isRefusal(failure) ? new Refusal(message) : Object.assign(new Error(message), { stack });
}

interface RunningJob {
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
  readonly onProgress?: (progress: unknown) => void;
}

/**
 * Runs the tasks of one `*.worker.ts` file in a thread, one at a time. The thread starts on demand and stays
 * for a while, so a task may cache what the next needs; it must also do without, as the thread may be ended.
 */
export class JobWorker<Tasks extends Record<string, Task>> {
  private thread: Thread | undefined;
  private running: RunningJob | undefined;
  private lastJob: Promise<unknown> = Promise.resolve();
  private idleTimer: Timer | undefined;

  /** `name` is that of the file, without `.worker.ts`. With an idle time of Infinity, only `close` ends the thread. */
  constructor(
    private readonly name: string,
    public idleMilliseconds = IDLE_MILLISECONDS,
  ) {}

  run<Name extends keyof Tasks & string>(
    task: Name,
    input: TaskInput<Tasks[Name]>,
    options: JobOptions<TaskProgress<Tasks[Name]>> = {},
  ): Promise<TaskResult<Tasks[Name]>> {
    const job = this.lastJob.then(() => this.perform({ task, input }, options as JobOptions<unknown>));
    // The caller hears of a failure; the next job only waits for it.
    this.lastJob = Promise.allSettled([job]);
    return job as Promise<TaskResult<Tasks[Name]>>;
  }

  /** Ends the thread once the jobs that were given have ended. */
  async close(): Promise<void> {
    await this.lastJob;
    await this.endThread();
  }

  private async perform(order: Order, { signal, onProgress }: JobOptions<unknown>): Promise<unknown> {
    signal?.throwIfAborted();
    clearTimeout(this.idleTimer);
    const thread = (this.thread ??= this.startThread());
    const abort = (): void => this.running?.reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    thread.setAwaited(true);
    try {
      return await new Promise((resolve, reject) => {
        this.running = { resolve, reject, onProgress };
        thread.post(order);
      });
    } catch (error) {
      // A task that refuses has ended in good order, and what its thread keeps is sound.
      if (signal?.aborted || !isRefusal(error as Error)) await this.endThread();
      signal?.throwIfAborted();
      throw explain(error as Error);
    } finally {
      this.running = undefined;
      signal?.removeEventListener('abort', abort);
      thread.setAwaited(false);
      if (this.idleMilliseconds < Infinity) {
        this.idleTimer = threads.setBackgroundTimeout(() => void this.endThread(), this.idleMilliseconds);
      }
    }
  }

  /** A thread that was ended may still be heard from, and is then ignored. */
  private startThread(): Thread {
    const thread = threads.start(this.name, {
      onMessage: (reply) => {
        if (thread === this.thread) this.hear(reply as Reply);
      },
      onLoss: (error) => {
        if (thread !== this.thread) return;
        if (this.running) this.running.reject(error);
        else void this.endThread();
      },
    });
    return thread;
  }

  private hear(reply: Reply): void {
    try {
      if (reply.kind === 'progress') this.running?.onProgress?.(reply.progress);
      else if (reply.kind === 'result') this.running?.resolve(reply.result);
      else this.running?.reject(reply);
    } catch (error) {
      this.running?.reject(error);
    }
  }

  private async endThread(): Promise<void> {
    const { thread } = this;
    this.thread = undefined;
    clearTimeout(this.idleTimer);
    await thread?.end();
  }
}

/** Lends `use` a worker of its own, so that its jobs run beside all others, and its thread stays between them. */
export async function withWorker<Tasks extends Record<string, Task>, Result>(
  worker: JobWorker<Tasks>,
  use: (worker: JobWorker<Tasks>) => Promise<Result>,
): Promise<Result> {
  worker.idleMilliseconds = Infinity;
  try {
    return await use(worker);
  } finally {
    await worker.close();
  }
}
