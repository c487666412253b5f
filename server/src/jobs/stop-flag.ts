import { threads } from '#platform/threads';
import type { Timer } from '../platform/platform';

/**
 * Asks a task to end by itself. Unlike an abort, that leaves its thread alive, with all that it keeps.
 * Where threads share no memory there is no flag, and only a job that is about to end anyway keeps its thread.
 */
export type StopFlag = Int32Array | undefined;

/** A task that takes longer than this to see its flag is aborted after all. */
const GRACE_MILLISECONDS = 5000;
const GRACE_WITHOUT_FLAG_MILLISECONDS = 500;

export const isRaised = (flag: StopFlag): boolean => flag !== undefined && Atomics.load(flag, 0) !== 0;

/** Runs a job with a flag that `signal` raises, and a signal that follows only after a grace. */
export async function withStopFlag<Result>(
  signal: AbortSignal,
  run: (flag: StopFlag, lateSignal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const memory = threads.sharedMemory(Int32Array.BYTES_PER_ELEMENT);
  const flag = memory && new Int32Array(memory);
  const late = new AbortController();
  let timer: Timer | undefined;
  const raise = (): void => {
    if (flag) Atomics.store(flag, 0, 1);
    timer = setTimeout(() => late.abort(), flag ? GRACE_MILLISECONDS : GRACE_WITHOUT_FLAG_MILLISECONDS);
  };
  signal.addEventListener('abort', raise);
  try {
    return await run(flag, late.signal);
  } finally {
    signal.removeEventListener('abort', raise);
    clearTimeout(timer);
  }
}
