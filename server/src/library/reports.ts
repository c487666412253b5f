// The way of both the library and the command line to a file's diagnostics and facts.
import type { FunctionReport, ReportOrder } from '../document/report';
import type { SourceText } from '../document/source';
import type { JobOptions, TaskInput, TaskResult } from '../jobs/job';
import { JobWorker } from '../jobs/job-worker';
import type { ReportTasks } from '../jobs/language/report.worker';
import { abortable } from './abortable';
import type { Diagnostic } from './api';
import { diagnosticsOf } from './diagnostics';

export const DEFAULT_MILLISECONDS = 10_000;
export const MEASURE_MILLISECONDS = 60_000;
export const DEFAULT_TERM_LIMIT = 100;

/** One thread takes all calls in turn. It ends when none follows at once, so a loop over a file reads it once. */
const worker = new JobWorker<ReportTasks>('report');
let callsUnderWay = 0;

async function inTurn<T>(job: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  callsUnderWay++;
  try {
    return await abortable(job, signal);
  } finally {
    setTimeout(() => --callsUnderWay === 0 && void worker.close());
  }
}

/** The progress is each function that was asked to be summarized. */
export async function checkFile(
  source: SourceText,
  order: ReportOrder,
  options: JobOptions<FunctionReport>,
): Promise<Diagnostic[]> {
  return diagnosticsOf(source, await inTurn(worker.run('check', { source, order }, options), options.signal));
}

export function askWorker<Name extends Exclude<keyof ReportTasks, 'check'>>(
  task: Name,
  order: TaskInput<ReportTasks[Name]>,
  signal: AbortSignal | undefined,
): Promise<TaskResult<ReportTasks[Name]>> {
  return inTurn(worker.run(task, order, { signal }), signal);
}
