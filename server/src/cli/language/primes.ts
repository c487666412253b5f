import { Command } from 'commander';
import type { PrimesQuestion } from '../../facts/prime-listing';
import { seconds, wholeNumber } from '../arguments';
import {
  definitionIn,
  formatOf,
  heedProblems,
  readText,
  withInputOptions,
  type InputOptions,
} from '../input';
import { showProgress, write } from '../output';

interface PrimesFlags extends InputOptions {
  readonly implicates?: boolean;
  readonly maxSize?: number;
  readonly count?: boolean;
  readonly timeout?: number;
}

/** A worker outlives running out of heap on a longer file. Here its start would take longer than most answers. */
const MAX_INLINE_CHARACTERS = 4_000_000;

async function printChunks(chunks: Iterable<string> | AsyncIterable<string>): Promise<void> {
  showProgress('Searching… Ctrl-C stops.');
  try {
    for await (const chunk of chunks) {
      showProgress('');
      await write(chunk);
    }
  } finally {
    showProgress('');
  }
}

async function printPrimes(file: string, options: PrimesFlags): Promise<void> {
  const { name, maxSize, implicates, count = false, timeout } = options;
  const form = implicates ? 'implicates' : 'implicants';
  const question: PrimesQuestion = {
    form,
    maxSize,
    as: count ? 'count' : 'words',
    milliseconds: timeout && 1000 * timeout,
  };
  const [text, format] = [await readText(file), formatOf(file, options)];
  if (text.length <= MAX_INLINE_CHARACTERS) {
    const { primeListing } = await import('../../facts/prime-listing');
    return printChunks(primeListing(await definitionIn(file, text, options), question));
  }
  const { primeChunks } = await import('../../library/primes');
  await printChunks(
    primeChunks({ text, format }, { name }, question, {
      onRead: (problems) => heedProblems(file, text, problems),
    }),
  );
}

export const primesCommand = withInputOptions(new Command('primes'))
  .description('list or count the prime implicants of a function, or its prime implicates')
  .argument('<file>', 'a file in any format that is read, or - for standard input')
  .option('--implicates', 'the prime implicates: minimal transversals, or path sets')
  .option('--max-size <size>', 'only those of at most this many literals', wholeNumber(0))
  .option('--count', 'print their number alone')
  .option(
    '--timeout <seconds>',
    'give up after this time (default: 60 for the first line, then no limit)',
    seconds,
  )
  .action(printPrimes);
