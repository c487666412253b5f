import type { Definition, Formula } from '../core/formula';
import { NO_STOCHASTICS, type Stochastics } from '../core/quantity';
import { moved, type Problem, type Span } from '../text/problem';
import type { Token } from './lexer';
import type { Renewal } from './renewal';
import type { Placement } from './statement-scanner';
import type { Chain, Expression, Run, Statement, Vector } from './syntax';
import type { Factor } from './words';

/** A name in a body or a probability statement, with what it stands for. */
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

/** Why a statement has no value where it stands, whatever it says. */
export type Misplacement = 'name-taken' | 'may-continue';

/** A problem that can be told better, at a cost. `names` are those of all definitions. */
export interface HelpableProblem extends Problem {
  readonly helped?: (names: readonly string[]) => Problem;
}

/**
 * A statement with its names resolved. The binder fills it in, and all others only read it. It is the same object
 * in each version of a file until it, or a definition that it looked for, is edited. So its offsets are its own.
 */
export interface BoundStatement {
  readonly syntax: Statement;
  readonly misplacement?: Misplacement;
  /** The names that it looked for among the definitions, found or not. */
  readonly lookups: string[];
  /** Those of binding, beside those of its syntax. */
  readonly problems: HelpableProblem[];
  reachesCycle: boolean;
  /** The reading of the body that holds, given the names in scope. */
  body?: Expression | Vector;
  /** In the order of the text. Also there for a body with a syntax error. */
  readonly references: Reference[];
  readonly junctions: Junction[];
  /** Missing after an error here or in a definition that it uses. An assertion's is true at its counterexamples. */
  value?: Definition;
}

/** What a file says of itself as a whole. */
export interface Directives {
  readonly stochastics: Stochastics;
  /** Where each variable's value stands in the file, even one that is wrong or still to be written. */
  readonly valueSpans: ReadonlyMap<string, Span>;
  readonly allowsNotMonotone: boolean;
}

export const NO_DIRECTIVES: Directives = {
  stochastics: NO_STOCHASTICS,
  valueSpans: new Map(),
  allowsNotMonotone: false,
};

export interface Program {
  readonly text: string;
  readonly statements: readonly BoundStatement[];
  /** Where each of the statements stands. */
  readonly placements: readonly Placement[];
  /** Each statement after those that it names. */
  readonly inDependencyOrder: readonly BoundStatement[];
  /** The index of the first definition of each name. */
  readonly indexOfName: ReadonlyMap<string, number>;
  /** Those names, in file order. It is the same array for as long as edits leave them as they are. */
  readonly names: readonly string[];
  readonly renewal: Renewal;
  /** For each statement, whether it has a problem. */
  readonly isFaulty: readonly boolean[];
  readonly isDirective: readonly boolean[];
  readonly directives: Directives;
  /** In the file's offsets: statement by statement, and then those among the directives. */
  readonly problems: readonly Problem[];
}

export const EMPTY_PROGRAM: Program = {
  text: '',
  statements: [],
  placements: [],
  inDependencyOrder: [],
  indexOfName: new Map(),
  names: [],
  renewal: { length: 0, keptAbove: 0, keptBelow: 0, rebound: [] },
  isFaulty: [],
  isDirective: [],
  directives: NO_DIRECTIVES,
  problems: [],
};

export function definitionNamed(
  { statements, indexOfName }: Pick<Program, 'statements' | 'indexOfName'>,
  name: string,
): BoundStatement | undefined {
  const index = indexOfName.get(name);
  return index === undefined ? undefined : statements[index];
}

const indices = new WeakMap<Program['statements'], Map<BoundStatement, number>>();

/** The first call for a version of a file takes a pass over it. A loop over `statements` has no need of it. */
export function indexOf({ statements }: Program, statement: BoundStatement): number {
  let known = indices.get(statements);
  if (!known) indices.set(statements, (known = new Map(statements.map((one, index) => [one, index]))));
  const index = known.get(statement);
  if (index === undefined) throw new Error('The statement is of another version of the file.');
  return index;
}

export function startOf(program: Program, statement: BoundStatement): number {
  return program.placements[indexOf(program, statement)].start;
}

/** A span of a statement, in the file's offsets. */
export function inFile<T extends Span>(program: Program, statement: BoundStatement, span: T): T {
  return moved(span, startOf(program, statement));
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
