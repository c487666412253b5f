import type { Files } from '../../platform/platform';
import type { ListingProgress } from '../../protocol';
import type { JobOptions } from '../job';
import { JobWorker, withWorker } from '../job-worker';
import type { ExportListingTasks } from './export-listing.worker';
import type { ListingOrder } from './listing-text';

const PROGRESS_MILLISECONDS = 100;

/**
 * Streams a listing to a file, and gives the number of functions written. A worker makes the text and this
 * thread writes it, so the draft is removed however the worker ends.
 */
export function exportListing(
  order: ListingOrder,
  path: string,
  { files, signal, onProgress }: JobOptions<ListingProgress> & { readonly files: Files },
): Promise<number> {
  return withWorker(new JobWorker<ExportListingTasks>('export-listing'), async (worker) => {
    let functions = 0;
    async function* chunks(): AsyncGenerator<Uint8Array> {
      let reportedAt = 0;
      for (let part; (part = await worker.run('pull', undefined, { signal }));) {
        yield part.chunk;
        functions = part.progress.functions;
        if (performance.now() < reportedAt + PROGRESS_MILLISECONDS) continue;
        reportedAt = performance.now();
        onProgress?.(part.progress);
      }
    }
    await worker.run('open', order, { signal });
    await files.replace(path, chunks(), signal);
    return functions;
  });
}
