import { Command } from 'commander';
import { bitsOf } from '../../core/point';
import type { FunctionReport } from '../../document/report';
import type { Style } from '../../facts/describe';
import type { ShortestPrimes } from '../../facts/summary';
import { literalNames } from '../../notation/terms';
import { counted } from '../../text/wording';
import { wholeNumber } from '../arguments';
import { withInputOptions } from '../input';
import { showProgress, write, writeJson } from '../output';
import { problemLine } from '../problems';
import { examineFile, timeoutOption, type ExamineOptions } from './examine';

interface InfoOptions extends ExamineOptions {
  readonly limit: number;
  readonly json?: boolean;
}

const STYLE: Style = {
  notation: 'unicode',
  isBrief: false,
  unknown: 'not found in the time and memory allowed',
};

/** Whatever is not known is null. */
function toJson({ name, variables, summary }: FunctionReport): object {
  const { witness, lfmt, llmf, threshold } = summary;
  const form = (listing: ShortestPrimes | undefined): object => ({
    count: listing?.count.toString() ?? null,
    items: listing?.terms.map((term) => literalNames(term, variables)) ?? [],
  });
  return {
    name,
    variables,
    monotone: witness === undefined ? null : witness === null,
    witness: witness ? { lower: bitsOf(witness.lower), upper: bitsOf(witness.upper) } : null,
    implicants: form(summary.implicants),
    implicates: form(summary.implicates),
    lfmt: lfmt ? bitsOf(lfmt) : null,
    llmf: llmf ? bitsOf(llmf) : null,
    properties: {
      essential: summary.essential?.map((index) => variables[index]) ?? null,
      selfDual: summary.selfDual ?? null,
      regular: summary.regular ?? null,
      threshold: threshold
        ? { quota: String(threshold.quota), weights: threshold.weights.map(String) }
        : (threshold ?? null),
      truePoints: summary.truePoints?.toString() ?? null,
    },
  };
}

async function printJson(file: string, options: InfoOptions): Promise<void> {
  const functions: object[] = [];
  const diagnostics = await examineFile(
    file,
    options,
    { name: options.name, termLimit: options.limit },
    (report) => showProgress(`${counted(functions.push(toJson(report)), 'function')} done`),
  );
  showProgress('');
  await writeJson({ diagnostics, functions });
}

async function printText(file: string, options: InfoOptions): Promise<void> {
  const { describe } = await import('../../facts/describe');
  let count = 0;
  const diagnostics = await examineFile(
    file,
    options,
    { name: options.name, termLimit: options.limit },
    (report) => {
      void write(`${count++ > 0 ? '\n' : ''}${describe(report, report.summary, STYLE)}\n`);
    },
  );
  for (const problem of diagnostics) process.stderr.write(`${problemLine(file, problem)}\n`);
}

export const infoCommand = withInputOptions(new Command('info'))
  .description('print what the hover shows, for every definition or for one')
  .argument('<file>', 'a file in any format that is read, or - for standard input')
  .option('--limit <count>', 'the most terms to print of each form', wholeNumber(0), 100)
  .addOption(timeoutOption())
  .option('--json', 'print JSON, with the diagnostics')
  .action((file: string, options: InfoOptions) => (options.json ? printJson : printText)(file, options));
