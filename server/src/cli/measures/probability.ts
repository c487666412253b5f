import { Command } from 'commander';
import { answerOf, functionIn, readInput, withModelInput, type InputOptions } from '../input';
import { withProgress, writeJson, writeLines } from '../output';
import { assumptionsOf, measureTimeoutOption, withValueOptions, type ValueFlags } from './options';

interface ProbabilityFlags extends InputOptions, ValueFlags {
  readonly importance?: boolean;
  readonly timeout: number;
  readonly json?: boolean;
}

async function printProbability(files: string[], flags: ProbabilityFlags): Promise<void> {
  const input = await readInput(files, flags);
  const { reading, definition } = await functionIn(input, flags.name);
  const [{ chancesIn, probabilityIn }, { probabilityLines }] = await Promise.all([
    import('../../document/measures'),
    import('./print-measures'),
  ]);
  const order = { ...assumptionsOf(flags), importance: flags.importance, milliseconds: 1000 * flags.timeout };
  const found = answerOf(
    input,
    withProgress('Computing… Ctrl-C stops.', () => probabilityIn(reading, definition, order)),
  );
  const lacking =
    found.probability === null ? 'The exact probability' : found.importance === null && 'The importance';
  if (lacking)
    process.stderr.write(
      `mbf: ${lacking} was not found in the time and memory allowed. --timeout S allows more than ${flags.timeout} s.\n`,
    );
  const { isTimed } = answerOf(input, chancesIn(reading, definition, order));
  await (flags.json ? writeJson(found) : writeLines(probabilityLines(found, isTimed)));
}

export const probabilityCommand = withValueOptions(withModelInput(new Command('probability')))
  .description('print the exact probability of a function, and the importance of its variables')
  .option('--importance', 'also Birnbaum, criticality, diagnosis, RAW and RRW of each variable')
  .addOption(measureTimeoutOption('then give proved bounds'))
  .option('--json', 'print JSON')
  .action(printProbability);
