// A cube is the set of points at which a term is true.
import { and, not, operandsOf, or, variable, type Formula } from './formula';
import type { Bit, Point } from './point';
import { variableOf, type Term } from './term';

/** The operands of a chain of one junction, with negations pushed inwards as far as that takes. */
function* operandsOfChain(formula: Formula, kind: 'and' | 'or'): Generator<Formula> {
  const pending = [formula];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const isNegated = node.kind === 'not';
    const inner = node.kind === 'not' ? node.operand : node;
    const isJunction = inner.kind === 'and' || inner.kind === 'or';
    const operands = operandsOf(inner);
    if (isJunction && ((inner.kind === kind) !== isNegated || operands.length === 1))
      for (const operand of operands.toReversed()) pending.push(isNegated ? not(operand) : operand);
    else yield node;
  }
}

/** The cubes of a formula that is written as a DNF, or else undefined. None is empty. */
export function cubesOf(formula: Formula, variables: readonly string[]): Term[] | undefined {
  const indexOf = new Map(variables.map((name, index) => [name, index]));
  const cubes: Term[] = [];
  for (const term of operandsOfChain(formula, 'or')) {
    const literals: number[] = [];
    let isEmpty = false;
    for (const factor of operandsOfChain(term, 'and')) {
      const atom = factor.kind === 'not' ? factor.operand : factor;
      const index = atom.kind === 'variable' ? indexOf.get(atom.name) : undefined;
      if (index !== undefined) literals.push(atom === factor ? index : ~index);
      else if (atom.kind === 'constant') isEmpty ||= atom.value !== (atom === factor);
      else return undefined;
    }
    const cube = literals
      .sort((a, b) => variableOf(a) - variableOf(b) || a - b)
      .filter((literal, at) => literal !== literals[at - 1]);
    if (!isEmpty && cube.every((literal, at) => at === 0 || literal !== ~cube[at - 1])) cubes.push(cube);
  }
  return cubes;
}

export function dnfOf(cubes: readonly Term[], variables: readonly string[]): Formula {
  const positive = variables.map(variable);
  const negative = positive.map(not);
  return or(cubes.map((cube) => and(cube.map((at) => (at < 0 ? negative[~at] : positive[at])))));
}

export function cnfOf(clauses: readonly Term[], variables: readonly string[]): Formula {
  return and(operandsOf(dnfOf(clauses, variables)).map((clause) => or(operandsOf(clause))));
}

/** The clause that is false just on a cube, or the cube on which a clause is false. */
export const opposite = (term: Term): Term => term.map((literal) => ~literal);

/** The cube of all points above one of this cube's. */
export const upwards = (cube: Term): Term => cube.filter((literal) => literal >= 0);

/** The cube of all points below one of this cube's. */
export const downwards = (cube: Term): Term => cube.filter((literal) => literal < 0);

/** Drops each literal, from the first on, without which the cube is still allowed. */
export function widened(cube: Term, isAllowed: (cube: Term) => boolean): Term {
  return cube.reduce((kept, literal) => {
    const fewer = kept.filter((other) => other !== literal);
    return isAllowed(fewer) ? fewer : kept;
  }, cube);
}

/** The point of a cube that has `rest` at all free variables. */
export function pointIn(cube: Term, arity: number, rest: Bit): Point {
  const point = new Uint8Array(arity).fill(rest);
  for (const literal of cube) point[variableOf(literal)] = Number(literal >= 0);
  return point;
}

export function cubeOfPoint(point: Point): Term {
  const cube: number[] = [];
  for (let index = 0; index < point.length; index++) cube.push(point[index] ? index : ~index);
  return cube;
}
