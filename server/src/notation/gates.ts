import { and, atLeast, not, or, reusing, xor, type Formula } from '../core/formula';
import { Mistake } from '../text/mistake';
import type { Span } from '../text/problem';
import { counted } from '../text/wording';
import type { GateName } from './operators';

interface Meaning {
  /** Any number from 1 if it is not given. */
  readonly arity?: number;
  readonly join: (operands: readonly Formula[]) => Formula;
}

const allEqual = (operands: readonly Formula[]): Formula => or([and(operands), not(or(operands))]);
const choice = ([test, ifTrue, ifFalse]: readonly Formula[]): Formula =>
  or([and([test, ifTrue]), and([not(test), ifFalse])]);

/** As SymPy and Mathematica define them. */
const MEANINGS: Readonly<Record<GateName, Meaning>> = {
  and: { join: and },
  or: { join: or },
  xor: { join: xor },
  nand: { join: (operands) => not(and(operands)) },
  nor: { join: (operands) => not(or(operands)) },
  xnor: { join: (operands) => not(xor(operands)) },
  majority: { join: (operands) => atLeast(BigInt(operands.length >> 1) + 1n, operands) },
  implies: { arity: 2, join: ([premise, conclusion]) => or([not(premise), conclusion]) },
  equivalent: {
    join: (operands) =>
      operands.length === 2 ? not(xor(operands)) : reusing('all_equal', operands, allEqual),
  },
  ite: { arity: 3, join: (operands) => reusing('if_then_else', operands, choice) },
};

export function gateFormula(span: Span, gate: GateName, operands: readonly Formula[]): Formula {
  const { arity, join } = MEANINGS[gate];
  if (arity === undefined ? operands.length > 0 : operands.length === arity) return join(operands);
  const takes = arity === undefined ? 'at least one argument' : counted(arity, 'argument');
  throw new Mistake(span, 'arity', `This call takes ${takes}, but has ${operands.length}.`);
}
