// A summary as plain text, for the hover and for `mbf info`.
import type { Definition } from '../core/formula';
import { wrap } from '../notation/layout';
import { printHeader, printVariables } from '../notation/names';
import { grouped, shortened } from '../text/wording';
import type { Wording } from './fact';
import { FACT_OF, missingFrom, PROPERTY_NAMES, type FactName, type Summary } from './summary';
import { aligned, fitted, WIDTH } from './text-layout';

export interface TextOptions extends Omit<Wording, 'variables'> {
  /** Why a fact is missing. */
  readonly unknown: string;
}

const MAX_PROPERTY_LINES = 3;

function titleOf({ name, variables }: Omit<Definition, 'body'>, isBrief: boolean): string {
  const header = name === null ? `(${printVariables(variables)})` : printHeader(name, variables);
  if (!isBrief || header.length <= 2 * WIDTH) return header;
  return `${shortened(header, WIDTH - 30)}) · ${grouped(variables.length)} variables`;
}

function wordsOf<Name extends FactName>(
  name: Name,
  summary: Pick<Summary, Name>,
  wording: Wording,
): string | undefined {
  const value = (summary as Summary)[name];
  return value === undefined ? undefined : FACT_OF[name].words(value, wording);
}

function propertyLines(summary: Summary, wording: Wording, unknown: string): string[] {
  const known = PROPERTY_NAMES.flatMap((name) => wordsOf(name, summary, wording) ?? []);
  const missing = missingFrom(summary, PROPERTY_NAMES).map((name) => FACT_OF[name].noun);
  const phrases = known.map((phrase) => fitted(phrase, wording, MAX_PROPERTY_LINES));
  return [
    ...(known.length > 0 ? [wrap(phrases, ' · ', '\n', WIDTH)] : []),
    ...(missing.length > 0 ? [`${missing.join(', ')}: ${unknown}`] : []),
  ];
}

export function describe(
  definition: Omit<Definition, 'body'>,
  summary: Summary,
  { unknown, ...options }: TextOptions,
): string {
  const wording = { ...options, variables: definition.variables };
  const { witness } = summary;
  const line = (label: string, name: FactName): string =>
    `${label.padEnd(4)}  ${wordsOf(name, summary, wording) ?? unknown}`;
  const verdict = wordsOf('witness', summary, wording) ?? `${FACT_OF.witness.noun} ${unknown}`;
  return [
    `${titleOf(definition, options.isBrief)} · ${verdict}`,
    // With negations, all the primes together need not be irredundant.
    ...aligned([line(witness ? 'DNF' : 'IDNF', 'implicants'), line(witness ? 'CNF' : 'ICNF', 'implicates')]),
    ...(witness === null ? [line('LFMT', 'lfmt'), line('LLMF', 'llmf')] : []),
    '',
    ...propertyLines(summary, wording, unknown),
  ].join('\n');
}
