import { countFunctions } from '../../jobs/enumeration/count';
import { exportListing } from '../../jobs/enumeration/export-listing';
import type { GenerateTasks } from '../../jobs/enumeration/generate.worker';
import { JobWorker } from '../../jobs/job-worker';
import { ENUMERATION_LIMITS, type EnumerationRequests, type ListingScope } from '../../protocol';
import type { Handlers } from './handler';

// They stay between requests, so the next page needs no set-up. A slow page of many variables holds up no quick one.
const [quick, slow] = [new JobWorker<GenerateTasks>('generate'), new JobWorker<GenerateTasks>('generate')];
const workerFor = ({ n }: ListingScope): JobWorker<GenerateTasks> =>
  n <= ENUMERATION_LIMITS.rank ? quick : slow;

export const enumerationHandlers: Handlers<EnumerationRequests> = {
  'mbf/generate/page': (page, { signal, notation }) =>
    workerFor(page.scope).run('page', { ...page, notation }, { signal }),
  'mbf/generate/find': (target, { signal }) => workerFor(target).run('find', target, { signal }),
  'mbf/generate/function': (place, { signal, notation }) =>
    workerFor(place.scope).run('describe', { ...place, notation }, { signal }),
  'mbf/generate/export': ({ selection, format, path }, context) =>
    exportListing({ selection, format, notation: context.notation }, path, context),
  'mbf/count': ({ n }, context) => countFunctions(n, context),
};
