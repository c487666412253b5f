import type { Definition } from '../core/formula';
import { bitsOf, type Point } from '../core/point';
import type { Form } from '../core/term';
import { namesWhere, witnessInWords } from '../document/verdict-problems';
import { wrap } from '../notation/layout';
import { printHeader, printName, printVariables } from '../notation/names';
import { printForm, printTerm, SIGNS, type Notation } from '../notation/terms';
import { abridged, counted, grouped, listed, shortened } from '../text/wording';
import type { ShortestPrimes, Summary } from './summary';

export interface Style {
  readonly notation: Notation;
  /** Whether all that is long is cut, to fit in a hover. */
  readonly isBrief: boolean;
  /** Why a fact is missing. */
  readonly unknown: string;
}

const MAX_ONE_LINE_FORM = 56;
const WIDTH = 72;
const MAX_BRIEF_FORM_LINES = 7;
const HANGING = '\n      ';
const MAX_SERIAL_BITS = 64;
const MAX_READABLE_BITS = 16;

const LABEL: Readonly<Record<Form, string>> = { implicants: 'IDNF', implicates: 'ICNF' };
const NOUN: Readonly<Record<Form, string>> = { implicants: 'prime implicant', implicates: 'prime implicate' };

function isCut(listing: ShortestPrimes | undefined): boolean {
  return !listing || listing.count > listing.terms.length;
}

const fitted = (text: string, { isBrief }: Style, lines = 1): string =>
  isBrief ? abridged(text, lines * WIDTH) : text;

/** The count, and under it the terms on lines of their own. */
function longForm(
  { terms, count }: ShortestPrimes,
  form: Form,
  variables: readonly string[],
  style: Style,
): string {
  const { notation, isBrief } = style;
  const sign = form === 'implicants' ? SIGNS[notation].or : SIGNS[notation].and;
  const printed = terms.map((term) => {
    const text = fitted(printTerm(term, form, variables, notation), style);
    return form === 'implicates' && term.length > 1 ? `(${text})` : text;
  });
  const linesOf = (some: readonly string[]): string => wrap(some, sign, HANGING + sign.trimStart(), WIDTH);
  while (isBrief && linesOf(printed).split('\n').length > MAX_BRIEF_FORM_LINES) printed.pop();
  const size = counted(count, NOUN[form]);
  if (printed.length === 0) return size;
  if (count === BigInt(printed.length)) return `${size}:${HANGING}${linesOf(printed)}`;
  return `${size}, the first ${printed.length}:${HANGING}${linesOf(printed)}${sign}…`;
}

function formLines(variables: readonly string[], summary: Summary, style: Style): string[] {
  const { notation, unknown } = style;
  const oneLine = (form: Form): string | undefined => {
    const listing = summary[form];
    const printed =
      listing && !isCut(listing) ? printForm(listing.terms, form, variables, notation) : undefined;
    return printed !== undefined && printed.length <= MAX_ONE_LINE_FORM ? printed : undefined;
  };
  const forms = ['implicants', 'implicates'] as const;
  const short = forms.map(oneLine);
  const width = Math.max(...short.map((text) => text?.length ?? 0));

  return forms.map((form, at) => {
    const listing = summary[form];
    if (!listing) return `${LABEL[form]}  ${unknown}`;
    const line = short[at];
    if (line === undefined) return `${LABEL[form]}  ${longForm(listing, form, variables, style)}`;
    return `${LABEL[form]}  ${line.padEnd(width)}    ${counted(listing.count, NOUN[form])}`;
  });
}

function extremeLine(
  label: 'LFMT' | 'LLMF',
  point: Point | null | undefined,
  variables: readonly string[],
  style: Style,
): string {
  const isFirst = label === 'LFMT';
  if (point === undefined) return `${label}  ${style.unknown}`;
  if (point === null)
    return `${label}  none: the constant ${isFirst ? '0 has no true' : '1 has no false'} point`;
  const bits = bitsOf(point);
  const serial = point.length <= MAX_SERIAL_BITS ? `  #${BigInt(`0b0${bits}`)}` : '';
  const names = namesWhere(point, Number(isFirst), variables).join(', ') || 'none';
  const byName = `${isFirst ? 'ones' : 'zeros'}: ${fitted(names, style)}`;
  if (style.isBrief && point.length > WIDTH) return `${label}  ${byName}`;
  return `${label}  ${bits || '()'}${serial}${point.length > MAX_READABLE_BITS ? HANGING + byName : ''}`;
}

function propertyLines(variables: readonly string[], summary: Summary, style: Style): string[] {
  const { essential, truePoints, selfDual, regular, threshold } = summary;
  const flag = (name: string, value: boolean | undefined): string | undefined =>
    value === undefined ? undefined : `${value ? '' : 'not '}${name}`;
  const needed = new Set(essential);
  const idle = variables.filter((_, index) => !needed.has(index)).map(printName);
  const phrases = Object.entries({
    'true points': truePoints === undefined ? undefined : counted(truePoints, 'true point'),
    'essential variables':
      essential && (idle.length > 0 ? `does not depend on ${listed(idle)}` : 'every variable essential'),
    'self-duality': flag('self-dual', selfDual),
    regularity: flag('regular', regular),
    weights: threshold
      ? `threshold [${threshold.quota}; ${threshold.weights.join(', ')}]`
      : flag('threshold', threshold),
  });
  const known = phrases.flatMap(([, phrase]) => (phrase ? [fitted(phrase, style, 3)] : []));
  const missing = phrases.flatMap(([name, phrase]) => (phrase ? [] : [name]));
  const lines = [
    wrap(known, ' · ', '\n', WIDTH),
    missing.length > 0 ? `${missing.join(', ')}: ${style.unknown}` : '',
  ];
  return lines.filter((line) => line !== '');
}

/** A summary as plain text, for the hover and for `mbf info`. */
export function describe(
  { name, variables }: Omit<Definition, 'body'>,
  summary: Summary,
  style: Style,
): string {
  const { witness } = summary;
  const header = name === null ? `(${printVariables(variables)})` : printHeader(name, variables);
  const title =
    style.isBrief && header.length > 2 * WIDTH
      ? `${shortened(header, WIDTH - 30)}) · ${grouped(variables.length)} variables`
      : header;
  const verdict =
    witness === undefined ? `monotonicity ${style.unknown}` : witness ? 'not monotone' : 'monotone';
  const extremes =
    witness === null
      ? [
          extremeLine('LFMT', summary.lfmt, variables, style),
          extremeLine('LLMF', summary.llmf, variables, style),
        ]
      : [];
  const forms = formLines(variables, summary, style);
  return [
    `${title} · ${verdict}`,
    // With negations, all the primes together need not be irredundant.
    ...(witness
      ? [
          `It is ${witnessInWords(witness, variables)}.`,
          ...forms.map((line) => line.replace(/^I(.NF)/, '$1 ')),
        ]
      : forms),
    ...extremes,
    '',
    ...propertyLines(variables, summary, style),
  ].join('\n');
}
