import type { Budget } from './budget';
import type { Circuit } from './circuit';
import { CircuitBuilder } from './circuit-builder';
import { operandsOf, type Bound, type Definition, type Formula } from './formula';
import { PackedCircuit, PackedDnf } from './packed-dnf';
import { unwind, type Recursion } from './recursion';
import { dualTable } from './truth-table';

/** A gate as a JavaScript object, with its key in the builder's map. */
const BYTES_PER_GATE = 400;

/** The gates that names stand for, and what has been compiled with them: as it is, and as its dual. */
interface GateBindings {
  readonly gateOf: ReadonlyMap<string, number>;
  readonly compiled: readonly [plain: Map<Definition, number>, dual: Map<Definition, number>];
}

/** What is compiled for the definitions that a formula names. */
export interface Expansion {
  /** A caller may put a simpler formula in place of a body. */
  readonly bodyOf: (definition: Definition) => Formula;
  /** The same definition for the same bound. */
  readonly definitionOf: (bound: Bound) => Definition;
}

function newBindings(variables: readonly string[], gates: readonly number[]): GateBindings {
  return {
    gateOf: new Map(variables.map((name, at) => [name, gates[at]])),
    compiled: [new Map(), new Map()],
  };
}

/** Duals are pushed down to the variables, so a formula without negations gives a circuit without them. */
class Compiler {
  private readonly bindingsByCall = new Map<string, GateBindings>();

  constructor(
    private readonly builder: CircuitBuilder,
    private readonly budget: Budget,
    private readonly expansion: Expansion,
  ) {}

  *formula(formula: Formula, bindings: GateBindings, dual: boolean): Recursion<number> {
    const { builder } = this;
    const operands = operandsOf(formula);
    this.budget.spend(8 + operands.length);
    this.budget.requireMemory((builder.size + this.bindingsByCall.size) * BYTES_PER_GATE);
    const operandsAreDual = dual !== (formula.kind === 'dual');
    const inputs: number[] = [];
    for (const operand of operands) {
      inputs.push(
        this.shallow(operand, bindings, operandsAreDual) ??
          (yield this.formula(operand, bindings, operandsAreDual)),
      );
    }
    switch (formula.kind) {
      case 'constant':
        return builder.constant(formula.value !== dual);
      case 'variable':
        return variableIn(bindings, formula.name);
      case 'dual':
        return inputs[0];
      case 'not':
        return builder.not(inputs[0]);
      case 'and':
      case 'or':
        return this.junction(formula.kind, inputs, dual);
      case 'xor':
        return builder.xor([...inputs, builder.constant(dual && inputs.length % 2 === 0)]);
      case 'vote': {
        const { quota, weights } = formula;
        const blocking = weights.reduce((sum, weight) => sum + weight, 1n - quota);
        return builder.vote(dual ? blocking : quota, weights, inputs);
      }
      case 'table':
        return builder.table(dual ? dualTable(formula.table) : formula.table, inputs);
      case 'use':
        return yield this.definition(formula.definition, bindings, dual);
      case 'least':
      case 'greatest':
        return yield this.definition(this.expansion.definitionOf(formula), bindings, dual);
      case 'partial':
        throw new Error('A partial function has no circuit.');
      case 'call':
        return yield this.definition(
          formula.definition,
          this.bindingsOfCall(formula.definition, inputs),
          dual,
        );
    }
  }

  /** Most operands are variables or terms of them, and a generator for each would double the time. */
  private shallow(formula: Formula, bindings: GateBindings, dual: boolean): number | undefined {
    if (formula.kind === 'variable') return variableIn(bindings, formula.name);
    if (formula.kind !== 'and' && formula.kind !== 'or') return undefined;
    const { kind, operands } = formula;
    const inputs = new Array<number>(operands.length);
    for (let at = 0; at < operands.length; at++) {
      const operand = operands[at];
      if (operand.kind !== 'variable') return undefined;
      inputs[at] = variableIn(bindings, operand.name);
    }
    this.budget.spend(8 + operands.length);
    return this.junction(kind, inputs, dual);
  }

  private junction(kind: 'and' | 'or', inputs: readonly number[], dual: boolean): number {
    return (kind === 'and') === dual ? this.builder.or(inputs) : this.builder.and(inputs);
  }

  private *definition(definition: Definition, bindings: GateBindings, dual: boolean): Recursion<number> {
    const compiled = bindings.compiled[Number(dual)];
    const gate =
      compiled.get(definition) ?? (yield this.formula(this.expansion.bodyOf(definition), bindings, dual));
    compiled.set(definition, gate);
    return gate;
  }

  private bindingsOfCall({ variables }: Definition, inputs: readonly number[]): GateBindings {
    const key = JSON.stringify([variables, inputs]);
    const bindings = this.bindingsByCall.get(key) ?? newBindings(variables, inputs);
    this.bindingsByCall.set(key, bindings);
    return bindings;
  }
}

function variableIn(bindings: GateBindings, name: string): number {
  const gate = bindings.gateOf.get(name);
  if (gate === undefined) throw new Error(`${name} is missing from the variables of a definition.`);
  return gate;
}

/** The circuit of a definition, with all that it names written out. */
export function compile(
  { variables, body }: Omit<Definition, 'name'>,
  budget: Budget,
  expansion: Expansion,
): Circuit {
  if (body instanceof PackedDnf && body.variables === variables) {
    // A question may yet ask for the gates.
    budget.requireMemory(body.terms.count * BYTES_PER_GATE);
    if (body.isSurelyNoCnf) return new PackedCircuit(variables.length, body.terms);
  }
  const builder = new CircuitBuilder(variables.length);
  const bindings = newBindings(
    variables,
    variables.map((_, index) => builder.variable(index)),
  );
  return builder.finish(unwind(new Compiler(builder, budget, expansion).formula(body, bindings, false)));
}
