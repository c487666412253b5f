// In a browser the server and all its threads are one script. A worker's first message tells it which of them it is.
import type { WorkerRole } from '../../protocol';

let script = '';

/** The entry of that script. The build gives it the server, and each `*.worker.ts` file by its name. */
export function awaitRole(roles: Readonly<Record<string, () => Promise<unknown>>>): void {
  const take = async (role: WorkerRole): Promise<void> => {
    script = role.script;
    // The module is in this script already, so it listens before the next message is delivered.
    await roles[role.name]();
  };
  // Unlike a rejection, a reported error reaches the worker's parent.
  addEventListener('message', ({ data }: MessageEvent<WorkerRole>) => void take(data).catch(reportError), {
    once: true,
  });
}

export function startInRole(name: string): Worker {
  const worker = new Worker(script, { name });
  worker.postMessage({ name, script } satisfies WorkerRole);
  return worker;
}
