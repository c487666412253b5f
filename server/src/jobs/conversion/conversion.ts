import type { ForeignFormat } from '../../formats/catalog';
import type { Notation } from '../../notation/terms';
import type { ExportProgress, Imported } from '../../protocol';
import type { JobOptions } from '../job';
import { JobWorker, withWorker } from '../job-worker';
import type { ConversionTasks, ExportOrder } from './conversion.worker';

const newWorker = (): JobWorker<ConversionTasks> => new JobWorker('conversion');

export function importFile(
  file: { base64: string; format: ForeignFormat; notation: Notation },
  signal: AbortSignal,
): Promise<Imported> {
  return withWorker(newWorker(), (worker) => worker.run('import', file, { signal }));
}

/** A worker makes the text and `take` gets it on this thread, so a draft is removed however the worker ends. */
export function exportFunction(
  order: ExportOrder,
  take: (chunks: AsyncIterable<string>) => Promise<void>,
  { signal, onProgress }: JobOptions<ExportProgress>,
): Promise<{ notice?: string }> {
  return withWorker(newWorker(), async (worker) => {
    const { size, notice } = await worker.run('open', order, { signal });
    async function* chunks(): AsyncGenerator<string> {
      for (let written = 0; ;) {
        const { chunk, lineCount } = await worker.run('pull', undefined, { signal });
        if (lineCount === 0) return;
        yield chunk;
        onProgress?.({ written: (written += lineCount), size });
      }
    }
    await take(chunks());
    return { notice };
  });
}
