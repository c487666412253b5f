// The primes that hold some listed points, with no diagram. A prime that holds a point is a minimal set of its literals
// that keeps out of every barred cube: a minimal transversal of the sets in which each of those differs from the point.
import { BudgetExceeded, type Budget } from '../budget';
import { MmcsSearch } from '../engines/lists/mmcs';
import { PackedTerms } from '../packed-terms';
import { variableOf, type Term } from '../term';

/** There is a barred cube, and none meets a point. `most` primes are as many as a chart can take. */
export function primesAtPoints(
  points: readonly Term[],
  barred: readonly Term[],
  most: number,
  budget: Budget,
): Term[] {
  const primes = new Map<string, Term>();
  for (const point of points) {
    budget.spend(barred.length * point.length);
    const differences = barred.map((cube) =>
      cube.filter((literal) => point[variableOf(literal)] !== literal).map(variableOf),
    );
    const search = new MmcsSearch(PackedTerms.of(differences), point.length, Infinity, budget);
    while (search.next(budget)) {
      const prime = search.term().map((index) => point[index]);
      primes.set(String.fromCharCode(...prime), prime);
      if (primes.size > most) throw new BudgetExceeded('memory');
    }
  }
  return [...primes.values()];
}
