import type { Summary } from '../facts/summary';
import type { Verdict } from '../facts/verdict';
import type { BoundStatement, Program } from '../notation/program';
import { Lines } from '../text/lines';
import { movedProblem, type Problem } from '../text/problem';
import { readNotationFile } from './notation-file';
import { findAbsorptions, redundancyProblem, type Absorption } from './redundancy';
import { verdictProblem } from './verdict-problems';

/** What has been found about a statement that has a value. It holds for as long as the statement is not bound anew. */
export class Memo {
  readonly absorptions: readonly Absorption[];
  summary: Summary | undefined;
  private settled: Verdict | undefined;
  /** A verdict's words take a pass over thousands of variables. */
  private told: readonly Problem[] | undefined;

  constructor(private readonly statement: BoundStatement) {
    this.absorptions = findAbsorptions(statement);
  }

  get verdict(): Verdict | undefined {
    return this.settled;
  }

  /** In the statement's own offsets. */
  get problems(): readonly Problem[] {
    const { statement, settled, absorptions } = this;
    return (this.told ??= [
      (settled && verdictProblem(statement, settled)) ?? [],
      absorptions.map((absorption) => redundancyProblem(statement, absorption)),
    ].flat());
  }

  settle(verdict: Verdict): void {
    this.settled = verdict;
    this.told = undefined;
  }
}

/** One version of a text. It shares with the one before all statements that the edit left alone, and their memos. */
export class Revision {
  readonly lines: Lines;
  private readonly memos: WeakMap<BoundStatement, Memo>;

  constructor(
    readonly text: string,
    previous?: Revision,
    readonly program: Program = readNotationFile(text, previous?.program),
  ) {
    this.lines = new Lines(text);
    this.memos = previous?.memos ?? new WeakMap();
  }

  memoOf(statement: BoundStatement): Memo {
    let memo = this.memos.get(statement);
    if (!memo) this.memos.set(statement, (memo = new Memo(statement)));
    return memo;
  }

  /** The statements that have a value and no verdict, in dependency order. */
  unsettled(): BoundStatement[] {
    return this.program.inDependencyOrder.filter(
      (statement) => statement.value && !this.memoOf(statement).verdict,
    );
  }

  /** In file order, with the verdicts that are in by now. */
  problems(): Problem[] {
    const { statements, placements } = this.program;
    const problems = [...this.program.problems];
    statements.forEach((statement, index) => {
      if (!statement.value) return;
      for (const own of this.memoOf(statement).problems)
        problems.push(movedProblem(own, placements[index].start));
    });
    return problems.sort((a, b) => a.start - b.start);
  }
}
