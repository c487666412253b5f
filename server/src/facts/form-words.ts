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

function captionOf({ count }: ShortestPrimes, form: Form, { areBounds }: Wording): string {
  if (!areBounds) return counted(count, PRIME_NOUN[form]);
  return form === 'implicants'
    ? `the least that fits, ${counted(count, 'term')}`
    : `the greatest that fits, ${counted(count, 'clause')}`;
}

/** The caption, and under it the terms on lines of their own. */
function longForm({ terms, count }: ShortestPrimes, form: Form, size: string, wording: Wording): string {
  const { variables, notation, isBrief } = wording;
  const sign = form === 'implicants' ? SIGNS[notation].or : SIGNS[notation].and;
  const printed = terms.map((term) => {
    const text = fitted(printTerm(term, form, variables, notation), wording);
    return form === 'implicates' && term.length > 1 ? `(${text})` : text;
  });
  const linesOf = (some: readonly string[]): string => wrap(some, sign, HANGING + sign.trimStart(), WIDTH);
  while (isBrief && linesOf(printed).split('\n').length > MAX_BRIEF_FORM_LINES) printed.pop();
  if (printed.length === 0) return size;
  if (count === BigInt(printed.length)) return `${size}:${HANGING}${linesOf(printed)}`;
  return `${size}, the first ${printed.length}:${HANGING}${linesOf(printed)}${sign}…`;
}

/** A short form is one line, with its caption after it. */
export function formInWords(
  primes: ShortestPrimes,
  form: Form,
  wording: Wording,
  caption = captionOf(primes, form, wording),
): string {
  const { terms, count } = primes;
  const line = count > terms.length ? undefined : printForm(terms, form, wording.variables, wording.notation);
  if (line === undefined || line.length > MAX_ONE_LINE_FORM) return longForm(primes, form, caption, wording);
  return line + TAB_STOP + caption;
}
