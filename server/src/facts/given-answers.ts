// A partial function as the start of an identification.
import type { Budget } from '../core/budget';
import type { Definition } from '../core/formula';
import { pointWith, VALUE_OF_FORM } from '../core/identification/knowledge';
import type { Answer } from '../core/identification/query';
import { anySolverFor } from '../core/partial-solver';
import { Refusal } from '../core/refusal';
import { FORMS } from '../core/term';
import { printName } from '../notation/names';
import { grouped, listed } from '../text/wording';
import { witnessInWords } from './point-words';

const MAX_GIVEN = 100_000;

/** Its minimal true and maximal false points, over `variables`. These are its own, in any order. */
export function givenAnswers(definition: Definition, variables: readonly string[], budget: Budget): Answer[] {
  const placeOf = new Map(variables.map((name, at) => [name, at]));
  const places = definition.variables.flatMap((name) => placeOf.get(name) ?? []);
  if (places.length !== variables.length || places.length !== definition.variables.length)
    throw new Refusal(
      `The function to start from has other variables: ${listed(definition.variables.map(printName), 20)}.`,
    );
  const solver = anySolverFor(definition, budget);
  const witness = solver.witness(budget);
  if (witness)
    throw new Refusal(
      `No monotone function fits the one to start from: it is ${witnessInWords(witness, definition.variables)}.`,
    );
  return FORMS.flatMap((form) => {
    const primes = solver.primes(form, budget);
    if (primes.count > MAX_GIVEN)
      throw new Refusal(
        `The function to start from has ${grouped(primes.count)} prime ${form}, and the limit is ${grouped(MAX_GIVEN)}.`,
      );
    const value = VALUE_OF_FORM[form];
    return Array.from(primes.terms(), (term) => ({
      point: pointWith(
        value,
        term.map((index) => places[index]),
        variables.length,
      ),
      value,
    }));
  });
}
