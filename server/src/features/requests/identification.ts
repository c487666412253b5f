import { LRUCache } from 'lru-cache';
import type { IdentifyTasks } from '../../jobs/identification/identify.worker';
import type { JournalTasks } from '../../jobs/identification/journal.worker';
import { runOracle } from '../../jobs/identification/oracle';
import { runSurvey } from '../../jobs/identification/survey';
import { JobWorker, withWorker } from '../../jobs/job-worker';
import type { IdentificationRequests } from '../../protocol';
import type { Handlers } from './handler';

/** A worker for each run that a view steps through, so that a long run holds up no other. */
const tracers = new LRUCache<string, JobWorker<IdentifyTasks>>({
  max: 3,
  memoMethod: () => new JobWorker('identify'),
  dispose: (worker) => void worker.close(),
});

/** One for all, so that the entries of a journal are written in the order in which they were sent. */
const journalWorker = new JobWorker<JournalTasks>('journal');

export const identificationHandlers: Handlers<IdentificationRequests> = {
  'mbf/identify': (params, { notation, ...options }) =>
    tracers
      .memo(JSON.stringify([params.strategy, params.snapshot.text]))
      .run('replay', { ...params, notation }, options),

  'mbf/compareStrategies': ({ snapshot }, options) =>
    withWorker(new JobWorker<IdentifyTasks>('identify'), (worker) =>
      worker.run('compare', snapshot, options),
    ),

  'mbf/survey': (params, { notation, ...options }) => runSurvey(params, notation, options),

  // An answer that a person gave is stored even if its view closes in the same instant.
  'mbf/inquiry': (params, { notation, signal }) =>
    journalWorker.run('state', { ...params, notation }, params.entry ? {} : { signal }),

  'mbf/inquiryDefinitions': (params, { notation, signal }) =>
    journalWorker.run('definitions', { ...params, notation }, { signal }),

  'mbf/runOracle': async (params, { notation, ...options }) =>
    (await runOracle({ ...params, notation }, options)).state,

  'mbf/journals': (params, { signal }) => journalWorker.run('journals', params, { signal }),
};
