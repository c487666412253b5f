import type { Form, Term } from '../core/term';
import { wrap } from '../notation/layout';
import { printForm, printTerm, SIGNS } from '../notation/terms';
import { counted } from '../text/wording';
import type { Wording } from './fact';
import { fitted, HANGING, TAB_STOP, WIDTH } from './text-layout';

export interface ShortestPrimes {
  /** Of all the primes. */
  readonly count: bigint;
  readonly terms: readonly Term[];
}

const MAX_ONE_LINE_FORM = 56;
const MAX_BRIEF_FORM_LINES = 7;

export const PRIME_NOUN: Readonly<Record<Form, string>> = {
  implicants: 'prime implicant',
  implicates: 'prime implicate',
};

/** The count, and under it the terms on lines of their own. */
function longForm({ terms, count }: ShortestPrimes, form: Form, wording: Wording): string {
  const { variables, notation, isBrief } = wording;
  const sign = form === 'implicants' ? SIGNS[notation].or : SIGNS[notation].and;
  const printed = terms.map((term) => {
    const text = fitted(printTerm(term, form, variables, notation), wording);
    return form === 'implicates' && term.length > 1 ? `(${text})` : text;
  });
  const linesOf = (some: readonly string[]): string => wrap(some, sign, HANGING + sign.trimStart(), WIDTH);
  while (isBrief && linesOf(printed).split('\n').length > MAX_BRIEF_FORM_LINES) printed.pop();
  const size = counted(count, PRIME_NOUN[form]);
  if (printed.length === 0) return size;
  if (count === BigInt(printed.length)) return `${size}:${HANGING}${linesOf(printed)}`;
  return `${size}, the first ${printed.length}:${HANGING}${linesOf(printed)}${sign}…`;
}

/** A short form is one line, with its count after it. */
export function formInWords(primes: ShortestPrimes, form: Form, wording: Wording): string {
  const { terms, count } = primes;
  const line = count > terms.length ? undefined : printForm(terms, form, wording.variables, wording.notation);
  if (line === undefined || line.length > MAX_ONE_LINE_FORM) return longForm(primes, form, wording);
  return line + TAB_STOP + counted(count, PRIME_NOUN[form]);
}
