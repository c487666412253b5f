import { Command } from 'commander';
import { ENUMERATION_LIMITS } from '../../protocol';
import { wholeNumber } from '../arguments';
import { showProgress, write } from '../output';

const MAX_N = ENUMERATION_LIMITS.count;

export const countCommand = new Command('count')
  .description('compute the Dedekind number D(N): how many monotone functions of N variables there are')
  // The count itself says why a greater number is out of reach.
  .argument('<N>', `the number of variables, from 0 to ${MAX_N}`, (text) =>
    /^\d{1,9}$/.test(text) ? Number(text) : wholeNumber(0, MAX_N)(text),
  )
  .action(async (n: number) => {
    const { countFunctions } = await import('../../jobs/enumeration/count');
    const { value } = await countFunctions(n, {
      onProgress: (fraction) => showProgress(`D(${n}): ${Math.floor(100 * fraction)}%`),
    }).finally(() => showProgress(''));
    await write(`${value}\n`);
  });
