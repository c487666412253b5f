import type { Summary } from '../facts/summary';
import type { Verdict } from '../facts/verdict';
import { targetsOf, type BoundStatement, type Program } from '../notation/program';
import { Lines } from '../text/lines';
import type { Problem } from '../text/problem';
import { readNotationFile } from './notation-file';
import { findAbsorptions, redundancyProblem, type Absorption } from './redundancy';
import { sourceOf } from './snapshot';
import { verdictProblem } from './verdict-problems';

/** What has been found about a statement. It holds until that, or a definition that it names, is edited. */
export interface Memo {
  readonly id: number;
  readonly absorptions: readonly Absorption[];
  verdict?: Verdict;
  summary?: Summary;
}

let memoCount = 0;

/** One version of a text. Reading is quick and is done anew; all that takes an engine is carried over in memos. */
export class Revision {
  readonly lines: Lines;
  /** For each statement that has a value, in dependency order. */
  readonly memos = new Map<BoundStatement, Memo>();
  private readonly memosByContent = new Map<string, Memo>();

  constructor(
    readonly text: string,
    previous?: Revision,
    readonly program: Program = readNotationFile(text),
  ) {
    this.lines = new Lines(text);
    for (const statement of this.program.inDependencyOrder) {
      if (!statement.value) continue;
      const targets = Array.from(targetsOf(statement), (target) => this.memos.get(target)?.id);
      const content = `${targets.join()} ${sourceOf(this.program, statement)}`;
      const known = this.memosByContent.get(content) ?? previous?.memosByContent.get(content);
      const memo = known ?? { id: memoCount++, absorptions: findAbsorptions(statement) };
      this.memosByContent.set(content, memo);
      this.memos.set(statement, memo);
    }
  }

  /** In file order, with the verdicts that are in by now. */
  problems(): Problem[] {
    const problems = [...this.program.problems];
    for (const [statement, { verdict, absorptions }] of this.memos) {
      const problem = verdict && verdictProblem(this.text, statement, verdict);
      if (problem) problems.push(problem);
      problems.push(...absorptions.map((absorption) => redundancyProblem(this.text, statement, absorption)));
    }
    return problems.sort((a, b) => a.start - b.start);
  }
}
