import type { Definition } from '../core/formula';
import { isPartial, pointSetsOf, tableOf } from '../core/partial';
import { bitsOf, pointAt } from '../core/point';
import { precedes } from '../core/precedence';
import type { Term } from '../core/term';
import { trueSerials, valueAt, type TruthTable } from '../core/truth-table';
import { printName } from '../notation/names';
import { printTerm, type Notation } from '../notation/terms';
import { shortened } from '../text/wording';
import { isKnownMonotone } from './known-monotone';
import { namesWhere } from './point-words';
import type { WrittenTerm } from './prime-within';

const MAX_TERM_LENGTH = 200;

type Tables = Readonly<Record<'true' | 'false', TruthTable>>;

/** What monotonicity makes of a don't-care. */
function forcedAt(sets: Tables, serial: number): string {
  const some = (table: TruthTable, holds: (other: number) => boolean): boolean => {
    for (const other of trueSerials(table)) if (holds(other)) return true;
    return false;
  };
  const isAbove = some(sets.true, (other) => precedes(other, serial));
  const isBelow = some(sets.false, (other) => precedes(serial, other));
  if (isAbove === isBelow) return isAbove ? 'above a true point, and below a false one' : 'either value fits';
  return isAbove ? 'above a true point, so only 1 fits' : 'below a false point, so only 0 fits';
}

function describeBit(definition: Definition, sets: Tables, serial: number): string {
  const table = sets.true;
  const isOpen = !valueAt(sets.true, serial) && !valueAt(sets.false, serial);
  const { name, variables } = definition;
  const point = pointAt(serial, table.arity);
  const value = valueAt(table, serial);
  const neighbours = Array.from(point.keys(), (at) => serial ^ (1 << (table.arity - 1 - at)));
  const isBorder = neighbours.every((other, at) => point[at] !== value || valueAt(table, other) !== value);
  const border = `${isBorder ? '' : 'not '}${value ? 'minimal true' : 'maximal false'}`;
  const ones = namesWhere(point, 1, variables).join(', ') || 'none';
  // Neighbours tell what is minimal or maximal only in a whole monotone function.
  const parts = [
    `#${serial}`,
    ...(isOpen
      ? [forcedAt(sets, serial)]
      : !isPartial(definition) && isKnownMonotone(definition)
        ? [border]
        : []),
    `ones: ${shortened(ones, MAX_TERM_LENGTH)}`,
  ];
  return `${shortened(printName(name ?? 'f'))}(${bitsOf(point)}) = ${isOpen ? "don't-care" : value}  ${parts.join(' · ')}`;
}

/** A line for each of `count` points, from the serial number `first` on. Undefined unless its body is a vector. */
export function describePoints(definition: Definition, first: number, count: number): string | undefined {
  const sets = pointSetsOf(definition.body);
  const [ones, zeros] = [sets.true, sets.false].map((formula) => tableOf(formula, definition.variables));
  if (!ones || !zeros) return undefined;
  return Array.from({ length: count }, (_, at) =>
    describeBit(definition, { true: ones, false: zeros }, first + at),
  ).join('\n');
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
