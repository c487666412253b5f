import { Budget } from '../../core/budget';
import { messageOf, Refusal } from '../../core/refusal';
import { decide } from '../../document/decide';
import type { Revision } from '../../document/revision';
import { isKnownMonotone } from '../../facts/known-monotone';
import { HOLDS, UNDECIDED, type Verdict } from '../../facts/verdict';
import { indexOf, type BoundStatement } from '../../notation/program';
import type { CrashLog } from '../job';
import { JobWorker } from '../job-worker';
import { isSmall } from './inline';
import type { VerdictTasks } from './verdicts.worker';

const INLINE_MILLISECONDS = 30;
/** Each statement gets a short turn first, so that a hopeless one does not hold up the verdicts on the others. */
const SHORT_TURN_MILLISECONDS = 200;
const LONG_TURN_MILLISECONDS = 5000;

/** Settles monotonicity and assertions in one document, for the statements whose memos have no verdict yet. */
export class VerdictFinder {
  private readonly worker = new JobWorker<VerdictTasks>('verdicts');
  private lastRound = Promise.resolve();

  constructor(private readonly logCrash: CrashLog) {}

  /** Settles what is quick at once, and the rest in a worker until `signal` is aborted. */
  settle(revision: Revision, signal: AbortSignal, onVerdict: () => void): void {
    const budget = new Budget(INLINE_MILLISECONDS);
    const rest = revision.unsettled().filter((statement) => {
      const verdict = this.quickVerdict(statement, budget);
      if (verdict.kind !== 'undecided') revision.memoOf(statement).settle(verdict);
      return verdict.kind === 'undecided';
    });
    if (rest.length > 0)
      this.lastRound = this.lastRound.then(() => this.settleInWorker(revision, rest, signal, onVerdict));
  }

  close(): Promise<void> {
    return this.worker.close();
  }

  private quickVerdict(statement: BoundStatement, budget: Budget): Verdict {
    const { syntax, value } = statement;
    if (value && syntax.kind === 'definition' && !value.inhibitors && isKnownMonotone(value)) return HOLDS;
    if (!value || budget.millisecondsLeft === 0 || !isSmall(value)) return UNDECIDED;
    try {
      return decide(statement, budget);
    } catch (error) {
      return this.verdictAfter(error);
    }
  }

  /** An edit lets a short turn end by itself, so that the worker keeps the file that it has read. */
  private async settleInWorker(
    revision: Revision,
    statements: readonly BoundStatement[],
    signal: AbortSignal,
    onVerdict: () => void,
  ): Promise<void> {
    const settle = (statement: BoundStatement, verdict: Verdict): void => {
      revision.memoOf(statement).settle(verdict);
      onVerdict();
    };
    const hard: BoundStatement[] = [];
    const settleOrDefer = (statement: BoundStatement, verdict: Verdict): void =>
      verdict.kind === 'undecided' ? void hard.push(statement) : settle(statement, verdict);

    let waiting = statements.filter((statement) => !revision.memoOf(statement).verdict);
    while (waiting.length > 0 && !signal.aborted)
      waiting = await this.takeTurn(revision, waiting, SHORT_TURN_MILLISECONDS, settleOrDefer);
    for (waiting = hard; waiting.length > 0 && !signal.aborted;)
      waiting = await this.takeTurn(revision, waiting, LONG_TURN_MILLISECONDS, settle, signal);
  }

  /** Gives the statements that the turn did not get to. One that ends the worker gets that as its verdict. */
  private async takeTurn(
    { text, program }: Revision,
    statements: readonly BoundStatement[],
    milliseconds: number,
    hear: (statement: BoundStatement, verdict: Verdict) => void,
    signal?: AbortSignal,
  ): Promise<BoundStatement[]> {
    const heard = { isRead: false, count: 0 };
    const onProgress = (verdict: Verdict | null): void => {
      heard.isRead = true;
      if (verdict) hear(statements[heard.count++], verdict);
    };
    const indices = statements.map((statement) => indexOf(program, statement));
    try {
      await this.worker.run('decide', { text, indices, milliseconds }, { signal, onProgress });
    } catch (error) {
      if (signal?.aborted) return [];
      const verdict = this.verdictAfter(error);
      const lost = heard.isRead ? statements.slice(heard.count, heard.count + 1) : statements;
      lost.forEach(() => onProgress(verdict));
    }
    return statements.slice(heard.count);
  }

  /** The one refusal that a check can meet is a lack of memory. */
  private verdictAfter(error: unknown): Verdict {
    if (error instanceof Refusal) return UNDECIDED;
    this.logCrash('Checking a statement', error);
    return { kind: 'crashed', cause: messageOf(error) };
  }
}
