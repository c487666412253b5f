import { Budget } from '../../core/budget';
import { solverFor } from '../../core/solver-for';
import type { IdentifyTasks } from '../../jobs/identification/identify.worker';
import { JobWorker, withWorker } from '../../jobs/job-worker';
import { identifiedOf } from '../../library/identified';
import { grouped } from '../../text/wording';
import { loadFunction } from '../input';
import { showProgress, writeJson, writeLines } from '../output';
import type { IdentifyFlags } from './flags';
import { reportLines } from './print-report';

export async function identifyFile(file: string, options: IdentifyFlags): Promise<void> {
  const definition = await loadFunction(file, options);
  const input = { circuit: solverFor(definition, Budget.untilStopped()).circuit, strategy: options.strategy };
  const report = await withWorker(new JobWorker<IdentifyTasks>('identify'), (worker) =>
    worker.run('report', input, { onProgress: (queries) => showProgress(`${grouped(queries)} queries`) }),
  ).finally(() => showProgress(''));
  if (options.json) await writeJson(identifiedOf(report, definition.variables, options.strategy));
  else await writeLines(reportLines(report, definition, options));
}
