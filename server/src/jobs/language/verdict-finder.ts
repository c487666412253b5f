import { Budget } from '../../core/budget';
import { messageOf, Refusal } from '../../core/refusal';
import type { Memo, Revision } from '../../document/revision';
import { isKnownMonotone } from '../../facts/known-monotone';
import { decide, HOLDS, UNDECIDED, type Verdict } from '../../facts/verdict';
import type { BoundStatement } from '../../notation/program';
import type { CrashLog } from '../job';
import { JobWorker } from '../job-worker';
import type { Decision, LanguageTasks } from './language.worker';
import { isSmall } from './small';

const INLINE_MILLISECONDS = 30;
const WORKER_MILLISECONDS = 5000;

/** Settles monotonicity and assertions for the statements whose memos have no verdict yet. */
export class VerdictFinder {
  private readonly worker = new JobWorker<LanguageTasks>('language');

  constructor(private readonly logCrash: CrashLog) {}

  /** Settles what is quick at once, and returns the rest by the statement's index. */
  settleQuickly(revision: Revision): Map<number, Memo> {
    const budget = new Budget(INLINE_MILLISECONDS);
    const rest = new Map<number, Memo>();
    for (const [statement, memo] of revision.memos) {
      const { value } = statement;
      if (memo.verdict || !value) continue;
      let verdict = statement.syntax.kind === 'definition' && isKnownMonotone(value) ? HOLDS : UNDECIDED;
      if (verdict === UNDECIDED && budget.millisecondsLeft > 0 && isSmall(value))
        verdict = this.decideInline(statement, budget);
      if (verdict.kind === 'undecided') rest.set(statement.index, memo);
      else memo.verdict = verdict;
    }
    return rest;
  }

  /** A statement that ends the worker gets that as its verdict, and the others go on in a new one. */
  async settle(
    text: string,
    rest: Map<number, Memo>,
    signal: AbortSignal,
    onVerdict: () => void,
  ): Promise<void> {
    let current: number | undefined;
    const onProgress = ({ index, verdict }: Decision): void => {
      current = index;
      const memo = rest.get(index);
      if (!verdict || !memo) return;
      memo.verdict = verdict;
      rest.delete(index);
      onVerdict();
    };
    while (rest.size > 0) {
      const input = { text, question: [...rest.keys()], milliseconds: WORKER_MILLISECONDS };
      try {
        await this.worker.run('decideAll', input, { signal, onProgress });
      } catch (error) {
        if (signal.aborted) return;
        const verdict = this.verdictAfter(error);
        const lost = current !== undefined && rest.has(current) ? [current] : [...rest.keys()];
        for (const index of lost) onProgress({ index, verdict });
      }
    }
  }

  close(): Promise<void> {
    return this.worker.close();
  }

  private decideInline(statement: BoundStatement, budget: Budget): Verdict {
    try {
      return decide(statement, budget);
    } catch (error) {
      return this.verdictAfter(error);
    }
  }

  /** The one refusal that a check can meet is a lack of memory. */
  private verdictAfter(error: unknown): Verdict {
    if (error instanceof Refusal) return UNDECIDED;
    this.logCrash('Checking a statement', error);
    return { kind: 'crashed', cause: messageOf(error) };
  }
}
