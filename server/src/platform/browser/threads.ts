import type { Threads } from '../platform';
import { startInRole } from './roles';

export const threads: Threads = {
  parallelism: () => navigator.hardwareConcurrency,

  start(name, { onMessage, onLoss }) {
    const worker = startInRole(name);
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onmessageerror = () => onLoss(new Error('A message from the worker could not be read.'));
    worker.onerror = (event) => {
      // It would otherwise go on, as an error of this thread.
      event.preventDefault();
      onLoss(new Error(event.message || 'The worker could not be loaded.'));
    };
    return {
      post: (message) => worker.postMessage(message),
      setAwaited: () => undefined,
      end() {
        worker.terminate();
        return Promise.resolve();
      },
    };
  },

  tellParent: (message) => postMessage(message),
  onParentMessage: (listener) => addEventListener('message', ({ data }) => listener(data)),
  // It takes a page that is isolated from other origins, which VS Code's need not be.
  sharedMemory: () => undefined,
  setBackgroundTimeout: (action, milliseconds) => setTimeout(action, milliseconds),
};
