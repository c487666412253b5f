import type { ExportProgress } from '../../protocol';
import type { JobOptions } from '../job';
import { JobWorker, withWorker } from '../job-worker';
import type { ConversionTasks, ExportOrder } from './conversion.worker';

type Converter = JobWorker<ConversionTasks>;

/** Each conversion has a thread of its own. */
export function withConverter<Result>(use: (converter: Converter) => Promise<Result>): Promise<Result> {
  return withWorker(new JobWorker<ConversionTasks>('conversion'), use);
}

/** The worker makes the text as this thread takes it, so a draft on disk is removed however the worker ends. */
export async function startExport(
  converter: Converter,
  order: ExportOrder,
  { signal, onProgress }: JobOptions<ExportProgress> = {},
): Promise<{ chunks: AsyncIterable<string>; notice?: string }> {
  const { size, notice } = await converter.run('open', order, { signal });
  async function* chunks(): AsyncGenerator<string> {
    for (let written = 0; ;) {
      const { chunk, lineCount } = await converter.run('pull', undefined, { signal });
      if (lineCount === 0) return;
      yield chunk;
      written += lineCount;
      onProgress?.({ written, size });
    }
  }
  return { chunks: chunks(), notice };
}
