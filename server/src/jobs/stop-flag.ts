import { threads } from '#platform/threads';
import type { Timer } from '../platform/platform';

/**
 * Asks a task to end by itself. Unlike an abort, that leaves its thread alive, with all that it keeps.
 * Where threads share no memory there is no flag, and the job is aborted at once.
 */
export type StopFlag = Int32Array | undefined;

/** A task that takes longer than this to see its flag is aborted after all. */
const GRACE_MILLISECONDS = 5000;

export const isRaised = (flag: StopFlag): boolean => flag !== undefined && Atomics.load(flag, 0) !== 0;

/** Runs a job with a flag that `signal` raises, and a signal that follows only after a grace. */
export async function withStopFlag<Result>(
  signal: AbortSignal,
  run: (flag: StopFlag, lateSignal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const memory = threads.sharedMemory(Int32Array.BYTES_PER_ELEMENT);
  if (!memory) return run(undefined, signal);
  const flag = new Int32Array(memory);
  const late = new AbortController();
  let timer: Timer | undefined;
  const raise = (): void => {
    Atomics.store(flag, 0, 1);
    timer = setTimeout(() => late.abort(), GRACE_MILLISECONDS);
  };
  signal.addEventListener('abort', raise);
  try {
    return await run(flag, late.signal);
  } finally {
    signal.removeEventListener('abort', raise);
    clearTimeout(timer);
  }
}
