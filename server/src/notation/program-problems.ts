import { movedProblem, type Problem } from '../text/problem';
import { misplacementProblem } from './misplacement';
import type { BoundStatement, HelpableProblem, Program } from './program';
import { withRepairs } from './repairs';
import type { Statement } from './syntax';

/** Of each kind. Help takes time, and a file with more mistakes is most likely in another language. */
const MAX_HELPED = 100;

const repairs = new WeakMap<Problem, Problem>();
/** A suggestion holds for as long as the names of the definitions do. */
const suggestions = new WeakMap<Program['names'], WeakMap<Problem, Problem>>();

function remembered(known: WeakMap<Problem, Problem>, problem: Problem, help: () => Problem): Problem {
  const helped = known.get(problem) ?? help();
  known.set(problem, helped);
  return helped;
}

export function hasProblems({ syntax, misplacement, problems }: BoundStatement): boolean {
  return syntax.problems.length > 0 || misplacement !== undefined || problems.length > 0;
}

/** The problems of all statements, in the file's offsets. The first ones come with help. */
export function problemsOf(program: Omit<Program, 'problems' | 'directives'>): Problem[] {
  const { statements, placements, names, isFaulty } = program;
  const suggested = suggestions.get(names) ?? new WeakMap<Problem, Problem>();
  suggestions.set(names, suggested);
  let [repairsLeft, suggestionsLeft] = [MAX_HELPED, MAX_HELPED];

  const withRepair = (syntax: Statement, problem: Problem): Problem =>
    (problem.code === 'syntax' || problem.code === 'unsupported') && repairsLeft-- > 0
      ? remembered(repairs, problem, () => withRepairs(syntax, problem))
      : problem;
  const withSuggestion = (own: HelpableProblem): Problem => {
    const { helped, ...problem } = own;
    return helped && suggestionsLeft-- > 0 ? remembered(suggested, own, () => helped(names)) : problem;
  };

  const all: Problem[] = [];
  isFaulty.forEach((isSo, index) => {
    if (!isSo) return;
    const { syntax, misplacement, problems } = statements[index];
    const { start } = placements[index];
    for (const problem of syntax.problems) all.push(movedProblem(withRepair(syntax, problem), start));
    if (misplacement) all.push(misplacementProblem(program, index));
    for (const problem of problems) all.push(movedProblem(withSuggestion(problem), start));
  });
  return all;
}
