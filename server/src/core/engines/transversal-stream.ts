// Streams the minimal transversals of a hypergraph while MMCS and the diagrams race for them. What MMCS has found is
// handed over at intervals. If the diagrams end first, they supply the rest. If MMCS has found more than is worth
// noting, it has won, and goes on alone.
//
// Invariant: until the race ends, the terms that were handed over are the first `handedOver` of `found`.
import { BudgetExceeded, type Budget } from '../budget';
import { PackedTerms } from '../packed-terms';
import { Batch, batchesFrom, type Batches } from './lists/batches';
import { MmcsSearch } from './lists/mmcs';
import { TermLookup } from './lists/term-lookup';
import type { Primes } from './primes';
import { Portion, type Resumable } from './race';

/** A slow search shows what it has this often, in milliseconds. */
const INTERVAL = 250;
const MOST_NOTED_LITERALS = 2 ** 22;

/** Starts the race, given what MMCS does in its turns. */
type StartRace = (ofSearch: (search: MmcsSearch) => Resumable<MmcsSearch>) => Resumable<Primes | MmcsSearch>;

/** Undefined if the work has not ended within one interval. */
function forInterval<T>(resume: Resumable<T>, budget: Budget): T | undefined {
  try {
    return resume(new Portion(budget, 0, Math.min(INTERVAL, budget.millisecondsLeft)));
  } catch (error) {
    if (error instanceof BudgetExceeded && error.resource === 'time' && budget.millisecondsLeft > 0)
      return undefined;
    throw error;
  }
}

function termsFrom(first: number, terms: PackedTerms): Batches {
  let index = first;
  return batchesFrom((batch) => {
    for (; index < terms.count && !batch.isFull; index++)
      batch.add(terms.literals, terms.starts[index], terms.starts[index + 1]);
  });
}

/** Leaves out the first `count` of `found`. */
function* without(batches: Batches, found: PackedTerms, count: number): Batches {
  const known = new TermLookup(found, count);
  for (let index = 0; index < count; index++) known.admit(index);
  const rest = new Batch();
  for (const batch of batches) {
    rest.clear();
    batch.forEach((literals, size) => {
      if (!known.has(literals, size)) rest.add(literals, 0, size);
    });
    if (rest.count > 0) yield rest;
  }
}

function restOf(search: MmcsSearch, budget: Budget): Batches {
  return batchesFrom((batch) => {
    const fill = (turn: Budget): true => {
      while (!batch.isFull && search.next(turn)) search.addTo(batch);
      return true;
    };
    while (!forInterval(fill, budget) && batch.count === 0);
  });
}

export function* transversalStream(startRace: StartRace, budget: Budget): Batches {
  const found = new PackedTerms();
  const race = startRace((search) => (turn) => {
    while (found.size < MOST_NOTED_LITERALS && search.next(turn)) search.addTo(found);
    return search;
  });
  let handedOver = 0;
  let winner: Primes | MmcsSearch | undefined;
  while (!(winner = forInterval(race, budget))) {
    yield* termsFrom(handedOver, found);
    handedOver = found.count;
  }
  if (winner instanceof MmcsSearch) {
    yield* termsFrom(handedOver, found);
    yield* restOf(winner, budget);
  } else {
    yield* handedOver === 0 ? winner.batches() : without(winner.batches(), found, handedOver);
  }
}
