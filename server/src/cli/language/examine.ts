import { Option } from 'commander';
import type { Examination, FunctionReport } from '../../document/report';
import { JobWorker, withWorker } from '../../jobs/job-worker';
import type { ReportTasks } from '../../jobs/language/report.worker';
import { isError } from '../../text/problem';
import { seconds } from '../arguments';
import { EXIT_BAD_INPUT } from '../failure';
import { FileTooLarge, formatOf, readText, type InputOptions } from '../input';
import { placeProblems, type PlacedProblem } from '../problems';

export interface ExamineOptions extends InputOptions {
  readonly timeout: number;
}

export function timeoutOption(): Option {
  return new Option('--timeout <seconds>', 'the time for each function').argParser(seconds).default(10);
}

/** The diagnostics of a file. An error among them sets the exit status. */
export async function examineFile(
  file: string,
  options: ExamineOptions,
  summaries?: Examination['summaries'],
  onProgress?: (report: FunctionReport) => void,
): Promise<PlacedProblem[]> {
  const text = await readText(file).catch((error: unknown) => {
    if (error instanceof FileTooLarge) return undefined;
    throw error;
  });
  const format = formatOf(file, options);
  const problems =
    text === undefined
      ? [FileTooLarge.problem]
      : await withWorker(new JobWorker<ReportTasks>('report'), (worker) =>
          worker.run(
            'examine',
            { text, format, milliseconds: options.timeout * 1000, summaries },
            { onProgress },
          ),
        );
  if (problems.some(isError)) process.exitCode ??= EXIT_BAD_INPUT;
  return placeProblems(text ?? '', problems);
}
