import { threads } from '#platform/threads';

export interface JobOptions<Progress> {
  /** Aborting ends the worker at once, and the job rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Takes a failure that is a fault of this program, and no refusal, to where it can be read with its stack. */
export type CrashLog = (doing: string, error: unknown) => void;

/** Input, progress and result cross a thread, so they are plain data. */
export type Task = (input: never, report: (progress: unknown) => void) => unknown;
export type TaskInput<T extends Task> = Parameters<T>[0];
export type TaskResult<T extends Task> = Awaited<ReturnType<T>>;
export type TaskProgress<T extends Task> = Parameters<T>[1] extends (progress: infer P) => void ? P : never;

export interface Order {
  readonly task: string;
  readonly input: unknown;
}

export type Reply =
  | { readonly kind: 'progress'; readonly progress: unknown }
  | { readonly kind: 'result'; readonly result: unknown }
  | { readonly kind: 'failure'; readonly name: string; readonly message: string; readonly stack?: string };

/** The last line of a `*.worker.ts` file: runs its tasks for a `JobWorker`. */
export function serveTasks(tasks: Readonly<Record<string, Task>>): void {
  const send = (reply: Reply): void => threads.tellParent(reply);
  const run = async ({ task, input }: Order): Promise<void> => {
    try {
      const result = await tasks[task](input as never, (progress) => send({ kind: 'progress', progress }));
      send({ kind: 'result', result });
    } catch (error) {
      const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
      send({ kind: 'failure', name, message, stack });
    }
  };
  threads.onParentMessage((order) => void run(order as Order));
}
