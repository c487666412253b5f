import type { Budget } from '../core/budget';
import { constant, not, variable, type Definition, type Formula } from '../core/formula';
import { solverFor } from '../core/solver-for';
import { variableOf, type Form, type Term } from '../core/term';
import { isKnownMonotone } from './known-monotone';

/** A term of a DNF, or a clause of a CNF. */
export interface WrittenTerm {
  readonly form: Form;
  readonly term: Term;
}

/** Whether a term implies the function, or for a clause, whether its being false makes the function false. */
function forcingTest(definition: Definition, form: Form, budget: Budget): (term: Term) => boolean {
  const { variables } = definition;
  const value = form === 'implicants' ? 1 : 0;
  if (isKnownMonotone(definition)) {
    const solver = solverFor(definition, budget);
    return (term) => {
      budget.spend(solver.circuit.gates.length);
      const leastFavourable = new Uint8Array(variables.length).fill(1 - value);
      for (const literal of term) if (literal >= 0) leastFavourable[literal] = value;
      return solver.evaluate(leastFavourable) === value;
    };
  }
  return (term) => {
    const fixed = new Map(
      term.map((literal) => [variableOf(literal), constant(literal >= 0 === (value === 1))]),
    );
    const operands = variables.map((name, index) => fixed.get(index) ?? variable(name));
    const restricted: Formula = { kind: 'call', definition, operands };
    const exception = solverFor({ variables, body: value ? not(restricted) : restricted }, budget);
    return exception.truePoint(budget) === undefined;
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
