import { Command } from 'commander';
import { Budget } from '../../core/budget';
import { heedProblems, readText } from '../input';
import { withProgress, write, writeJson } from '../output';
import { searchTimeoutOption } from './options';

interface FitFlags {
  readonly outcome?: string;
  readonly ignore?: readonly string[];
  readonly timeout: number;
  readonly json?: boolean;
}

const moreNames = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(',').filter((name) => name.trim()),
];

async function printRule(file: string, { outcome, ignore, timeout, json }: FitFlags): Promise<void> {
  const table = await readText(file);
  const { fitTable } = await import('../../document/fitted');
  const order = { outcome, ignore, milliseconds: 1000 * timeout, notation: 'unicode' } as const;
  const {
    problems,
    rule,
    text = '',
  } = withProgress('Fitting… Ctrl-C stops.', () => fitTable(table, order, Budget.untilStopped()));
  heedProblems({ files: [file], text: table }, problems);
  await (json ? writeJson(rule) : write(text));
}

export const fitCommand = new Command('fit')
  .description('find the monotone rule that contradicts the fewest rows of a table of observations')
  .argument('<file>', 'a table with a row for each case, or - for standard input')
  .option('--outcome <column>', 'the column to explain (default: the last)')
  .option('--ignore <columns>', 'columns to leave out, separated by commas', moreNames)
  .addOption(searchTimeoutOption())
  .option('--json', 'print JSON')
  .action(printRule);
