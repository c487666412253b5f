// From the BDD of a function to the ZDD of its primes, after Coudert and Madre (1992). The primes without x are
// those of f₀ ∧ f₁; the rest of f₁'s take x, and the rest of f₀'s take ¬x. If f is monotone, f₀ ∧ f₁ is f₀, and
// this is Rauzy's algorithm (1993). The implicates are the implicants of the dual: swap 0 and 1 throughout.
//
// Invariant: `known` never forgets, so each node is solved once, however often the budget stops the work.
import type { Budget } from '../../budget';
import type { Form } from '../../term';
import { Portion, type Resumable } from '../race';
import { AND, junction, OR } from './bdd';
import { arrayOf, itemAt, ONE, terminal, UNKNOWN, ZERO, type BddNode, type ZddNode } from './nodes';
import { finished, Store, type Bdd, type Zdd, type ZddStore } from './store';
import { difference, family } from './zdd';

export function primeExtraction(
  bdd: Bdd,
  form: Form,
  monotone: boolean,
  firstBudget: Budget,
): Resumable<Zdd> {
  // The conjunctions are new nodes, which the finished BDD must not get.
  const source = monotone ? bdd.store : bdd.store.copy();
  const zddStore: ZddStore = new Store(firstBudget);
  const dual = form === 'implicates';
  /** For each node of the source, its primes. Only a terminal has none, so ZERO stands for unknown. */
  let known = arrayOf<ZddNode>(source.size);

  function primesOf(target: ZddStore, f: BddNode): ZddNode {
    if (f <= ONE) return terminal((f === ONE) !== dual);
    if (f < known.length && known[f] !== ZERO) return known[f];
    const solved = target.enter(primesOf, f, 0, 0);
    if (solved !== UNKNOWN) return solved;
    const level = source.label(f);
    const off = dual ? source.high(f) : source.low(f);
    const on = dual ? source.low(f) : source.high(f);
    const free = primesOf(target, monotone ? off : junction(source, off, on, dual ? OR : AND));
    const negative = monotone ? ZERO : difference(target, primesOf(target, off), free);
    const positive = difference(target, primesOf(target, on), free);
    const primes = family(
      target,
      itemAt(level),
      family(target, itemAt(level, true), free, negative),
      positive,
    );
    if (f >= known.length) {
      const old = known;
      (known = arrayOf<ZddNode>(2 * source.size)).set(old);
    }
    known[f] = primes;
    target.leave();
    target.budget.spend();
    return primes;
  }

  return (budget) => {
    source.budget = new Portion(budget, budget.memoryBytes / 2);
    zddStore.budget = monotone ? new Portion(budget, source.bytes) : source.budget;
    return finished(zddStore, primesOf(zddStore, bdd.root), bdd.order);
  };
}
