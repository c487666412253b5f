import type { Budget } from '../core/budget';
import { evaluate } from '../core/circuit';
import { Solver } from '../core/engines/solver';
import { constant, not, variable, type Definition, type Formula } from '../core/formula';
import { variableOf, type Form, type Term } from '../core/term';
import { circuitOf } from '../facts/circuits';
import { isKnownMonotone } from '../facts/known-monotone';
import type { BoundStatement } from '../notation/program';
import { withoutBrackets } from '../notation/syntax';
import type { Span } from '../text/problem';
import { partsOf } from './redundancy';

/** A term of a DNF, or a clause of a CNF. */
export interface WrittenTerm {
  readonly form: Form;
  readonly term: Term;
}

function literalsOf(formula: Formula, form: Form, variables: readonly string[]): Term | undefined {
  const indexOf = new Map(variables.map((name, index) => [name, index]));
  const literals = new Set<number>();
  for (const part of partsOf(formula, form === 'implicants' ? 'and' : 'or')) {
    const atom = part.kind === 'not' ? part.operand : part;
    const index = atom.kind === 'variable' ? indexOf.get(atom.name) : undefined;
    if (index === undefined) return undefined;
    literals.add(atom === part ? index : ~index);
  }
  return [...literals].sort((a, b) => variableOf(a) - variableOf(b));
}

/** The term of a body's outermost sum, or the clause of its outermost product, that is written at an offset. */
export function termAt(
  { body, value, junctions, syntax }: BoundStatement,
  offset: number,
): (WrittenTerm & { span: Span }) | undefined {
  if (!value || !body || body.kind === 'vector' || syntax.kind === 'assertion' || offset < body.start)
    return undefined;
  const whole = literalsOf(value.body, 'implicants', value.variables);
  if (whole) return { form: 'implicants', term: whole, span: body };

  const outermost = withoutBrackets(body);
  const junction = junctions.findLast(({ chain }) => chain === outermost);
  const at = junction?.chain.operands.findIndex(({ start, end }) => start <= offset && offset < end) ?? -1;
  if (!junction || at < 0) return undefined;
  const form = junction.chain.operator === 'or' ? 'implicants' : 'implicates';
  const term = literalsOf(junction.operands[at], form, value.variables);
  return term && { form, term, span: junction.chain.operands[at] };
}

/** Whether a term implies the function, or for a clause, whether its being false makes the function false. */
function forcingTest(definition: Definition, form: Form, budget: Budget): (term: Term) => boolean {
  const { variables } = definition;
  const value = form === 'implicants' ? 1 : 0;
  if (isKnownMonotone(definition)) {
    const circuit = circuitOf(definition, budget);
    return (term) => {
      budget.spend(circuit.gates.length);
      const leastFavourable = new Uint8Array(variables.length).fill(1 - value);
      for (const literal of term) if (literal >= 0) leastFavourable[literal] = value;
      return evaluate(circuit, leastFavourable) === value;
    };
  }
  return (term) => {
    const fixed = new Map(
      term.map((literal) => [variableOf(literal), constant(literal >= 0 === (value === 1))]),
    );
    const operands = variables.map((name, index) => fixed.get(index) ?? variable(name));
    const restricted: Formula = { kind: 'call', definition, operands };
    const exception = circuitOf({ variables, body: value ? not(restricted) : restricted }, budget);
    return new Solver(exception).truePoint(budget) === undefined;
  };
}

/** A prime that absorbs the term, which is the term itself if that is prime. Null if it has both x and ¬x. */
export function primeWithin(
  definition: Definition,
  { form, term }: WrittenTerm,
  budget: Budget,
): Term | null {
  if (new Set(term.map(variableOf)).size < term.length) return null;
  const forces = forcingTest(definition, form, budget);
  return term.reduceRight((kept, literal) => {
    const fewer = kept.filter((other) => other !== literal);
    return forces(fewer) ? fewer : kept;
  }, term);
}
