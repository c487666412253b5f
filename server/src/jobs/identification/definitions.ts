// What an identification has found, in the notation.
import { opposite } from '../../core/cubes';
import type { Identification } from '../../core/identification/identification';
import { Refusal } from '../../core/refusal';
import type { Form, Term } from '../../core/term';
import { printSets } from '../../notation/layout';
import { printLongForm } from '../../notation/long-forms';
import { printHeader } from '../../notation/names';
import { printForm } from '../../notation/terms';
import { sortedTerms, type Naming } from './findings';

const NOTES = {
  whole: '# Identified on the assumption that it is monotone.',
  partial: '# Identified in part, on the assumption that it is monotone.',
};

/** Whether a text starts as `asDefinition` writes it. */
export const isIdentified = (text: string): boolean =>
  Object.values(NOTES).some((note) => text.startsWith(note));

function requireConsistent({ contradiction }: Identification): void {
  if (contradiction) throw new Refusal('No monotone function gives these answers.');
}

/** A partial function, for as long as some points are unknown. */
export function asDefinition(
  identification: Identification,
  name: string,
  { variables, notation }: Naming,
): string {
  requireConsistent(identification);
  const { knowledge, query } = identification;
  const dnf = (terms: readonly Term[]): string => printLongForm(terms, 'implicants', variables, notation);
  const ones = dnf(sortedTerms(knowledge, 'implicants'));
  const header = printHeader(name, variables);
  if (!query) return `${NOTES.whole}\n${header} = ${ones}`;
  const zeros = dnf(sortedTerms(knowledge, 'implicates').map(opposite));
  return `${NOTES.partial}\n${header} = ${printSets(['true', 'false'], [ones, zeros])}`;
}

/** Two whole functions, between which it lies. */
export function asBounds(identification: Identification, { variables, notation }: Naming): string[] {
  requireConsistent(identification);
  const define = (name: string, form: Form, value: boolean): string => {
    const body = printForm(sortedTerms(identification.knowledge, form), form, variables, notation);
    return `# By the answers so far, the function is ${value} wherever this is.\n${printHeader(name, variables)} = ${body}`;
  };
  return [define('lower_bound', 'implicants', true), define('upper_bound', 'implicates', false)];
}
