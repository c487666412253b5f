import type { Budget } from '../../budget';
import type { Chances } from '../../chance';
import type { Bdd } from '../diagrams/store';
import { toTenDigits } from './birnbaum';
import { conditionalsOf } from './probability';

/** The probability of a function with one variable true and with it false. Every importance measure follows. */
export interface Sensitivity {
  readonly ifTrue: number;
  readonly ifFalse: number;
  /** Their difference, which subtracting them would not give in full. */
  readonly birnbaum: number;
}

/** For each variable, in a fixed number of passes. */
export function sensitivitiesOf(bdd: Bdd, chances: Chances, budget: Budget): Sensitivity[] {
  const { probability, ifTrue, ifFalse } = conditionalsOf(bdd, chances, budget);
  const birnbaums = toTenDigits((pass) => pass(bdd, chances, budget));
  const all = chances.map((): Sensitivity => ({ ifTrue: probability, ifFalse: probability, birnbaum: 0 }));
  bdd.order.forEach((variable, level) => {
    all[variable] = { ifTrue: ifTrue[level], ifFalse: ifFalse[level], birnbaum: birnbaums[level] };
  });
  return all;
}
