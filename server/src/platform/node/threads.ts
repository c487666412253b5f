import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import type { Threads } from '../platform';

const HEAP_MEGABYTES = Number(process.env.MBF_WORKER_HEAP_MB) || 2048;

let prepareReply: (() => void) | undefined;

export function beforeEachReply(action: () => void): void {
  prepareReply = action;
}

export const threads: Threads = {
  parallelism: () => availableParallelism(),

  start(name, { onMessage, onLoss }) {
    const worker = new Worker(new URL('thread.cjs', import.meta.url), {
      workerData: name,
      // The subcommand, by which scripts.ts knows the language server's threads.
      argv: process.argv.slice(2, 3),
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
      // The options of a script that uses the library, such as --input-type, are not for this file.
      execArgv: [],
    });
    worker.on('message', onMessage);
    worker.on('error', onLoss);
    worker.on('exit', () => onLoss(new Error('The worker thread ended before its job did.')));
    return {
      post: (message) => worker.postMessage(message),
      setAwaited: (isAwaited) => (isAwaited ? worker.ref() : worker.unref()),
      async end() {
        await worker.terminate();
      },
    };
  },

  tellParent(message) {
    prepareReply?.();
    parentPort?.postMessage(message);
  },
  onParentMessage: (listener) => void parentPort?.on('message', listener),
  sharedMemory: (bytes) => new SharedArrayBuffer(bytes),
  setBackgroundTimeout: (action, milliseconds) => setTimeout(action, milliseconds).unref(),
};
