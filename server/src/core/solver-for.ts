import type { Budget } from './budget';
import type { Circuit } from './circuit';
import { compile } from './compile';
import { Solver } from './engines/solver';
import { nodesOf, tableOver, variable, type Bound, type Definition, type Formula } from './formula';
import { boundFormula } from './monotone-bounds';
import { requireWhole } from './partial';
import { unwind, type Recursion } from './recursion';

/** A definition of this few variables is cheaper to keep as a table than to write out at each use. */
const MAX_SMALL_VARIABLES = 8;
/** Calls within calls double with each level, unless a table ends that now and then. */
const MIN_CALLS_FOR_TABLE = 32;
const POINTS_PER_CALL = 128;
const MAX_TABULATED_VARIABLES = 16;

/** What is compiled in place of a definition. */
interface Substitute {
  readonly body: Formula;
  /** At least the number of calls that compiling it writes out. */
  readonly calls: number;
}

type Worth = (definition: Definition, calls: number) => boolean;

const bounds = {
  least: new WeakMap<Definition, Definition>(),
  greatest: new WeakMap<Definition, Definition>(),
};

function definitionOf(bound: Bound, budget: Budget): Definition {
  const { variables } = bound.definition;
  const definition = bounds[bound.kind].get(bound.definition) ?? {
    name: null,
    variables,
    body: boundFormula(bound, (body) => solverFor({ variables, body }, budget), budget),
  };
  bounds[bound.kind].set(bound.definition, definition);
  return definition;
}

/** Compiles definitions, with a table in place of each one that they name and that is worth it. */
class Substitutes {
  private readonly known = new WeakMap<Definition, Substitute>();

  constructor(private readonly isWorthTable: Worth) {}

  compile(definition: Omit<Definition, 'name'>, budget: Budget): Circuit {
    return compile(definition, budget, {
      bodyOf: (named) => (this.known.get(named) ?? unwind(this.find(named, budget))).body,
      definitionOf: (bound) => definitionOf(bound, budget),
    });
  }

  /** All that a definition names is known before it is compiled, so the call stack stays shallow. */
  private *find(definition: Definition, budget: Budget): Recursion<Substitute> {
    let calls = 0;
    for (const node of nodesOf(definition.body)) {
      budget.spend();
      if (!('definition' in node)) continue;
      const named =
        node.kind === 'use' || node.kind === 'call' ? node.definition : definitionOf(node, budget);
      const inner = this.known.get(named) ?? (yield this.find(named, budget));
      calls += inner.calls + Number(node.kind === 'call');
    }
    const substitute = this.isWorthTable(definition, calls)
      ? { body: this.asTable(definition, budget), calls: 0 }
      : { body: definition.body, calls };
    this.known.set(definition, substitute);
    return substitute;
  }

  /** Over the variables that its circuit reads: one in a gap of x1..xn may be unknown to a definition that uses it. */
  private asTable(definition: Definition, budget: Budget): Formula {
    const read: string[] = [];
    const gates = this.compile(definition, budget).gates.map((gate) =>
      gate.kind === 'variable' ? { ...gate, index: read.push(definition.variables[gate.index]) - 1 } : gate,
    );
    return tableOver(new Solver({ arity: read.length, gates }).table(budget), read);
  }
}

const hasManyCalls: Worth = (definition, calls) =>
  calls >= MIN_CALLS_FOR_TABLE &&
  definition.variables.length <= Math.min(MAX_TABULATED_VARIABLES, Math.log2(calls * POINTS_PER_CALL));
const isSmall = ({ variables }: Omit<Definition, 'name'>): boolean => variables.length <= MAX_SMALL_VARIABLES;

/** In a large function, gates tell the engines more than tables do. */
const inLarge = new Substitutes(hasManyCalls);
const inSmall = new Substitutes(
  (definition, calls) => isSmall(definition) || hasManyCalls(definition, calls),
);

/** The one way from a whole definition to the engines. Chains of small definitions, and calls within calls, take linear time in all. */
export function solverFor(definition: Omit<Definition, 'name'>, budget: Budget): Solver {
  requireWhole(definition, 'This');
  return new Solver((isSmall(definition) ? inSmall : inLarge).compile(definition, budget));
}

/** The variables of a body, and the definitions that it uses by name. Undefined if these do not act as its inputs. */
export function partsOfBody(body: Formula): (string | Definition)[] | undefined {
  const parts = new Set<string | Definition>();
  for (const node of nodesOf(body)) {
    // A part and its dual are not one input.
    if (node.kind === 'dual' || node.kind === 'partial' || ('definition' in node && node.kind !== 'use'))
      return undefined;
    if (node.kind === 'variable') parts.add(node.name);
    if (node.kind === 'use') parts.add(node.definition);
  }
  return [...parts].reverse();
}

/** For a body alone, with a variable for each of its parts. */
export function solverForParts(
  body: Formula,
  parts: readonly (string | Definition)[],
  budget: Budget,
): Solver {
  // No name has a line end.
  const nameOf = new Map(parts.map((part, at) => [part, typeof part === 'string' ? part : `\n${at}`]));
  const whole = { variables: [...nameOf.values()], body };
  const bodyOf = (part: Definition): Formula => variable(nameOf.get(part) ?? '');
  return new Solver(compile(whole, budget, { bodyOf, definitionOf: (bound) => definitionOf(bound, budget) }));
}
