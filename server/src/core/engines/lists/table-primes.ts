import { highestOne } from '../../bits';
import type { Budget } from '../../budget';
import { minTrue } from '../../monotone-table';
import type { Form } from '../../term';
import { dualTable, trueSerials, type TruthTable } from '../../truth-table';
import { TermList } from './term-list';

/** The primes of a monotone table: the minimal true points of the function, or of its dual. */
export function tablePrimes(table: TruthTable, form: Form, budget: Budget): TermList {
  const primes = new TermList();
  const term = new Uint8Array(table.arity);
  for (const serial of trueSerials(minTrue(form === 'implicants' ? table : dualTable(table)))) {
    let size = 0;
    for (let rest = serial; rest !== 0; rest ^= 1 << highestOne(rest)) {
      term[size++] = table.arity - 1 - highestOne(rest);
    }
    budget.spend(4);
    primes.add(term, size, budget);
  }
  return primes;
}
