import type { Form, Term } from '../core/term';
import { wrapChain } from './layout';
import { printForm, printTerm, SIGNS, type Notation } from './terms';

const MAX_ONE_LINE_TERMS = 12;

/** As `printForm`, over as many lines as a file needs. */
export function printLongForm(
  terms: readonly Term[],
  form: Form,
  variables: readonly string[],
  notation: Notation,
): string {
  if (terms.length <= MAX_ONE_LINE_TERMS) return printForm(terms, form, variables, notation);
  const printed = terms.map((term) => printTerm(term, form, variables, notation));
  if (form === 'implicants') return wrapChain(printed, SIGNS[notation].or);
  return wrapChain(
    printed.map((clause, at) => (terms[at].length > 1 ? `(${clause})` : clause)),
    SIGNS[notation].and,
  );
}
