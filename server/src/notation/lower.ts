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
import { isPartial, partial } from '../core/partial';
import { unwind, type Recursion } from '../core/recursion';
import { inNaturalOrder, reachedVariables } from '../core/variables';
import { Mistake } from '../text/mistake';
import { counted, listed, shortened } from '../text/wording';
import type { Declared } from './declared';
import { gateFormula } from './gates';
import type { Token } from './lexer';
import {
  boundNamed,
  boundOf,
  formulaOfSets,
  misplacedDontCares,
  partialInFormula,
  splitDontCares,
} from './partial-bodies';
import { positionalFormula, vectorFormula } from './positional';
import type { BoundStatement, Reference } from './program';
import { withoutBrackets, type Argument, type Chain, type Expression, type Run, type Vector } from './syntax';

/** An operand's formula, in several factors if it is a word that splits or a name beside a bracket. */
type Factors = Formula[];
type Application = Expression & { kind: 'application' };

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
    if (body.kind === 'vector') return vectorFormula(body, this.declared?.ordered);
    const whole = (node: Expression): Formula => product(unwind(this.factors(node)));
    const outermost = withoutBrackets(body);
    if (outermost.kind === 'partial') return formulaOfSets(outermost, outermost.items.map(whole));
    const split = splitDontCares(body);
    if (!split) return whole(body);
    const oneOf = (parts: Formula[]): Formula => (parts.length === 1 ? parts[0] : joined(split.rest, parts));
    const values = oneOf(split.rest.operands.map(whole));
    const lists = split.lists.flatMap((list) =>
      list.items.length > 0 ? positionalFormula(list, this.declared?.ordered) : [],
    );
    return lists.length === 0
      ? values
      : partial({ true: values, open: lists.length === 1 ? lists[0] : or(lists) });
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
        return (yield* this.bounded(node)) ?? this.applied(node, yield this.each(node.items));
      case 'partial':
      case 'dontcares':
        throw misplacedDontCares(node);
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
      if (definition && isPartial(definition)) throw partialInFormula(reference, reference);
      const formula = definition
        ? this.byName(reference, { kind: 'use', definition })
        : variable(reference.name);
      return reference.isBarred ? not(formula) : formula;
    });
  }

  /** `least(f)`, or `least(f(a, b))`. The resolver has left its keyword without a reference. */
  private *bounded(node: Application): Generator<Recursion<Factors>, Factors | undefined, Factors> {
    const kind = this.references.has(node.word) ? undefined : boundNamed(node.word.text);
    if (!kind) return undefined;
    const [item] = node.items;
    const reference = 'word' in item ? this.references.get(item.word)?.at(0) : undefined;
    if (node.items.length > 1 || !reference?.target?.value)
      throw new Mistake(node, 'partial', `${kind}(…) takes one partial function, and nothing else.`);
    const bound = boundOf(kind, reference.target.value, node);
    if (item.kind !== 'application') return [this.byName(reference, bound)];
    const { name, variables } = bound.definition;
    return [
      this.call(item, { name: `${kind}_${name}`, variables, body: bound }, yield this.each(item.items)),
    ];
  }

  private byName(reference: Reference, formula: Formula & { definition: Definition }): Formula {
    const { declared, checked } = this;
    const { definition } = formula;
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

  private applied(node: Application, operands: Formula[]): Factors {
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
    if (isPartial(definition)) throw partialInFormula(callee, node);
    const call = this.call(node, definition, operands);
    return [callee.isBarred ? not(call) : call];
  }

  private call(node: Application, definition: Definition, operands: Formula[]): Formula {
    const name = shortened(node.word.text);
    const { variables } = definition;
    if (operands.length !== variables.length) {
      const takes = `${counted(variables.length, 'argument')}${variables.length > 0 ? ` (${listed(variables)})` : ''}`;
      throw new Mistake(
        node,
        'arity',
        `“${name}” takes ${takes}, but has ${operands.length} here. For a product, put a space before the bracket.`,
      );
    }
    return { kind: 'call', definition, operands };
  }
}

export function lower(statement: BoundStatement, body: Expression | Vector, declared?: Declared): Formula {
  return new Lowering(statement, declared).body(body);
}
