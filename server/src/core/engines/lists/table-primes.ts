// The primes of a monotone table. Its implicants are its minimal true points, and its implicates are those of its
// dual. `minTrue` marks them 32 at a time, and they are read off from the greatest serial number down, which
// among terms of one size is variable order.
import { countOnes, highestOne } from '../../bits';
import { minTrue } from '../../monotone-table';
import type { Form, Term } from '../../term';
import { dualTable, type TruthTable } from '../../truth-table';
import type { Resumable } from '../race';
import { TermList } from './term-list';

/** Calls `visit` with each prime's serial number. If that throws, the next walk starts with the same prime. */
function primeWalk(table: TruthTable, form: Form): (visit: (serial: number) => void) => void {
  const { words } = minTrue(form === 'implicants' ? table : dualTable(table));
  let index = words.length - 1;
  return (visit) => {
    for (; index >= 0; index--) {
      for (; words[index] !== 0; words[index] ^= 1 << highestOne(words[index]))
        visit(index * 32 + highestOne(words[index]));
    }
  };
}

/** Writes the variables that are 1 at a point to the start of `term`, and returns it. */
function writeTerm(serial: number, arity: number, term: number[]): Term {
  for (let bits = serial, size = 0; bits !== 0; bits ^= 1 << highestOne(bits))
    term[size++] = arity - 1 - highestOne(bits);
  return term;
}

/** Packed, since a table of 24 variables may have millions. */
export function tablePrimes(table: TruthTable, form: Form): Resumable<TermList> {
  const walk = primeWalk(table, form);
  const primes = new TermList();
  const term: number[] = [];
  return (budget) => {
    walk((serial) => {
      budget.spend(4);
      primes.add(writeTerm(serial, table.arity, term), countOnes(serial), budget);
    });
    return primes;
  };
}

/** The terms of a monotone function's IDNF or ICNF, and the extreme point that goes with it. */
export interface TableForm {
  readonly count: number;
  /** The first ones, shortest first and then in variable order. */
  readonly terms: Term[];
  /** The serial number of LFMT for the IDNF, and of LLMF for the ICNF. One of the constants has none. */
  readonly extreme: number | undefined;
}

/** Without a budget or a packed list, for the many small tables of a generation. */
export function formOf(table: TruthTable, form: Form, limit = Infinity): TableForm {
  const { arity } = table;
  const serials: number[] = [];
  primeWalk(table, form)((serial) => serials.push(serial));
  const least = serials.at(-1);
  serials.sort((a, b) => countOnes(a) - countOnes(b));
  return {
    count: serials.length,
    terms: serials.slice(0, limit).map((serial) => writeTerm(serial, arity, [])),
    extreme: form === 'implicants' || least === undefined ? least : (1 << arity) - 1 - least,
  };
}
