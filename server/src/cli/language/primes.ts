import { Command } from 'commander';
import { JobWorker, withWorker } from '../../jobs/job-worker';
import type { PrimesTasks } from '../../jobs/language/primes.worker';
import { seconds, wholeNumber } from '../arguments';
import { formatOf, heedProblems, readText, withInputOptions, type InputOptions } from '../input';
import { write } from '../output';

interface PrimesOptions extends InputOptions {
  readonly implicates?: boolean;
  readonly maxSize?: number;
  readonly count?: boolean;
  readonly timeout?: number;
}

async function printPrimes(
  worker: JobWorker<PrimesTasks>,
  file: string,
  options: PrimesOptions,
): Promise<void> {
  const text = await readText(file);
  heedProblems(file, text, await worker.run('read', { text, format: formatOf(file, options) }));
  const { name, maxSize, implicates, timeout = Infinity } = options;
  const question = {
    name,
    maxSize,
    form: implicates ? 'implicates' : 'implicants',
    milliseconds: timeout * 1000,
  } as const;
  if (options.count) return write(`${await worker.run('count', question)}\n`);
  for (let chunk; (chunk = await worker.run('nextChunk', question)) !== undefined;) await write(chunk);
}

export const primesCommand = withInputOptions(new Command('primes'))
  .description('list or count the prime implicants of a function, or its prime implicates')
  .argument('<file>', 'a file in any format that is read, or - for standard input')
  .option('--implicates', 'the prime implicates: minimal transversals, or path sets')
  .option('--max-size <size>', 'only those of at most this many literals', wholeNumber(0))
  .option('--count', 'print their number alone')
  .option('--timeout <seconds>', 'give up after this time', seconds)
  .action((file: string, options: PrimesOptions) =>
    withWorker(new JobWorker<PrimesTasks>('primes'), (worker) => printPrimes(worker, file, options)),
  );
