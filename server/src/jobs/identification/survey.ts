import { threads } from '#platform/threads';
import { formOf } from '../../core/engines/lists/table-primes';
import { SAMPLES_PER_GROUP, type Group } from '../../core/identification/survey';
import { Refusal } from '../../core/refusal';
import { tableFromVector } from '../../core/truth-table';
import { defaultVariables } from '../../core/variables';
import { printForm, type Notation } from '../../notation/terms';
import { faultInSurveySize, MAX_SURVEY_VARIABLES } from '../../protocol';
import type { ParamsOf, Survey, SurveyBar, SurveyTotals } from '../../protocol';
import type { JobOptions } from '../job';
import { JobWorker } from '../job-worker';
import type { SurveyTasks } from './survey.worker';

/** Each thread has a heap of its own. With this many, the paper's experiment is over in about a second. */
const MAX_THREADS = 16;
/** Enough for all threads to end together. A prime, so that no part follows the pattern of a tree's branches. */
const PARTS = 251;

/** Identifies every function of M_n, and of each smaller M for the paper's table. */
export async function runSurvey(
  { n, strategy }: ParamsOf<'mbf/survey'>,
  notation: Notation,
  { signal, onProgress }: JobOptions<number>,
): Promise<Survey> {
  const fault = faultInSurveySize(n);
  if (fault) throw new Refusal(fault);
  const threadCount = n === MAX_SURVEY_VARIABLES ? Math.min(threads.parallelism(), MAX_THREADS) : 1;
  const workers = Array.from({ length: threadCount }, () => new JobWorker<SurveyTasks>('survey'));
  const ended = new AbortController();
  const anyEnd = AbortSignal.any(signal ? [signal, ended.signal] : [ended.signal]);
  const table: SurveyTotals[] = [];
  let groups: Group[] = [];
  try {
    for (let arity = Math.min(1, n); arity <= n; arity++) {
      const options = { signal: anyEnd, onProgress: arity === n ? onProgress : undefined };
      groups = await shareOut(workers, { n: arity, strategy }, options);
      table.push(totalsOf(groups, arity));
    }
  } finally {
    ended.abort();
    await Promise.all(workers.map((worker) => worker.close()));
  }
  const rated = n === 0 ? [] : groups.flatMap(withoutConstantZero);
  return {
    strategy,
    table,
    byQueries: barsOf(groups, ({ queries }) => queries, notation),
    byRatio: barsOf(rated, ({ queries, m }) => Math.round((100 * queries) / (n * m)), notation),
  };
}

/** Each worker takes the next part of M_n as soon as it is free. */
async function shareOut(
  workers: readonly JobWorker<SurveyTasks>[],
  survey: ParamsOf<'mbf/survey'>,
  { signal, onProgress }: JobOptions<number>,
): Promise<Group[]> {
  const parts = survey.n === MAX_SURVEY_VARIABLES ? PARTS : 1;
  let [taken, done] = [0, 0];
  const work = async (worker: JobWorker<SurveyTasks>): Promise<Group[]> => {
    await worker.run('open', survey, { signal });
    while (taken < parts) {
      await worker.run('add', { part: taken++, parts }, { signal });
      onProgress?.(++done / parts);
    }
    return worker.run('groups', undefined, { signal });
  };
  return (await Promise.all(workers.slice(0, parts).map(work))).flat();
}

function sum(groups: readonly Group[], of: (group: Group) => number): number {
  return groups.reduce((total, group) => total + of(group), 0);
}

function totalsOf(groups: readonly Group[], n: number): SurveyTotals {
  return {
    n,
    functions: sum(groups, ({ functions }) => functions),
    totalQueries: sum(groups, ({ functions, queries }) => functions * queries),
    maxQueries: Math.max(...groups.map(({ queries }) => queries)),
    overBound: sum(groups, ({ functions, queries, m }) => (queries > n * m ? functions : 0)),
  };
}

/** Only the two constants have m = 1, so constant 0 is always among the samples of its group. */
function withoutConstantZero(group: Group): Group[] {
  const samples = group.samples.filter((vector) => vector.includes('1'));
  const functions = group.functions - (group.samples.length - samples.length);
  return functions > 0 ? [{ ...group, functions, samples }] : [];
}

function barsOf(
  groups: readonly Group[],
  valueOf: (group: Group) => number,
  notation: Notation,
): SurveyBar[] {
  const values = [...new Set(groups.map(valueOf))].sort((a, b) => a - b);
  return values.map((value) => {
    const members = groups.filter((group) => valueOf(group) === value);
    const samples = members
      .flatMap(({ samples, queries, m }) => samples.map((vector) => ({ vector, queries, m })))
      .sort((a, b) => a.m - b.m || (a.vector < b.vector ? -1 : 1))
      .slice(0, SAMPLES_PER_GROUP)
      .map((sample) => ({ ...sample, idnf: idnfOf(sample.vector, notation) }));
    return { value, functions: sum(members, ({ functions }) => functions), samples };
  });
}

function idnfOf(vector: string, notation: Notation): string {
  const table = tableFromVector(vector);
  const { terms } = formOf(table, 'implicants');
  return printForm(terms, 'implicants', defaultVariables(table.arity), notation);
}
