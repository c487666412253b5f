// What a shortest form must lie between. A CNF is a DNF of the false points, and a form without negations lies between
// the least and the greatest monotone function that fit.
import { cubesOf, dnfOf, opposite } from '../cubes';
import { not, type Definition, type Formula } from '../formula';
import { isPartial, pointSetsOf, writtenPoints, type WrittenPoints } from '../partial';
import type { Form, Term } from '../term';
import type { Covers } from './cube-expansion';

/** The DNF is to lie between two functions. */
export interface Interval {
  readonly variables: readonly string[];
  readonly wanted: Formula;
  /** The same object as `wanted` if there is no choice. */
  readonly allowed: Formula;
  /** One such DNF, however long. */
  readonly first?: readonly Term[];
  /** Both as cubes, where they are written so or are known. */
  readonly lists?: { readonly wanted: readonly Term[]; readonly barred: readonly Term[] };
  /** Where only the allowed points are written as cubes, and not the barred. */
  readonly covers?: Covers;
  /** The sign of all its literals, if both functions are monotone in that direction. */
  readonly sign?: 'positive' | 'negative';
}

const SIDES = {
  implicants: { wanted: 'true', barred: 'false', sign: 'positive' },
  implicates: { wanted: 'false', barred: 'true', sign: 'negative' },
} as const;

function coversOf(
  wanted: WrittenPoints | undefined,
  allowed: Formula,
  variables: readonly string[],
): Covers | undefined {
  const cubes = wanted && cubesOf(allowed, variables);
  return wanted && cubes && { wanted, allowed: cubes };
}

export function intervalOf(definition: Definition, form: Form): Interval {
  const { variables } = definition;
  const sides = SIDES[form];
  const sets = pointSetsOf(definition.body);
  const [wanted, written] = [sets[sides.wanted], writtenPoints(definition, sides.wanted)];
  const common = { variables, wanted, first: written?.cubes };
  if (!isPartial(definition))
    return { ...common, allowed: wanted, covers: written && { wanted: written, allowed: written.cubes } };
  const allowed = not(sets[sides.barred]);
  const barred = writtenPoints(definition, sides.barred);
  return written?.open.length === 0 && barred?.open.length === 0
    ? { ...common, allowed, lists: { wanted: written.cubes, barred: barred.cubes } }
    : { ...common, allowed, covers: coversOf(written, allowed, variables) };
}

/** From the primes of `form` and those of the other: the minimal true points, and the clauses of the maximal false ones. */
export function monotoneInterval(
  variables: readonly string[],
  form: Form,
  own: readonly Term[],
  other: readonly Term[],
): Interval {
  const [wanted, barred] = form === 'implicants' ? [own, other.map(opposite)] : [own.map(opposite), other];
  return {
    variables,
    wanted: dnfOf(wanted, variables),
    allowed: not(dnfOf(barred, variables)),
    first: wanted,
    lists: { wanted, barred },
    sign: SIDES[form].sign,
  };
}

/** The same, where the primes of the other form are too many to list. */
export function halfListedInterval(definition: Definition, form: Form, own: readonly Term[]): Interval {
  const { variables } = definition;
  const cubes = form === 'implicants' ? own : own.map(opposite);
  return {
    variables,
    wanted: dnfOf(cubes, variables),
    allowed: form === 'implicants' ? { kind: 'greatest', definition } : not({ kind: 'least', definition }),
    first: cubes,
    covers: coversOf({ cubes, open: [] }, not(pointSetsOf(definition.body)[SIDES[form].barred]), variables),
    sign: SIDES[form].sign,
  };
}
