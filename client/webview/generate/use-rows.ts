import { useEffect, useState } from 'preact/hooks';
import type { GeneratedPage, ListingScope } from '../../../server/src/protocol';
import { useCall, type Job } from '../kit/calls';

/** Rows of more variables take long enough that none is fetched before it is seen. */
const MAX_PREFETCH_VARIABLES = 14;
const PREFETCH_ROWS = 60;

/** Whether a page has the `count` rows from `top`, as far as there are any. */
export function holds({ index, rows, total }: GeneratedPage, top: number, count: number): boolean {
  return index <= top && Math.min(top + count, total ?? Infinity) <= Math.max(index + rows.length, top);
}

/**
 * Keeps a window of rows around the `count` from `top`. One request is out at a time, and the next is for wherever
 * the reader has got to by then, so dragging through 10^12 rows builds up no queue.
 */
export function useRows(scope: ListingScope, top: number, count: number): Job<GeneratedPage> {
  const margin = scope.n <= MAX_PREFETCH_VARIABLES ? PREFETCH_ROWS : 0;
  const [asked, setAsked] = useState<{ index: number; count: number }>();
  const job = useCall('mbf/generate/page', asked && { scope, ...asked });
  const isRunning = job.status === 'running';

  useEffect(() => {
    if (isRunning || count === 0 || (job.latest && holds(job.latest, top, count))) return;
    const index = Math.max(0, top - margin);
    setAsked({ index, count: top - index + count + margin });
  }, [top, count, job.result]);

  return job;
}
