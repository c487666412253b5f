import type { Definition } from '../core/formula';
import { isPartial } from '../core/partial';
import { solverFor } from '../core/solver-for';
import type { Change } from '../document/changes';
import { unvaluedIn } from '../document/missing-values';
import type { RewriteKind } from '../document/rewrites';
import { isFallingVector } from '../document/verdict-problems';
import type { OpenFunction } from '../jobs/language/hover-facts';
import { tryInline } from '../jobs/language/inline';
import { indexOf, startOf } from '../notation/program';
import { movedProblem, type Problem } from '../text/problem';
import type { Context } from './context';

/** A change to a definition. Its edits take some work, so they are made only when wanted. */
export interface Proposal {
  readonly title: string;
  /** What it mends. A refactoring mends nothing. */
  readonly problem?: Problem;
  readonly change: Change;
}

const MAX_VECTOR_VARIABLES = 16;

const TITLES: Readonly<Record<RewriteKind, string>> = {
  reversed: 'Read the vector reversed',
  complemented: 'Read the vector complemented',
  lut: 'Read the vector as lut(…)',
  above: 'Replace with the least monotone function above it',
  below: 'Replace with the greatest monotone function below it',
  vector: 'Rewrite as its truth vector',
  idnf: 'Rewrite as its IDNF',
  icnf: 'Rewrite as its ICNF',
  minT: 'Rewrite as its minimal true points',
  shortestDnf: 'Rewrite as shortest DNF',
  shortestCnf: 'Rewrite as shortest CNF',
};

/** The two forms of a partial function are not the same function. */
const PARTIAL_TITLES: Readonly<Partial<Record<RewriteKind, string>>> = {
  idnf: 'Replace with the least monotone function that fits',
  icnf: 'Replace with the greatest monotone function that fits',
};

/** Of a large function that is found out only when the fix is chosen. */
function mayHaveSigns(definition: Definition): boolean {
  return !tryInline(definition, (budget) => solverFor(definition, budget).signs(budget))?.includes('±');
}

/** All that can be proposed for a definition. The order is the same for the same revision and verdict. */
export function proposalsFor(
  { settings }: Context,
  { revision, statement, value }: OpenFunction,
): Proposal[] {
  const index = indexOf(revision.program, statement);
  const { program } = revision;
  const { verdict, problem: own, absorptions, hints } = revision.memoOf(statement);
  const placed = (problem: Problem): Problem => movedProblem(problem, startOf(program, statement));
  const rewrite = (kind: RewriteKind, problem?: Problem): Proposal => ({
    title: (isPartial(value) ? PARTIAL_TITLES[kind] : undefined) ?? TITLES[kind],
    problem,
    change: { kind: 'rewrite', index, rewrite: { kind, notation: settings.notation } },
  });

  const proposals = absorptions.map((absorption, at): Proposal => ({
    title: 'Drop the absorbed term',
    problem: placed(hints[at]),
    change: { kind: 'drop', index, absorption },
  }));
  if (statement.syntax.kind === 'assertion') return proposals;

  const { body, syntax } = statement;
  if (!syntax.variables && value.variables.length > 0) {
    proposals.push({ title: 'Declare its variables', change: { kind: 'declare', index } });
  }
  if (body?.kind !== 'vector' && value.variables.length <= MAX_VECTOR_VARIABLES)
    proposals.push(rewrite('vector'));
  // Minimal points, and the functions above and below, are of a whole function in the plain order of the cube.
  const isPlain = !value.inhibitors && !isPartial(value);
  if (verdict?.kind === 'holds')
    proposals.push(rewrite('idnf'), rewrite('icnf'), ...(isPlain ? [rewrite('minT')] : []));
  if (verdict?.kind === 'not-monotone') {
    const problem = own && !program.directives.allowsNotMonotone ? placed(own) : undefined;
    const readings = isFallingVector(statement) ? (['reversed', 'complemented', 'lut'] as const) : [];
    if (isPlain) proposals.push(...readings.map((kind) => rewrite(kind, problem)));
    if (!isPartial(value) && mayHaveSigns(value))
      proposals.push({ title: 'Declare its signs', problem, change: { kind: 'signs', index } });
    if (isPlain) proposals.push(rewrite('above', problem), rewrite('below', problem));
    if (problem)
      proposals.push({ title: 'Allow any function in this file', problem, change: { kind: 'allow', index } });
  }
  proposals.push(rewrite('shortestDnf'), rewrite('shortestCnf'));
  if (!isPartial(value) && unvaluedIn(program, statement).length > 0) {
    const problem = revision.missingValues.get(statement);
    const title = problem ? 'Add the missing probability statements' : 'Add probability statements';
    proposals.push({ title, problem, change: { kind: 'values', index } });
  }
  return proposals;
}
