import type { DefinitionChoice, SourceText } from '../document/source';
import type { PrimesQuestion } from '../facts/prime-listing';
import { JobWorker } from '../jobs/job-worker';
import type { PrimesTasks } from '../jobs/language/primes.worker';
import type { Problem } from '../text/problem';

interface Watch {
  readonly signal?: AbortSignal;
  /** Hears the problems of the file before any prime is looked for, and may throw. */
  readonly onRead?: (problems: readonly Problem[]) => void;
}

/** Chunks of whole lines of UTF-8, from a thread of their own. It works only when the next is asked for. */
export async function* primeChunks(
  source: SourceText,
  choice: DefinitionChoice,
  question: PrimesQuestion,
  { signal, onRead }: Watch,
): AsyncGenerator<Uint8Array, void> {
  const worker = new JobWorker<PrimesTasks>('primes', Infinity);
  try {
    const problems = await worker.run('read', source, { signal });
    onRead?.(problems);
    for (let chunk; (chunk = await worker.run('nextChunk', { choice, question }, { signal })) !== undefined;)
      yield chunk;
  } finally {
    await worker.close();
  }
}
