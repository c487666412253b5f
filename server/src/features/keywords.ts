import type { Bound } from '../core/formula';
import { LAWS, type LawName } from '../core/quantity';
import { ALLOWANCE } from '../notation/directive-parser';
import type { Builtin } from '../notation/operators';

export interface BuiltinHelp {
  readonly parameters: readonly string[];
  readonly brackets: '()' | '{}';
  readonly summary: string;
}

export const BUILTIN_HELP: Readonly<Record<Builtin | Bound['kind'], BuiltinHelp>> = {
  atleast: {
    parameters: ['k', 'operands…'],
    brackets: '()',
    summary: 'True when at least k of the operands are.',
  },
  dual: {
    parameters: ['f'],
    brackets: '()',
    summary: 'The dual function, ¬f(¬x): “and” and “or” change places.',
  },
  lut: {
    parameters: ['0x…'],
    brackets: '()',
    summary:
      'Hex as ABC, kitty and FPGA tools print it: f(0…0) is the lowest bit, and the first variable the least significant.',
  },
  minterms: {
    parameters: ['serial numbers…'],
    brackets: '()',
    summary: 'True at the points with these serial numbers. The variables must be declared.',
  },
  maxterms: {
    parameters: ['serial numbers…'],
    brackets: '()',
    summary: 'False at the points with these serial numbers. The variables must be declared.',
  },
  dontcares: {
    parameters: ['serial numbers…'],
    brackets: '()',
    summary: "Added to a body, it makes these points don't-cares. Also written d, as in Σm(3, 7) + d(1, 5).",
  },
  partial: {
    parameters: ['true: …', 'false: …', 'open: …'],
    brackets: '()',
    summary:
      "A function with don't-cares, by two or three of its sets of points. The rest are of the set left out.",
  },
  least: {
    parameters: ['f'],
    brackets: '()',
    summary: "The least monotone function that agrees with a function that has don't-cares.",
  },
  greatest: {
    parameters: ['f'],
    brackets: '()',
    summary: "The greatest monotone function that agrees with a function that has don't-cares.",
  },
  minT: {
    parameters: ['points…'],
    brackets: '{}',
    summary: 'The monotone function with these minimal true points, such as 010.',
  },
  maxF: {
    parameters: ['points…'],
    brackets: '{}',
    summary: 'The monotone function with these maximal false points, such as 100.',
  },
};

const law = (name: LawName, summary: string): BuiltinHelp => ({
  parameters: LAWS[name].parameters,
  brackets: '()',
  summary,
});

export const LAW_HELP: Readonly<Record<LawName, BuiltinHelp>> = {
  exponential: law('exponential', 'A constant failure rate: 1 − e^(−rate · time).'),
  weibull: law('weibull', 'A part that wears out: 1 − e^(−((time − start) / scale)^shape).'),
  repairable: law('repairable', 'A part that fails and is repaired at constant rates, as Open-PSA’s GLM.'),
  tested: law('tested', 'A part whose failure is found, and mended at once, by a periodic test.'),
};

/** Each starts a statement. */
export const DIRECTIVE_HELP: Readonly<Record<string, string>> = {
  probability:
    'probability a, b = 0.01 gives variables a probability: a number, a percentage, or a law such as exponential(rate).',
  'mission time': 'mission time = 8760 is the time at which laws are taken, in the unit of their rates.',
  [ALLOWANCE]: 'In this file a function need not be monotone.',
};

export const KEYWORD_HELP: Readonly<Record<string, string>> = {
  assert: 'assert a == b checks that two formulas are equal, and assert a <= b that a implies b.',
  and: 'Also written &, ∧, or side by side.',
  or: 'Also written |, + or ∨.',
  not: "Also written !, ¬, or with ' after its operand.",
  xor: 'Exclusive or, also written ⊕. It binds between “and” and “or”.',
  true: 'The constant 1.',
  false: 'The constant 0.',
};

export function builtinSignature(name: string, { parameters, brackets }: BuiltinHelp): string {
  return `${name}${brackets[0]}${parameters.join(', ')}${brackets[1]}`;
}
