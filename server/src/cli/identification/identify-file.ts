import type { IdentifyTasks } from '../../jobs/identification/identify.worker';
import { JobWorker, withWorker } from '../../jobs/job-worker';
import { identifiedOf } from '../../library/identified';
import { grouped } from '../../text/wording';
import { definitionIn, formatOf, readText } from '../input';
import { showProgress, writeJson, writeLines } from '../output';
import type { IdentifyFlags } from './flags';
import { reportLines } from './print-report';

export async function identifyFile(file: string, options: IdentifyFlags): Promise<void> {
  const text = await readText(file);
  const definition = await definitionIn(file, text, options);
  const input = {
    source: { text, format: formatOf(file, options) },
    name: options.name,
    strategy: options.strategy,
  };
  const report = await withWorker(new JobWorker<IdentifyTasks>('identify'), (worker) =>
    worker.run('report', input, { onProgress: (queries) => showProgress(`${grouped(queries)} queries`) }),
  ).finally(() => showProgress(''));
  if (options.json) await writeJson(identifiedOf(report, definition.variables, options.strategy));
  else await writeLines(reportLines(report, definition, options));
}
