import type { Change } from '../document/changes';
import { redundancyProblem } from '../document/redundancy';
import type { RewriteKind } from '../document/rewrites';
import { isFallingVector, verdictProblem } from '../document/verdict-problems';
import type { OpenFunction } from '../jobs/language/hover-facts';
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
};

/** All that can be proposed for a definition. The order is the same for the same revision and verdict. */
export function proposalsFor(
  { settings }: Context,
  { revision, statement, value }: OpenFunction,
): Proposal[] {
  const index = indexOf(revision.program, statement);
  const { verdict, absorptions } = revision.memoOf(statement);
  const placed = (own: Problem): Problem => movedProblem(own, startOf(revision.program, statement));
  const rewrite = (kind: RewriteKind, problem?: Problem): Proposal => ({
    title: TITLES[kind],
    problem,
    change: { kind: 'rewrite', index, rewrite: { kind, notation: settings.notation } },
  });

  const proposals = absorptions.map((absorption): Proposal => ({
    title: 'Drop the absorbed term',
    problem: placed(redundancyProblem(statement, absorption)),
    change: { kind: 'drop', index, absorption },
  }));
  if (statement.syntax.kind === 'assertion') return proposals;

  const { body, syntax } = statement;
  if (!syntax.variables && value.variables.length > 0) {
    proposals.push({ title: 'Declare its variables', change: { kind: 'declare', index } });
  }
  if (body?.kind !== 'vector' && value.variables.length <= MAX_VECTOR_VARIABLES)
    proposals.push(rewrite('vector'));
  if (verdict?.kind === 'holds') proposals.push(rewrite('idnf'), rewrite('icnf'), rewrite('minT'));
  if (verdict?.kind === 'not-monotone') {
    const readings = isFallingVector(statement) ? (['reversed', 'complemented', 'lut'] as const) : [];
    const own = verdictProblem(statement, verdict);
    const problem = own && placed(own);
    proposals.push(
      ...[...readings, 'above' as const, 'below' as const].map((kind) => rewrite(kind, problem)),
    );
  }
  return proposals;
}
