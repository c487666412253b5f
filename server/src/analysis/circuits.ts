import type { Budget } from '../core/budget';
import type { Circuit } from '../core/circuit';
import { compile } from '../core/compile';
import { Solver } from '../core/engines/solver';
import { dependenciesOf, tableOver, type Definition, type Formula } from '../core/formula';
import { unwind, type Recursion } from '../core/recursion';

/** A definition of this few variables is cheaper to keep as a table than to write out at each use. */
const MAX_TABULATED_VARIABLES = 8;

const tabulated = new WeakMap<Definition, Formula>();

const bodyOf = (definition: Definition): Formula => tabulated.get(definition) ?? definition.body;

function* tabulateDependencies({ body }: Definition, budget: Budget): Recursion<undefined> {
  for (const dependency of dependenciesOf(body)) {
    if (tabulated.has(dependency)) continue;
    yield tabulateDependencies(dependency, budget);
    if (dependency.variables.length > MAX_TABULATED_VARIABLES) tabulated.set(dependency, dependency.body);
    else tabulated.set(dependency, asTable(dependency, budget));
  }
  return undefined;
}

/** Over the variables that its circuit reads: one in a gap of x1..xn may be unknown to a definition that uses it. */
function asTable(definition: Definition, budget: Budget): Formula {
  const { variables, body } = definition;
  const read: string[] = [];
  const gates = compile({ variables, body }, budget, bodyOf).gates.map((gate) =>
    gate.kind === 'variable' ? { ...gate, index: read.push(variables[gate.index]) - 1 } : gate,
  );
  return tableOver(new Solver({ arity: read.length, gates }).table(budget), read);
}

/** As `compile`, but a long chain of small definitions takes linear time in all, and not for each link. */
export function circuitOf(definition: Definition, budget: Budget): Circuit {
  if (definition.variables.length > MAX_TABULATED_VARIABLES) return compile(definition, budget);
  unwind(tabulateDependencies(definition, budget));
  return compile(definition, budget, bodyOf);
}
