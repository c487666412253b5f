import { threads } from '#platform/threads';
import { Budget, withinBudget } from '../../core/budget';
import type { Definition } from '../../core/formula';
import { messageOf, Refusal } from '../../core/refusal';
import type { Term } from '../../core/term';
import { editsOf, type Change } from '../../document/changes';
import type { Memo, Revision } from '../../document/revision';
import { snapshotOf } from '../../document/snapshot';
import { primeWithin, type WrittenTerm } from '../../document/term';
import { isComplete, summarize, type Summary } from '../../facts/summary';
import type { BoundStatement } from '../../notation/program';
import type { Edit } from '../../text/problem';
import type { CrashLog } from '../job';
import { JobWorker, withWorker } from '../job-worker';
import type { LanguageTasks } from './language.worker';
import { isSmall } from './small';

const HOVER_TERMS = 20;
const INLINE_MILLISECONDS = 40;
/** A hover answers by then with what is known, and the work goes on for the next hover. */
const HOVER_MILLISECONDS = 1500;
const SUMMARY_MILLISECONDS = 10_000;
const MAX_SUMMARY_JOBS = 2;
/** A change is checked by reading the file again, which for more would hold up the editor. */
const MAX_INLINE_CHARACTERS = 50_000;

export interface OpenFunction {
  readonly revision: Revision;
  readonly statement: BoundStatement;
  readonly value: Definition;
}

interface SummaryJob {
  readonly stop: AbortController;
  readonly ended: Promise<void>;
  known: Summary;
  crash?: string;
}

export interface SummarySoFar {
  readonly summary: Summary;
  readonly isWorking: boolean;
  /** Why the work broke off, if it did. It starts again with the next hover. */
  readonly crash?: string;
}

function tryInline<T>({ value }: OpenFunction, ask: (budget: Budget) => T): T | undefined {
  return isSmall(value) ? withinBudget(() => ask(new Budget(INLINE_MILLISECONDS))) : undefined;
}

const textOf = ({ revision, statement }: OpenFunction): string =>
  snapshotOf(revision.program, statement).text;

const inWorker = <T>(use: (worker: JobWorker<LanguageTasks>) => Promise<T>): Promise<T> =>
  withWorker(new JobWorker<LanguageTasks>('language'), use);

/** Answers the editor's questions about the functions of one document: small ones at once, others in workers. */
export class HoverFacts {
  private readonly jobs = new Map<Memo, SummaryJob>();

  constructor(private readonly logCrash: CrashLog) {}

  /** What is known within a hover's time, and whether more is being worked out. */
  async summary(subject: OpenFunction): Promise<SummarySoFar> {
    const memo = subject.revision.memos.get(subject.statement);
    if (!memo) return { summary: {}, isWorking: false };
    if (!memo.summary && !this.jobs.has(memo)) {
      const quick = tryInline(subject, (budget) => summarize(subject.value, HOVER_TERMS, budget));
      if (quick && isComplete(quick)) memo.summary = quick;
    }
    if (memo.summary) return { summary: memo.summary, isWorking: false };

    const job = this.jobs.get(memo) ?? this.startSummary(memo, textOf(subject));
    await Promise.race([
      job.ended,
      new Promise<void>((due) => threads.setBackgroundTimeout(due, HOVER_MILLISECONDS)),
    ]);
    return { summary: job.known, isWorking: this.jobs.has(memo), crash: job.crash };
  }

  /** Undefined if that takes longer than a hover may. */
  async primeWithin(
    subject: OpenFunction,
    question: WrittenTerm,
    signal: AbortSignal,
  ): Promise<Term | null | undefined> {
    const quick = tryInline(subject, (budget) => primeWithin(subject.value, question, budget));
    if (quick !== undefined) return quick;
    const input = { text: textOf(subject), question, milliseconds: HOVER_MILLISECONDS };
    const inTime = AbortSignal.any([signal, AbortSignal.timeout(HOVER_MILLISECONDS)]);
    return inWorker((worker) => worker.run('primeWithin', input, { signal: inTime })).catch(
      (error: unknown) => {
        if (error instanceof Refusal || error === inTime.reason) return undefined;
        throw error;
      },
    );
  }

  async edits({ program, text }: Revision, change: Change, signal: AbortSignal): Promise<Edit[]> {
    const rewritten = change.kind === 'rewrite' ? program.statements[change.index].value : undefined;
    if (text.length <= MAX_INLINE_CHARACTERS && (!rewritten || isSmall(rewritten))) {
      const quick = withinBudget(() => editsOf(program, change, new Budget(INLINE_MILLISECONDS)));
      if (quick) return quick;
    }
    const input = { text, question: change, milliseconds: SUMMARY_MILLISECONDS };
    return inWorker((worker) => worker.run('edits', input, { signal }));
  }

  /** Stops the work on every function that is not in this revision. */
  keepOnly(revision: Revision | undefined): void {
    const live = new Set(this.jobs.size > 0 ? revision?.memos.values() : []);
    for (const memo of this.jobs.keys()) if (!live.has(memo)) this.stop(memo);
  }

  private stop(memo: Memo): void {
    this.jobs.get(memo)?.stop.abort();
    this.jobs.delete(memo);
  }

  private startSummary(memo: Memo, text: string): SummaryJob {
    const [oldest] = this.jobs.keys();
    if (this.jobs.size >= MAX_SUMMARY_JOBS) this.stop(oldest);
    const stop = new AbortController();
    const input = { text, question: HOVER_TERMS, milliseconds: SUMMARY_MILLISECONDS };
    const onProgress = (summary: Summary): void => void (job.known = summary);
    const finish = (): void => {
      if (stop.signal.aborted) return;
      if (job.crash === undefined) memo.summary = job.known;
      this.jobs.delete(memo);
    };
    // After a lack of memory, what was found by then stands, and the rest is said to be unknown.
    const fail = (error: unknown): void => {
      if (stop.signal.aborted || error instanceof Refusal) return;
      this.logCrash('Finding the facts for a hover', error);
      job.crash = messageOf(error);
    };
    const ended = inWorker((worker) => worker.run('summarize', input, { signal: stop.signal, onProgress }))
      .catch(fail)
      .then(finish);
    const job: SummaryJob = { stop, ended, known: {} };
    this.jobs.set(memo, job);
    return job;
  }
}
