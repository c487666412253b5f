import type { Definition } from '../core/formula';
import { bitsOf, pointAt } from '../core/point';
import type { Term } from '../core/term';
import { valueAt, type TruthTable } from '../core/truth-table';
import { printName } from '../notation/names';
import { printTerm, type Notation } from '../notation/terms';
import { shortened } from '../text/wording';
import { isKnownMonotone } from './known-monotone';
import { namesWhere } from './point-words';
import type { WrittenTerm } from './prime-within';

const MAX_TERM_LENGTH = 200;

function describeBit(definition: Definition, table: TruthTable, serial: number): string {
  const { name, variables } = definition;
  const point = pointAt(serial, table.arity);
  const value = valueAt(table, serial);
  const neighbours = Array.from(point.keys(), (at) => serial ^ (1 << (table.arity - 1 - at)));
  const isBorder = neighbours.every((other, at) => point[at] !== value || valueAt(table, other) !== value);
  const border = `${isBorder ? '' : 'not '}${value ? 'minimal true' : 'maximal false'}`;
  const ones = namesWhere(point, 1, variables).join(', ') || 'none';
  // Neighbours tell what is minimal or maximal only in a monotone function.
  const parts = [
    `#${serial}`,
    ...(isKnownMonotone(definition) ? [border] : []),
    `ones: ${shortened(ones, MAX_TERM_LENGTH)}`,
  ];
  return `${shortened(printName(name ?? 'f'))}(${bitsOf(point)}) = ${value}  ${parts.join(' · ')}`;
}

/** A line for each of `count` points, from the serial number `first` on. */
export function describePoints(
  definition: Definition,
  table: TruthTable,
  first: number,
  count: number,
): string {
  return Array.from({ length: count }, (_, at) => describeBit(definition, table, first + at)).join('\n');
}

/** `prime` is what `primeWithin` gave, or undefined if it ran out of time. */
export function describeTerm(
  { variables }: Definition,
  { form, term }: WrittenTerm,
  prime: Term | null | undefined,
  notation: Notation,
): string {
  const print = (some: Term): string =>
    shortened(printTerm(some, form, variables, notation), MAX_TERM_LENGTH);
  const noun = form === 'implicants' ? 'implicant' : 'implicate';
  if (prime === undefined) return `${print(term)} · an ${noun}; whether it is prime was not found in time`;
  if (prime === null)
    return `${print(term)} · always ${form === 'implicants' ? 'false' : 'true'}, so it adds nothing`;
  if (prime.length === term.length) return `${print(term)} · a prime ${noun}`;
  return `${print(term)} · not prime: it is absorbed by ${print(prime)}`;
}
