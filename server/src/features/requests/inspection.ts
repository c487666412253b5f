import { LRUCache } from 'lru-cache';
import type { InspectorTasks } from '../../jobs/inspection/inspector.worker';
import { JobWorker } from '../../jobs/job-worker';
import type { FunctionSnapshot, InspectionRequests } from '../../protocol';
import type { Handlers } from './handler';

type InspectorWorker = JobWorker<InspectorTasks>;

/** Enough for an Inspector that follows the cursor, beside two that are pinned. */
const FUNCTIONS_KEPT = 3;
const GRACE_MILLISECONDS = 500;
/** How long the result of going on is kept after the last page of it. It may have taken as long to find. */
const KEEPING_MILLISECONDS = 60 * 60_000;

const newWorker = (idleMilliseconds?: number): InspectorWorker =>
  new JobWorker('inspector', idleMilliseconds);

/** By the text of their functions. Each keeps what it has computed, for the pages that follow. */
const workers = new LRUCache<string, InspectorWorker>({
  max: FUNCTIONS_KEPT,
  memoMethod: () => newWorker(),
  dispose: (worker) => void worker.close(),
});

const workerFor = ({ text }: FunctionSnapshot): InspectorWorker => workers.memo(text);

/** Aborting ends a worker and all that it keeps, so a page that was passed over in haste gets time to finish. */
function withGrace(signal: AbortSignal): AbortSignal {
  signal.throwIfAborted();
  const late = new AbortController();
  signal.addEventListener('abort', () => setTimeout(() => late.abort(), GRACE_MILLISECONDS).unref());
  return late.signal;
}

export const inspectionHandlers: Handlers<InspectionRequests> = {
  'mbf/inspect': async ({ function: snapshot, goOn }, { signal, onProgress, notation }) => {
    // Going on takes a worker of its own, so what is known can be paged meanwhile. It then takes the other's place.
    const worker = goOn ? newWorker(KEEPING_MILLISECONDS) : workerFor(snapshot);
    const inspection = await worker.run(
      'inspect',
      { function: snapshot, goOn, notation },
      { signal, onProgress },
    );
    if (goOn) workers.set(snapshot.text, worker);
    return inspection;
  },

  'mbf/terms': (params, { signal, notation }) =>
    workerFor(params.function).run('page', { ...params, notation }, { signal: withGrace(signal) }),
};
