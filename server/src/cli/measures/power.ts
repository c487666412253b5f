import { Command } from 'commander';
import { answerOf, functionIn, readInput, withInputOptions, type InputOptions } from '../input';
import { withProgress, writeJson, writeLines } from '../output';
import { measureTimeoutOption } from './options';

interface PowerFlags extends InputOptions {
  readonly timeout: number;
  readonly json?: boolean;
}

async function printPower(file: string, flags: PowerFlags): Promise<void> {
  const input = await readInput([file], flags);
  const { reading, definition } = await functionIn(input, flags.name);
  const [{ powerIn }, { powerLines }] = await Promise.all([
    import('../../document/measures'),
    import('./print-measures'),
  ]);
  const found = answerOf(
    input,
    withProgress('Computing… Ctrl-C stops.', () => powerIn(reading, definition, 1000 * flags.timeout)),
  );
  await (flags.json ? writeJson(found) : writeLines(powerLines(found)));
}

export const powerCommand = withInputOptions(new Command('power'))
  .description('print the Banzhaf and Shapley–Shubik indices of each variable of a monotone function')
  .argument('<file>', 'a file in any format that is read, or - for standard input')
  .addOption(measureTimeoutOption('then give up'))
  .option('--json', 'print JSON')
  .action(printPower);
