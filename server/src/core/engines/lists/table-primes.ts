import { highestOne } from '../../bits';
import { minTrue } from '../../monotone-table';
import type { Form } from '../../term';
import { dualTable, type TruthTable } from '../../truth-table';
import type { Resumable } from '../race';
import { TermList } from './term-list';

/** The primes of a monotone table: the minimal true points of the function, or of its dual. */
export function tablePrimes(table: TruthTable, form: Form): Resumable<TermList> {
  const { arity, words } = minTrue(form === 'implicants' ? table : dualTable(table));
  const primes = new TermList();
  const term = new Int32Array(arity);
  let index = words.length - 1;
  return (budget) => {
    for (; index >= 0; index--) {
      for (; words[index] !== 0; words[index] ^= 1 << highestOne(words[index])) {
        budget.spend(4);
        let size = 0;
        for (
          let serial = index * 32 + highestOne(words[index]);
          serial !== 0;
          serial ^= 1 << highestOne(serial)
        ) {
          term[size++] = arity - 1 - highestOne(serial);
        }
        primes.add(term, size, budget);
      }
    }
    return primes;
  };
}
