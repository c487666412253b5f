import { Option } from 'commander';
import type { FunctionReport, ReportOrder } from '../../document/report';
import type { SourceText } from '../../document/source';
import type { Diagnostic } from '../../library/api';
import { diagnosticsOf } from '../../library/diagnostics';
import { checkFile, DEFAULT_MILLISECONDS } from '../../library/reports';
import { seconds } from '../arguments';
import { EXIT_BAD_INPUT } from '../failure';
import { FileTooLarge, formatOf, readText, type InputOptions } from '../input';

/** Reading has no budget, and ten characters can name 10,000 variables. Past these, only a worker's heap is risked. */
const MAX_QUICK_CHARACTERS = 8192;
const MAX_QUICK_TERMS = 1000;

export interface DiagnoseFlags extends InputOptions {
  readonly timeout: number;
  readonly allow?: 'not-monotone';
}

export function timeoutOption(): Option {
  return new Option('--timeout <seconds>', 'the time for each function')
    .argParser(seconds)
    .default(DEFAULT_MILLISECONDS / 1000);
}

function isShort({ text }: SourceText, { summaries }: ReportOrder): boolean {
  return text.length <= MAX_QUICK_CHARACTERS && (summaries?.termLimit ?? 0) <= MAX_QUICK_TERMS;
}

async function checkText(
  source: SourceText,
  order: ReportOrder,
  onProgress?: (report: FunctionReport) => void,
): Promise<Diagnostic[]> {
  const quick =
    isShort(source, order) && (await import('../../jobs/language/quick-report')).quickReport(source, order);
  if (!quick) return checkFile(source, order, { onProgress });
  for (const report of quick.functions) onProgress?.(report);
  return diagnosticsOf(source, quick.problems);
}

/** The diagnostics of a file. An error among them sets the exit status. */
export async function diagnoseFile(
  file: string,
  options: DiagnoseFlags,
  summaries?: ReportOrder['summaries'],
  onProgress?: (report: FunctionReport) => void,
): Promise<Diagnostic[]> {
  const text = await readText(file).catch((error: unknown) => {
    if (error instanceof FileTooLarge) return undefined;
    throw error;
  });
  const format = formatOf(file, options);
  const order = {
    milliseconds: options.timeout * 1000,
    summaries,
    allowsNotMonotone: options.allow !== undefined,
  };
  const diagnostics =
    text === undefined
      ? diagnosticsOf({ text: '' }, [FileTooLarge.problem])
      : await checkText({ text, format }, order, onProgress);
  if (diagnostics.some(({ severity }) => severity === 'error')) process.exitCode ??= EXIT_BAD_INPUT;
  return diagnostics;
}
