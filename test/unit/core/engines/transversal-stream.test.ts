import { expect, it } from 'vitest';
import { Budget, BudgetExceeded, withinBudget } from '../../../../server/src/core/budget';
import { termsIn } from '../../../../server/src/core/engines/lists/batches';
import { MmcsSearch } from '../../../../server/src/core/engines/lists/mmcs';
import { Solver } from '../../../../server/src/core/engines/solver';
import { transversalStream } from '../../../../server/src/core/engines/transversal-stream';
import { PackedTerms } from '../../../../server/src/core/packed-terms';
import { dnf, randomTerms, range, sortedTerms, StepBudget } from './oracle';

const budget = Budget.untilStopped();
const ARITY = 26;
const edges = randomTerms(1, ARITY, 30, 4);
const primes = new Solver(dnf(ARITY, edges)).primes('implicates', budget);
const searchOf = (terms, arity) => new MmcsSearch(PackedTerms.of(terms), arity, Infinity, budget);

/** A race in which MMCS has a few steps in each interval, and the diagrams end after so many intervals. */
const raceOf = (intervals) => (ofSearch) => {
  const search = ofSearch(searchOf(edges, ARITY));
  return () => {
    const winner = intervals-- > 0 ? withinBudget(() => search(new StepBudget(5000))) : primes;
    if (!winner) throw new BudgetExceeded('time');
    return winner;
  };
};

it.each([0, 1, 5, Infinity])('gives each transversal once if the diagrams take %d intervals', (intervals) => {
  const streamed = [...termsIn(transversalStream(raceOf(intervals), budget))];
  expect(sortedTerms(streamed)).toEqual(sortedTerms(primes.terms()));
  const search = searchOf(edges, ARITY);
  search.next(budget);
  expect(streamed[0]).toEqual(intervals > 0 ? search.term() : [...primes.terms()][0]);
});

it('goes on with MMCS alone when it has found too much to note', () => {
  const pairs = range(18).map((pair) => [pair, 35 - pair]);
  const seen = new Uint8Array(2 ** 18);
  const startRace = (ofSearch) => ofSearch(searchOf(pairs, 36));
  for (const term of termsIn(transversalStream(startRace, budget)))
    seen[term.reduce((serial, vertex) => serial + (vertex < 18 ? 2 ** vertex : 0), 0)]++;
  expect(seen.every((times) => times === 1)).toBe(true);
});

it('fails when the time of the whole question is spent, or the memory', () => {
  expect(() => [...transversalStream(raceOf(Infinity), new Budget(0))]).toThrow('out of time');
  const starving = () => () => {
    throw new BudgetExceeded('memory');
  };
  expect(() => [...transversalStream(starving, budget)]).toThrow('out of memory');
});
