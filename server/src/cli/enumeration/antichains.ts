import { Command } from 'commander';
import { write, writeLines } from '../output';

export const antichainsCommand = new Command('antichains')
  .description('list the antichains of a poset, one a line')
  .argument('<file>', 'lines such as "a < b < c", or a lone name; - is standard input')
  .option('--count', 'print only how many there are')
  .action(async (file: string, options: { count?: boolean }) => {
    const { loadPoset } = await import('./poset-input');
    const { names, poset } = await loadPoset(file);
    if (options.count) {
      const { countAntichains } = await import('../../core/counting/antichain-count');
      return write(`${countAntichains(poset)}\n`);
    }
    const { antichains } = await import('../../core/generation/antichains');
    function* lines(): Generator<string> {
      for (const antichain of antichains(poset)) yield antichain.map((element) => names[element]).join(' ');
    }
    return writeLines(lines());
  });
