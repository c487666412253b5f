import type { Budget } from '../budget';
import { probabilityOfLiteral, type Chances } from '../chance';
import type { Literal, Term } from '../term';
import type { Batches } from './lists/batches';

export interface PrimeFilter {
  readonly minSize?: number;
  readonly maxSize?: number;
  /** Variables that a term must all have, negated or not. */
  readonly containing?: readonly number[];
}

/** All prime implicants or all prime implicates of a function. There may be far too many to list. */
export interface Primes {
  readonly count: bigint;
  /** The sizes that occur, ascending. */
  countsBySize(budget: Budget): Map<number, bigint>;
  /** In the order of `compareTerms`. */
  page(offset: bigint, limit: number, budget: Budget): Term[];
  filter(filter: PrimeFilter, budget: Budget): Primes;
  /** The `count` terms whose literals are likeliest all true, the likeliest first. */
  likeliest(chances: Chances, count: number, budget: Budget): Term[];
  /** In no set order, which is faster than by pages. */
  terms(): Iterable<Term>;
  /** As `terms`, and faster still. */
  batches(): Batches;
}

/** The costs of independent literals add up, and a long term's does not underflow as its probability would. */
export function costOfLiteral(literal: Literal, chances: Chances): number {
  return -Math.log(probabilityOfLiteral(literal, chances));
}
