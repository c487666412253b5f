import { Command, Option } from 'commander';
import { Refusal } from '../../core/refusal';
import type { PrimesQuestion } from '../../facts/prime-listing';
import { seconds, wholeNumber } from '../arguments';
import { answerOf, functionIn, heedProblems, readInput, withModelInput, type InputOptions } from '../input';
import { assumptionsOf, withValueOptions, type ValueFlags } from '../measures/options';
import { showProgress, write } from '../output';

interface PrimesFlags extends InputOptions, ValueFlags {
  readonly positive?: boolean;
  readonly likeliest?: number;
  readonly implicates?: boolean;
  readonly maxSize?: number;
  readonly count?: boolean;
  readonly timeout?: number;
}

/** A worker outlives running out of heap on a longer file. Here its start would take longer than most answers. */
const MAX_INLINE_CHARACTERS = 4_000_000;

async function printChunks(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): Promise<void> {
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

async function printPrimes(files: string[], options: PrimesFlags): Promise<void> {
  const { name, maxSize, implicates, positive, likeliest, count = false, timeout } = options;
  if (likeliest === undefined && (options.default ?? options.missionTime) !== undefined)
    throw new Refusal('--default and --mission-time are for --likeliest.');
  const form = implicates ? 'implicates' : 'implicants';
  let question: PrimesQuestion = {
    form,
    maxSize,
    positive,
    as: count ? 'count' : 'words',
    milliseconds: timeout && 1000 * timeout,
  };
  const input = await readInput(files, options);
  if (input.text.length > MAX_INLINE_CHARACTERS && likeliest === undefined) {
    const { primeChunks } = await import('../../library/primes');
    return printChunks(
      primeChunks(input, { name }, question, { onRead: (problems) => heedProblems(input, problems) }),
    );
  }
  const { primeListing } = await import('../../facts/prime-listing');
  const { reading, definition } = await functionIn(input, name);
  if (likeliest !== undefined) {
    const { chancesIn } = await import('../../document/measures');
    const { chances } = answerOf(input, chancesIn(reading, definition, assumptionsOf(options)));
    question = { ...question, likeliest: { count: likeliest, chances } };
  }
  await printChunks(primeListing(definition, question));
}

export const primesCommand = withValueOptions(withModelInput(new Command('primes')))
  .description('list or count the prime implicants of a function, or its prime implicates')
  .option('--implicates', 'the prime implicates: minimal transversals, or path sets')
  .option('--max-size <size>', 'only those of at most this many literals', wholeNumber(0))
  .option('--positive', 'those of the least monotone function above: cut sets of failures alone')
  .option('--count', 'print their number alone')
  .addOption(
    new Option('--likeliest <count>', 'only the likeliest, each after its probability')
      .argParser(wholeNumber(1))
      .conflicts('count'),
  )
  .option(
    '--timeout <seconds>',
    'give up after this time (default: 60 for the first line, then no limit)',
    seconds,
  )
  .action(printPrimes);
