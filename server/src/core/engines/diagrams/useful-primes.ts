// The primes of a partial function: of those that its don't-cares allow, the ones that decide a specified point.
// The ZDD of all and the BDD of those points are walked together. A literal restricts the points to its half, and
// a variable that a prime skips is quantified away.
//
// Invariant: a call has the points that are still open to the literals above it.
import type { Budget } from '../../budget';
import type { Form } from '../../term';
import { highAt, junction, lowAt, OR } from './bdd';
import { levelOfItem, ONE, UNKNOWN, ZERO, type BddNode, type ZddNode } from './nodes';
import { finished, Store, type Bdd, type Zdd, type ZddStore } from './store';
import { family } from './zdd';

const MEETING = -6;

/** The implicants that are true at one of the points, or the implicates that are false at one. Both have one order. */
export function primesMeeting({ store, root, order }: Zdd, form: Form, points: Bdd, budget: Budget): Zdd {
  const source = points.store.copy();
  source.budget = budget;

  function meeting(target: ZddStore, primes: ZddNode, given: BddNode): ZddNode {
    if (given === ZERO) return ZERO;
    if (primes <= ONE) return primes;
    const known = target.recall(meeting, primes, given, MEETING);
    if (known !== UNKNOWN) return known;
    const item = store.label(primes);
    const level = levelOfItem(item);
    let left = given;
    while (source.label(left) < level) left = junction(source, source.low(left), source.high(left), OR);
    const half = (item & 1) === Number(form === 'implicates') ? highAt : lowAt;
    const without = meeting(target, store.low(primes), left);
    const within = meeting(target, store.high(primes), half(source, left, level));
    return target.remember(primes, given, MEETING, family(target, item, without, within));
  }

  const target: ZddStore = new Store(budget);
  return finished(target, meeting(target, root, points.root), order);
}
