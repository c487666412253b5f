import { Command } from 'commander';
import { ENUMERATION_LIMITS } from '../../protocol';
import { showProgress, write } from '../output';
import { digitsOrNaN } from './digits';

export const countCommand = new Command('count')
  .description('compute the Dedekind number D(N): how many monotone functions of N variables there are')
  .argument('<N>', `the number of variables, from 0 to ${ENUMERATION_LIMITS.count}`, digitsOrNaN)
  .action(async (n: number) => {
    const { countFunctions } = await import('../../jobs/enumeration/count');
    const onProgress = (fraction: number): void => showProgress(`D(${n}): ${Math.floor(100 * fraction)}%`);
    const { value } = await countFunctions(n, { onProgress }).finally(() => showProgress(''));
    await write(`${value}\n`);
  });
