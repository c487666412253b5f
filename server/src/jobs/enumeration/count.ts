import { threads } from '#platform/threads';
import { JAEKEL_SHIFT, type IntervalClass } from '../../core/counting/dedekind';
import { gen } from '../../core/generation/gen';
import { Refusal } from '../../core/refusal';
import { ENUMERATION_LIMITS, faultInVariableCount, type DedekindCount } from '../../protocol';
import type { JobOptions } from '../job';
import { JobWorker } from '../job-worker';
import type { CountTasks } from './count.worker';

/** A thread holds some 35 MB, and with this many the longest interval alone decides the time. */
const MAX_THREADS = 24;

/** The Dedekind number D(n). The progress is a fraction. */
export async function countFunctions(n: number, options: JobOptions<number>): Promise<DedekindCount> {
  const fault = faultInVariableCount('count', n);
  if (fault) throw new Refusal(fault);
  const start = performance.now();
  // Below the limit, the whole sum takes less time than starting another thread.
  const threadCount = n < ENUMERATION_LIMITS.count ? 1 : Math.min(threads.parallelism(), MAX_THREADS);
  const latticeVariables = n < JAEKEL_SHIFT ? null : n - JAEKEL_SHIFT;
  const value = latticeVariables === null ? [...gen(n)].length : await sumInThreads(n, threadCount, options);
  return {
    value: String(value),
    latticeVariables,
    seconds: (performance.now() - start) / 1000,
    threads: threadCount,
  };
}

async function sumInThreads(
  n: number,
  threadCount: number,
  { signal, onProgress }: JobOptions<number>,
): Promise<bigint> {
  const workers = Array.from({ length: threadCount }, () => new JobWorker<CountTasks>('count'));
  let intervals: IntervalClass[] = [];
  try {
    intervals = await workers[0].run('intervals', n, { signal });
    const work = intervals.reduce((total, interval) => total + interval.work, 0);
    let [sum, done] = [0n, 0];
    await Promise.all(
      workers.map(async (worker) => {
        for (let interval; (interval = intervals.shift());) {
          const term = await worker.run('term', { n, interval }, { signal });
          sum += term;
          onProgress?.((done += interval.work) / work);
        }
      }),
    );
    return sum;
  } finally {
    // After a failure in one thread, the others take no more.
    intervals = [];
    await Promise.all(workers.map((worker) => worker.close()));
  }
}
