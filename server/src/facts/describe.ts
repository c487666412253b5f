// A summary as plain text, for the hover and for `mbf info`.
import { wrap } from '../notation/layout';
import { printHeader, printVariables } from '../notation/names';
import { grouped, shortened } from '../text/wording';
import type { Wording } from './fact';
import { witnessInWords } from './point-words';
import { shortestInWords, type ShortestGlance } from './shortest';
import { keepsSigns, type Signature } from './signs';
import {
  FACT_OF,
  missingFrom,
  PROPERTY_NAMES,
  type FactName,
  type FactValues,
  type Summary,
} from './summary';
import { aligned, fitted, WIDTH } from './text-layout';

export interface TextOptions extends Omit<Wording, 'variables'> {
  /** Why a fact is missing. */
  readonly unknown: string;
  /** To go directly under the verdict. */
  readonly lead?: string;
  readonly shortest?: ShortestGlance;
}

const MAX_PROPERTY_LINES = 3;

const FITS_IN_WORDS = {
  none: 'no monotone function fits',
  some: 'a monotone function fits',
  one: 'just one monotone function fits',
  several: 'several monotone functions fit',
};

function titleOf({ name, variables, inhibitors }: Signature, isBrief: boolean): string {
  const header = name === null ? `(${printVariables(variables)})` : printHeader(name, variables, inhibitors);
  if (!isBrief || header.length <= 2 * WIDTH) return header;
  return `${shortened(header, WIDTH - 30)}) · ${grouped(variables.length)} variables`;
}

function wordsOf<Name extends FactName>(
  name: Name,
  value: FactValues[Name] | undefined,
  wording: Wording,
): string | undefined {
  return value === undefined ? undefined : FACT_OF[name].words(value, wording);
}

function propertyLines(summary: Summary, wording: Wording, unknown: string): string[] {
  const known = PROPERTY_NAMES.flatMap((name) => wordsOf(name, summary[name], wording) ?? []);
  const missing = missingFrom(summary, PROPERTY_NAMES).map((name) => FACT_OF[name].noun);
  const phrases = known.map((phrase) => fitted(phrase, wording, MAX_PROPERTY_LINES));
  return [
    ...(known.length > 0 ? [wrap(phrases, ' · ', '\n', WIDTH)] : []),
    ...(missing.length > 0 ? [`${missing.join(', ')}: ${unknown}`] : []),
  ];
}

function verdictInWords({ witness, fits, isPartial }: Summary, wording: Wording, unknown: string): string {
  if (!isPartial || witness === undefined)
    return wordsOf('witness', witness, wording) ?? `${FACT_OF.witness.noun} ${unknown}`;
  if (!witness) return FITS_IN_WORDS[fits ?? 'some'];
  return `${FITS_IN_WORDS.none}\nIt is ${witnessInWords(witness, wording.variables)}.`;
}

export function describe(
  definition: Signature,
  summary: Summary,
  { unknown, lead, shortest, ...options }: TextOptions,
): string {
  const { witness, isPartial } = summary;
  const wording = { ...options, variables: definition.variables, areBounds: isPartial && witness === null };
  const line = (label: string, name: FactName): string =>
    `${label.padEnd(4)}  ${wordsOf(name, summary[name], wording) ?? unknown}`;
  const isSigned = keepsSigns(definition, summary.signs);
  const verdict = isSigned ? 'monotone in its signs' : verdictInWords(summary, wording, unknown);
  // Where a variable goes both ways, all the primes together need not be irredundant.
  const [dnf, cnf] = witness && !isSigned ? ['DNF', 'CNF'] : ['IDNF', 'ICNF'];
  return [
    `${titleOf(definition, options.isBrief)} · ${isPartial ? 'partial · ' : ''}${verdict}`,
    ...(lead === undefined ? [] : [lead]),
    ...aligned([
      line(dnf, 'implicants'),
      line(cnf, 'implicates'),
      ...(shortest ? [`MDNF  ${shortestInWords(shortest, wording)}`] : []),
    ]),
    ...(witness === null ? [line('LFMT', 'lfmt'), line('LLMF', 'llmf')] : []),
    '',
    ...propertyLines(summary, wording, unknown),
  ].join('\n');
}
