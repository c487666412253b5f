import type { Budget } from '../../budget';
import type { Form } from '../../term';
import { Portion, type Resumable } from '../race';
import { junction } from './bdd';
import { finished, ONE, Store, ZERO, type Diagram } from './store';
import { difference, family, itemAt } from './zdd';

/**
 * From the BDD of a function to the ZDD of its primes, after Coudert and Madre (1992). The primes without x are
 * those of f₀ ∧ f₁; the rest of f₁'s take x, and the rest of f₀'s take ¬x. If f is monotone, f₀ ∧ f₁ is f₀, and
 * this is Rauzy's algorithm (1993). The implicates are the implicants of the dual: swap 0 and 1 throughout.
 */
export function primeExtraction(
  bdd: Diagram,
  form: Form,
  monotone: boolean,
  firstBudget: Budget,
): Resumable<Diagram> {
  // The conjunctions are new nodes, which the finished BDD must not get.
  const source = monotone ? bdd.store : bdd.store.copy();
  const target = new Store(firstBudget);
  const dual = form === 'implicates';
  /** For each node of the source, its primes plus one, or 0 while they are unknown. */
  let known = new Int32Array(source.size);

  function primesOf(f: number): number {
    if (f <= ONE) return dual ? f ^ 1 : f;
    if (f < known.length && known[f] > 0) return known[f] - 1;
    const level = source.label(f);
    const off = dual ? source.high(f) : source.low(f);
    const on = dual ? source.low(f) : source.high(f);
    const free = primesOf(monotone ? off : junction(source, dual ? ONE : ZERO, off, on));
    const negative = monotone ? ZERO : difference(target, primesOf(off), free);
    const positive = difference(target, primesOf(on), free);
    const primes = family(
      target,
      itemAt(level),
      family(target, itemAt(level, true), free, negative),
      positive,
    );
    if (f >= known.length) {
      const old = known;
      (known = new Int32Array(2 * source.size)).set(old);
    }
    known[f] = primes + 1;
    target.budget.spend();
    return primes;
  }

  return (budget) => {
    source.budget = new Portion(budget, budget.memoryBytes / 2);
    target.budget = monotone ? new Portion(budget, source.bytes) : source.budget;
    return finished(target, primesOf(bdd.root), bdd.order);
  };
}
