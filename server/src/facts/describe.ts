// A summary as plain text, for the hover and for `mbf info`.
import { wrap } from '../notation/layout';
import { printHeader, printVariables } from '../notation/names';
import { grouped, shortened } from '../text/wording';
import type { Wording } from './fact';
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
}

const MAX_PROPERTY_LINES = 3;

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

export function describe(
  definition: Signature,
  summary: Summary,
  { unknown, lead, ...options }: TextOptions,
): string {
  const wording = { ...options, variables: definition.variables };
  const { witness } = summary;
  const line = (label: string, name: FactName): string =>
    `${label.padEnd(4)}  ${wordsOf(name, summary[name], wording) ?? unknown}`;
  const isSigned = keepsSigns(definition, summary.signs);
  const verdict = isSigned
    ? 'monotone in its signs'
    : (wordsOf('witness', witness, wording) ?? `${FACT_OF.witness.noun} ${unknown}`);
  // Where a variable goes both ways, all the primes together need not be irredundant.
  const [dnf, cnf] = witness && !isSigned ? ['DNF', 'CNF'] : ['IDNF', 'ICNF'];
  return [
    `${titleOf(definition, options.isBrief)} · ${verdict}`,
    ...(lead === undefined ? [] : [lead]),
    ...aligned([line(dnf, 'implicants'), line(cnf, 'implicates')]),
    ...(witness === null ? [line('LFMT', 'lfmt'), line('LLMF', 'llmf')] : []),
    '',
    ...propertyLines(summary, wording, unknown),
  ].join('\n');
}
