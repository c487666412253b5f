import { Budget } from '../../core/budget';
import { circuitOf } from '../../facts/circuits';
import type { IdentifyTasks } from '../../jobs/identification/identify.worker';
import { JobWorker, withWorker } from '../../jobs/job-worker';
import { grouped } from '../../text/wording';
import { loadFunction } from '../input';
import { showProgress, writeJson, writeLines } from '../output';
import type { IdentifyOptions } from './identify';
import { reportJson, reportLines } from './print-report';

export async function identifyFile(file: string, options: IdentifyOptions): Promise<void> {
  const definition = await loadFunction(file, options);
  const input = { circuit: circuitOf(definition, Budget.untilStopped()), strategy: options.strategy };
  const report = await withWorker(new JobWorker<IdentifyTasks>('identify'), (worker) =>
    worker.run('report', input, { onProgress: (queries) => showProgress(`${grouped(queries)} queries`) }),
  ).finally(() => showProgress(''));
  if (options.json) await writeJson(reportJson(report, definition.variables, options));
  else await writeLines(reportLines(report, definition, options));
}
