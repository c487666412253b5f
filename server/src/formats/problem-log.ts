import { MAX_NESTING, MAX_VARIABLES } from '../core/limits';
import { fail } from '../text/mistake';
import { warningAt, type Problem, type Span } from '../text/problem';
import { grouped } from '../text/wording';

/** Of each severity. With more errors, a file is most likely of another format. */
const MAX_PROBLEMS = 100;

export function checkVariableCount(count: number, span: Span): void {
  if (count <= MAX_VARIABLES) return;
  fail(span, 'limit', `A function may have ${grouped(MAX_VARIABLES)} variables, and this one has more.`);
}

export function checkNesting(depth: number, span: Span): void {
  if (depth > MAX_NESTING)
    fail(span, 'limit', `Nesting may be ${grouped(MAX_NESTING)} deep, and this is deeper.`);
}

/** The problems that a reader goes on after. */
export class ProblemLog {
  readonly problems: Problem[] = [];
  private errorCount = 0;
  private warningCount = 0;

  push(problem: Problem): void {
    const isError = problem.severity === 'error';
    const count = isError ? ++this.errorCount : ++this.warningCount;
    if (count <= MAX_PROBLEMS) this.problems.push(problem);
    else if (isError) fail(problem, 'limit', `Reading stops here, after ${MAX_PROBLEMS} errors.`);
    else if (count === MAX_PROBLEMS + 1) {
      this.problems.push(
        warningAt(problem, 'limit', `Warnings after the first ${MAX_PROBLEMS} are not shown.`),
      );
    }
  }
}
