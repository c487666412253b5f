import { constants } from 'node:os';
import { Refusal } from '../core/refusal';

/** Aborts with `message` on Ctrl-C or a request to end, so that a job can clean up. The exit status names the signal. */
export function interruption(message: string): AbortSignal {
  const interrupted = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      interrupted.abort(new Refusal(message));
      process.once('exit', () => (process.exitCode = 128 + constants.signals[signal]));
    });
  }
  return interrupted.signal;
}
