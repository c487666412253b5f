import { Refusal } from '../../core/refusal';
import { listed } from '../../text/wording';
import { termsOf, type FunctionToWrite, type Writing } from '../writer';

/** The numbers in names that differ in nothing else, as `e7` and `e12` do. */
function ownNumbers(variables: readonly string[]): number[] | undefined {
  const parts = variables.map((name) => /^(\D*)(0|[1-9]\d{0,14})$/.exec(name));
  return parts.every((part) => part && part[1] === parts[0]?.[1])
    ? parts.map((part) => Number(part?.[2]))
    : undefined;
}

/** An edge for each prime implicant. */
export function writeHypergraph(subject: FunctionToWrite): Writing {
  const { name, variables, solver, budget } = subject;
  if (solver.witness(budget)) {
    throw new Refusal(`A hypergraph has no negations, and ${name} is not monotone. A PLA can hold it.`);
  }
  const { count, terms } = termsOf(subject, 'implicants');
  if (solver.countPrimes('implicants', budget, 0) > 0n) {
    throw new Refusal(`A hypergraph cannot hold the constant 1: its one edge would be a blank line.`);
  }
  const own = ownNumbers(variables);
  const numbers = own ?? variables.map((_, index) => index + 1);
  function* lines(): Generator<string> {
    for (const term of terms) {
      yield term
        .map((index) => numbers[index])
        .sort((a, b) => a - b)
        .join(' ');
    }
  }
  const key = listed(variables.map((variable, index) => `${index + 1} is ${variable}`));
  return { size: count, lines: lines(), notice: own ? undefined : `A hypergraph has no names: ${key}.` };
}
