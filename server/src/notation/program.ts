import type { Definition, Formula } from '../core/formula';
import type { Problem, Span } from '../text/problem';
import type { Token } from './lexer';
import type { Chain, Expression, Run, Statement, Vector } from './syntax';
import type { Factor } from './words';

/** A name in a body, with what it stands for. */
export interface Reference extends Factor {
  /** The word or the run that it is a part of. */
  readonly source: Token | Run;
  /** Missing for a variable. */
  readonly target?: BoundStatement;
  readonly isCall: boolean;
}

/** A chain of *and* or of *or*, with the formula of each operand. */
export interface Junction {
  readonly chain: Chain;
  readonly operands: readonly Formula[];
}

/** A statement with its names resolved. The binder fills it in, and all others only read it. */
export interface BoundStatement {
  readonly syntax: Statement;
  /** Its place among the file's statements. */
  readonly index: number;
  /** The reading of the body that holds, given the names in scope. */
  body?: Expression | Vector;
  /** In the order of the text. Also there for a body with a syntax error. */
  readonly references: Reference[];
  readonly junctions: Junction[];
  /** Missing after an error here or in a definition that it uses. An assertion's is true at its counterexamples. */
  value?: Definition;
}

export interface Program {
  readonly text: string;
  readonly statements: readonly BoundStatement[];
  /** Each statement after those that it names. */
  readonly inDependencyOrder: readonly BoundStatement[];
  readonly byName: ReadonlyMap<string, BoundStatement>;
  readonly problems: readonly Problem[];
}

export function targetsOf({ references }: BoundStatement): Set<BoundStatement> {
  const targets = new Set<BoundStatement>();
  for (const { target } of references) if (target) targets.add(target);
  return targets;
}

/** The name, or else the whole statement. */
export function headOf({ syntax }: BoundStatement): Span {
  const { start, end } = syntax.name ?? syntax;
  return { start, end };
}
