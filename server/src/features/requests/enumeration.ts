import { countFunctions } from '../../jobs/enumeration/count';
import { exportListing } from '../../jobs/enumeration/export-listing';
import type { GenerateTasks } from '../../jobs/enumeration/generate.worker';
import { JobWorker } from '../../jobs/job-worker';
import type { EnumerationRequests } from '../../protocol';
import type { Handlers } from './handler';

/** It stays between requests, so the next page needs no set-up. */
const pages = new JobWorker<GenerateTasks>('generate');

export const enumerationHandlers: Handlers<EnumerationRequests> = {
  'mbf/generate/page': (page, { signal, notation }) => pages.run('page', { ...page, notation }, { signal }),
  'mbf/generate/find': (target, { signal }) => pages.run('find', target, { signal }),
  'mbf/generate/function': (place, { signal, notation }) =>
    pages.run('describe', { ...place, notation }, { signal }),
  'mbf/generate/export': ({ selection, format, path }, context) =>
    exportListing({ selection, format, notation: context.notation }, path, context),
  'mbf/count': ({ n }, context) => countFunctions(n, context),
};
