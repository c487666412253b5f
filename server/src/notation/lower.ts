import {
  and,
  atLeast,
  constant,
  not,
  or,
  variable,
  xor,
  type Definition,
  type Formula,
} from '../core/formula';
import { unwind, type Recursion } from '../core/recursion';
import { inNaturalOrder, reachedVariables } from '../core/variables';
import { Mistake } from '../text/mistake';
import { counted, listed, shortened } from '../text/wording';
import type { Declared } from './declared';
import { gateFormula } from './gates';
import type { Token } from './lexer';
import { positionalFormula, vectorFormula } from './positional';
import type { BoundStatement, Reference } from './program';
import type { Argument, Chain, Expression, Run, Vector } from './syntax';

/** An operand's formula, in several factors if it is a word that splits or a name beside a bracket. */
type Factors = Formula[];

const product = (factors: Factors): Formula => (factors.length === 1 ? factors[0] : and(factors));

function joined({ operator }: Chain, operands: Formula[]): Formula {
  const last = operands.length - 1;
  switch (operator) {
    case 'implies':
      return or(operands.map((operand, at) => (at < last ? not(operand) : operand)));
    case 'equivalent':
      return last % 2 === 1 ? not(xor(operands)) : xor(operands);
    default:
      return { kind: operator, operands };
  }
}

/** Turns one body into a formula. All that it names is resolved, and has a value. */
class Lowering {
  private readonly references = new Map<Token | Run, Reference[]>();
  private readonly checked = new Set<Definition>();

  constructor(
    private readonly statement: BoundStatement,
    private readonly declared: Declared | undefined,
  ) {
    for (const reference of statement.references) {
      const known = this.references.get(reference.source);
      if (known) known.push(reference);
      else this.references.set(reference.source, [reference]);
    }
  }

  body(body: Expression | Vector): Formula {
    return body.kind === 'vector'
      ? vectorFormula(body, this.declared?.ordered)
      : product(unwind(this.factors(body)));
  }

  private *factors(node: Expression): Recursion<Factors> {
    switch (node.kind) {
      case 'name':
        return this.named(node.word);
      case 'constant':
        return [constant(node.value)];
      case 'not': {
        const factors = yield this.factors(node.operand);
        const last = factors.length - 1;
        if (node.signs % 2 === 1) factors[0] = not(factors[0]);
        if (node.primes % 2 === 1) factors[last] = not(factors[last]);
        return factors;
      }
      case 'group':
        return [product(yield this.factors(node.operand))];
      case 'dual':
        return [{ kind: 'dual', operand: product(yield this.factors(node.operand)) }];
      case 'chain': {
        const operands = yield this.each(node.operands);
        if (node.operator === 'and' || node.operator === 'or')
          this.statement.junctions.push({ chain: node, operands });
        return [joined(node, operands)];
      }
      case 'gate':
        return [gateFormula(node, node.gate, yield this.each(node.items))];
      case 'atleast':
        return [atLeast(node.count, yield this.each(node.items))];
      case 'application':
        return this.applied(node, yield this.each(node.items));
      case 'comparison': {
        const [left, right] = yield this.each(node.sides);
        return [node.isEquality ? xor([left, right]) : and([left, not(right)])];
      }
      default:
        return [positionalFormula(node, this.declared?.ordered)];
    }
  }

  /** One formula for each item, and for each name of a run. */
  private *each(items: readonly Argument[]): Recursion<Formula[]> {
    const formulas: Formula[] = [];
    for (const item of items) {
      if (item.kind === 'run') for (const formula of this.named(item)) formulas.push(formula);
      else formulas.push(product(item.kind === 'name' ? this.named(item.word) : yield this.factors(item)));
    }
    return formulas;
  }

  private named(source: Token | Run): Factors {
    return (this.references.get(source) ?? []).map((reference) => {
      const definition = reference.target?.value;
      const formula = definition ? this.use(reference, definition) : variable(reference.name);
      return reference.isBarred ? not(formula) : formula;
    });
  }

  private use(reference: Reference, definition: Definition): Formula {
    const { declared, checked } = this;
    const formula: Formula = { kind: 'use', definition };
    if (!declared || checked.has(definition) || declared.lenders?.has(definition)) return formula;
    checked.add(definition);
    const missing = [...reachedVariables(formula)].filter((name) => !declared.has(name));
    if (missing.length === 0) return formula;
    const name = shortened(reference.name);
    throw new Mistake(
      reference,
      'unknown-name',
      `“${name}” brings in variables that are not declared here: ${listed(inNaturalOrder(missing))}. Declare them, or give arguments, as in ${name}(…).`,
    );
  }

  private applied(node: Expression & { kind: 'application' }, operands: Formula[]): Factors {
    const [callee] = this.references.get(node.word) ?? [];
    const name = shortened(node.word.text);
    const definition = callee.isCall ? callee.target?.value : undefined;
    if (!definition) {
      if (node.items.length === 1 && node.items[0].kind !== 'run')
        return [...this.named(node.word), operands[0]];
      throw new Mistake(
        node.word,
        'unknown-name',
        `“${name}” is not a definition, so it takes no arguments. Define it, or check its spelling.`,
      );
    }
    const { variables } = definition;
    if (operands.length !== variables.length) {
      const takes = `${counted(variables.length, 'argument')}${variables.length > 0 ? ` (${listed(variables)})` : ''}`;
      throw new Mistake(
        node,
        'arity',
        `“${name}” takes ${takes}, but has ${operands.length} here. For a product, put a space before the bracket.`,
      );
    }
    const call: Formula = { kind: 'call', definition, operands };
    return [callee.isBarred ? not(call) : call];
  }
}

export function lower(statement: BoundStatement, body: Expression | Vector, declared?: Declared): Formula {
  return new Lowering(statement, declared).body(body);
}
