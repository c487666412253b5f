import { Command, InvalidArgumentError, Option } from 'commander';
import { ENUMERATION_LIMITS, FUNCTION_KINDS, LISTING_FORMATS, type ListingSelection } from '../../protocol';
import { wholeNumber } from '../arguments';
import { digitsOrNaN } from './digits';
import type { GenOptions } from './run-gen';

const { generate: MAX_N, rank: MAX_RANKED_N } = ENUMERATION_LIMITS;

function shard(text: string): ListingSelection['shard'] {
  const [index, count] = /^(\d{1,15})\/(\d{1,15})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be I/K with I from 1 to K, such as 3/8.');
}

export const genCommand = new Command('gen')
  .description('list the monotone functions of N variables in lexicographic order')
  .argument('<N>', `the number of variables, from 0 to ${MAX_N}`, wholeNumber(0, MAX_N))
  .option('--from <vector>', 'start at this function; @FILE reads the vector from a file')
  .addOption(
    new Option('--start <rank>', `start at this rank, from 0 (N up to ${MAX_RANKED_N})`)
      .argParser(digitsOrNaN)
      .conflicts('from'),
  )
  .option('--to <vector>', 'end with this function; @FILE reads the vector from a file')
  .option('--limit <K>', 'list at most K functions', wholeNumber(0))
  .option('--shard <I/K>', `list the I-th of K equal parts (N up to ${MAX_RANKED_N})`, shard)
  .addOption(new Option('--only <kind>', 'list only the functions of one kind').choices(FUNCTION_KINDS))
  .addOption(new Option('--format <format>', 'how to write each').choices(LISTING_FORMATS).default('vector'))
  .option('-o, --output <file>', 'write to a file, which is replaced only once the listing is whole')
  .addOption(new Option('--count', 'print only how many there are').conflicts('output'))
  .action(async (n: number, options: GenOptions) => {
    const { runGen } = await import('./run-gen');
    await runGen(n, options);
  });
