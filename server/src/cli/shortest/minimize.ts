import { Command } from 'commander';
import { answerOf, functionIn, readInput, withInputOptions, type InputOptions } from '../input';
import { withProgress, writeJson, writeLines } from '../output';
import { searchTimeoutOption } from './options';

interface MinimizeFlags extends InputOptions {
  readonly cnf?: boolean;
  readonly monotone?: boolean;
  readonly timeout: number;
  readonly json?: boolean;
}

async function printShortest(file: string, flags: MinimizeFlags): Promise<void> {
  const input = await readInput([file], flags);
  const { reading, definition } = await functionIn(input, flags.name);
  const { minimizedOf, shortestIn, shortestLines } = await import('../../document/minimized');
  const form = flags.cnf ? 'implicates' : 'implicants';
  const order = { form, monotone: flags.monotone, milliseconds: 1000 * flags.timeout } as const;
  const found = answerOf(
    input,
    withProgress('Searching… Ctrl-C stops.', () => shortestIn(reading, definition, order)),
  );
  if (flags.json) await writeJson(minimizedOf(definition, found));
  else await writeLines(shortestLines(definition, found, form, 'unicode'));
}

export const minimizeCommand = withInputOptions(new Command('minimize'))
  .description('print a shortest DNF of any function: fewest terms, then fewest literals')
  .argument('<file>', 'a file in any format that is read, or - for standard input')
  .option('--cnf', 'a shortest CNF')
  .option('--monotone', 'the shortest without negations')
  .addOption(searchTimeoutOption())
  .option('--json', 'print JSON')
  .action(printShortest);
