// The shortest form of a function of a file, for the command and the library.
import { Budget, BudgetExceeded } from '../core/budget';
import type { Definition } from '../core/formula';
import { minimize } from '../core/minimization/minimize';
import type { ShortestForm } from '../core/minimization/shortest-dnf';
import { Refusal } from '../core/refusal';
import type { Form } from '../core/term';
import { doubtAboutLength, whyNoMonotoneForm } from '../facts/shortest';
import type { Signature } from '../facts/signs';
import type { Reading } from '../formats/reading';
import { printStatement } from '../notation/layout';
import { printLongForm } from '../notation/long-forms';
import { printHeader } from '../notation/names';
import { literalNames, type Notation } from '../notation/terms';
import { errorAt } from '../text/problem';
import { spanOf, type Measured } from './measures';

export interface MinimizeOrder {
  readonly form: Form;
  readonly monotone?: boolean;
  readonly milliseconds: number;
}

/** A DNF or a CNF by the names of its variables. */
export interface NamedForm {
  readonly variables: readonly string[];
  /** With `!x` for a negated variable. */
  readonly terms: string[][];
  /** Whether it is proved that no such form has fewer terms. */
  readonly least: boolean;
}

export interface Minimized extends NamedForm {
  readonly name: string | null;
}

export function namedForm({ terms, fewest }: ShortestForm, variables: readonly string[]): NamedForm {
  return {
    variables: [...variables],
    terms: terms.map((term) => literalNames(term, variables)),
    least: terms.length === fewest,
  };
}

export function minimizedOf({ name, variables }: Signature, found: ShortestForm): Minimized {
  return { name, ...namedForm(found, variables) };
}

/** A definition, under a comment on what is not proved of it. */
export function shortestLines(
  { name, variables }: Signature,
  found: ShortestForm,
  form: Form,
  notation: Notation,
): string[] {
  const doubt = doubtAboutLength(found, form);
  const body = printLongForm(found.terms, form, variables, notation);
  return [...(doubt ? [`# ${doubt}`] : []), printStatement(printHeader(name ?? 'f', variables), body)];
}

export function shortestIn(
  reading: Reading,
  definition: Definition,
  order: MinimizeOrder,
): Measured<ShortestForm> {
  try {
    const found = minimize(definition, order, new Budget(order.milliseconds));
    if ('terms' in found) return { answer: found };
    const message = whyNoMonotoneForm(found, definition.variables);
    return { problems: [errorAt(spanOf(reading, definition), 'not-monotone', message)] };
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
    throw new Refusal(
      `No form was found in ${order.milliseconds / 1000} s and the memory allowed. It may have too many terms, or a longer timeout may find it.`,
    );
  }
}
