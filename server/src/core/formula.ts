import type { TruthTable } from './truth-table';

/** A function of named variables, in the form that it came in. The notation and every format read into this. */
export type Formula =
  | { readonly kind: 'constant'; readonly value: boolean }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'not' | 'dual'; readonly operand: Formula }
  | { readonly kind: 'and' | 'or' | 'xor'; readonly operands: readonly Formula[] }
  | {
      readonly kind: 'vote';
      readonly quota: bigint;
      readonly weights: readonly bigint[];
      readonly operands: readonly Formula[];
    }
  | { readonly kind: 'table'; readonly table: TruthTable; readonly operands: readonly Formula[] }
  /** Another definition, with its variables matched by name. */
  | { readonly kind: 'use'; readonly definition: Definition }
  /** Another definition, with its variables matched by position. */
  | { readonly kind: 'call'; readonly definition: Definition; readonly operands: readonly Formula[] }
  | Bound
  | PartialFormula;

/** The least or the greatest monotone function that agrees with a partial definition, matched by name. */
export interface Bound {
  readonly kind: 'least' | 'greatest';
  readonly definition: Definition;
}

/** A don't-care is an open point. */
export type PointSet = 'true' | 'false' | 'open';

/**
 * Only ever a whole body. Each operand holds at the points of its set, and there are two or three. An open point is
 * open whatever else holds there, and a point that none has is of the set that is left out, or else open.
 */
export interface PartialFormula {
  readonly kind: 'partial';
  readonly sets: readonly PointSet[];
  readonly operands: readonly Formula[];
}

/** Definitions form no cycle, but a chain of them may be far deeper than the call stack. */
export interface Definition {
  readonly name: string | null;
  /** Every variable that the body reaches, and maybe more. Often a lazy getter: read it only when needed. */
  readonly variables: readonly string[];
  readonly body: Formula;
  /** The variables in which it is declared to fall, if there are any. It is to rise in all others. */
  readonly inhibitors?: ReadonlySet<string>;
}

export const constant = (value: boolean): Formula => ({ kind: 'constant', value });
export const variable = (name: string): Formula => ({ kind: 'variable', name });
export const and = (operands: readonly Formula[]): Formula => ({ kind: 'and', operands });
export const or = (operands: readonly Formula[]): Formula => ({ kind: 'or', operands });
export const xor = (operands: readonly Formula[]): Formula => ({ kind: 'xor', operands });

export function not(operand: Formula): Formula {
  return operand.kind === 'not' ? operand.operand : { kind: 'not', operand };
}

export function atLeast(count: bigint, operands: readonly Formula[]): Formula {
  return { kind: 'vote', quota: count, weights: operands.map(() => 1n), operands };
}

/**
 * What `build` makes of operands that it uses more than once. Deep ones are passed to a definition called `name`,
 * since a walk of the formula would otherwise take twice as long with each level of nesting.
 */
export function reusing(
  name: string,
  operands: readonly Formula[],
  build: (operands: readonly Formula[]) => Formula,
): Formula {
  const isLeaf = (formula: Formula): boolean => operandsOf(formula).length === 0;
  if (operands.every((operand) => operandsOf(operand).every(isLeaf))) return build(operands);
  const variables = operands.map((_, at) => `x${at + 1}`);
  return { kind: 'call', definition: { name, variables, body: build(variables.map(variable)) }, operands };
}

export function tableOver(table: TruthTable, variables: readonly string[]): Formula {
  return { kind: 'table', table, operands: variables.map(variable) };
}

export function operandsOf(formula: Formula): readonly Formula[] {
  if ('operands' in formula) return formula.operands;
  return 'operand' in formula ? [formula.operand] : [];
}

/** Whether a node brings in the variables of another definition. */
export function isByName(node: Formula): node is Bound | (Formula & { kind: 'use' }) {
  return 'definition' in node && node.kind !== 'call';
}

/** Each node of a formula, in no set order, without entering the definitions that it names. */
export function* nodesOf(formula: Formula): Generator<Formula> {
  const pending = [formula];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const operand of operandsOf(node)) pending.push(operand);
  }
}

/** The definitions that a formula names itself, each once. */
export function dependenciesOf(formula: Formula): Set<Definition> {
  const named = new Set<Definition>();
  for (const node of nodesOf(formula)) if ('definition' in node) named.add(node.definition);
  return named;
}

/** A definition, and all that it names directly or through others. */
export function definitionsUnder(root: Definition): Set<Definition> {
  const all = new Set([root]);
  for (const { body } of all) for (const dependency of dependenciesOf(body)) all.add(dependency);
  return all;
}
