import { Command } from 'commander';
import { ENUMERATION_LIMITS } from '../../protocol';
import { write } from '../output';
import { vectorArgument } from './vector-argument';

export const rankCommand = new Command('rank')
  .description('print the place of a monotone function in lexicographic order, from 0')
  .argument('<vector>', `its truth vector, of up to ${ENUMERATION_LIMITS.rank} variables`)
  .action(async (vector: string) => {
    const { rankOfVector } = await import('../../jobs/enumeration/selection');
    await write(`${rankOfVector(await vectorArgument(vector))}\n`);
  });
