// The primes of one form of a function, from whichever engine has them first. A table, or terms that are written
// in this form, give them directly. Otherwise the BDD races MMCS, if the function is a hypergraph, or a ZDD built
// gate by gate, if its gates are monotone. Each engine's file has its source.
//
// Invariant: all engines find the same family, so only the order of a stream depends on the winner. `all` is set
// only by an engine that has dropped no term for its size.
import type { Budget } from '../budget';
import type { Form } from '../term';
import { plainTerms } from './circuits/shape';
import { upwardClosure } from './diagrams/closure';
import { construction } from './diagrams/construction';
import { minimalSetsAlgebra } from './diagrams/minimal-sets';
import { planOf } from './diagrams/plan';
import { primeExtraction } from './diagrams/prime-extraction';
import type { Zdd } from './diagrams/store';
import { ZddPrimes } from './diagrams/zdd-primes';
import { absorption } from './lists/absorption';
import type { Batches } from './lists/batches';
import { tablePrimes } from './lists/table-primes';
import { TermList } from './lists/term-list';
import { MmcsSearch } from './lists/mmcs';
import { countingEntry, listingEntry } from './lists/mmcs-entry';
import { sharedFirstOrder } from './orders/depth-first';
import type { Primes } from './primes';
import { chain, type Contender, type Resumable } from './race';
import type { Representations } from './representations';
import { transversalStream } from './transversal-stream';

function counted(build: Resumable<Zdd>): Resumable<Primes> {
  return chain(build, (zdd) => (budget) => new ZddPrimes(zdd, budget));
}

export class PrimeSearch {
  /** Whether the function is written as the hypergraph of which these primes are the minimal transversals. */
  private readonly areTransversals: boolean;
  /** Both by the greatest size that was asked for. */
  private readonly listings = new Map<number, Resumable<Primes>>();
  private readonly counts = new Map<number, Resumable<bigint>>();
  private all: Primes | undefined;
  private ofClosure: Resumable<Primes> | undefined;

  constructor(
    private readonly held: Representations,
    private readonly form: Form,
  ) {
    this.areTransversals = !held.isTabular && held.plainForms.length > 0 && !held.plainForms.includes(form);
  }

  primes(budget: Budget, maxSize: number): Primes {
    if (this.all) return upTo(maxSize, this.all, budget);
    const resume = this.listings.get(maxSize) ?? this.race(maxSize, (primes) => primes, collect);
    this.listings.set(maxSize, resume);
    return resume(budget);
  }

  /** Those of the least monotone function above. */
  positivePrimes(budget: Budget, maxSize: number): Primes {
    this.ofClosure ??= counted(
      chain(
        chain((turn) => this.held.bdd(turn), upwardClosure),
        (closure, turn) => primeExtraction(closure, this.form, true, turn),
      ),
    );
    return upTo(maxSize, this.ofClosure(budget), budget);
  }

  count(budget: Budget, maxSize: number): bigint {
    if (this.all) return this.primes(budget, maxSize).count;
    const resume =
      this.counts.get(maxSize) ?? this.race(maxSize, (primes) => primes.count, tally, countingEntry);
    this.counts.set(maxSize, resume);
    return resume(budget);
  }

  stream(budget: Budget, maxSize: number): Batches {
    if (!this.areTransversals || this.all) return this.primes(budget, maxSize).batches();
    return transversalStream(
      (ofSearch) => this.race<Primes | MmcsSearch>(maxSize, (primes) => primes, ofSearch),
      budget,
    );
  }

  /** Races the engines that give all primes at once, and MMCS where it applies, for a result of either. */
  private race<T>(
    maxSize: number,
    ofPrimes: (primes: Primes) => T,
    ofSearch: (search: MmcsSearch) => Resumable<T>,
    entryOf = listingEntry,
  ): Resumable<T> {
    const { held } = this;
    const contenders = this.contenders(maxSize).map(({ share, start }): Contender<T> => ({
      share,
      start: (first) => chain(start(first), (primes) => (budget) => ofPrimes(upTo(maxSize, primes, budget))),
    }));
    if (this.areTransversals) {
      const { circuit, plainForms } = held;
      const { edges, share } = entryOf(circuit, plainForms[0]);
      contenders.push({
        share,
        start: (budget) => ofSearch(new MmcsSearch(edges, circuit.arity, maxSize, budget)),
      });
    }
    return held.race(contenders);
  }

  private contenders(maxSize: number): Contender<Primes>[] {
    const { held, form } = this;
    const { circuit } = held;
    const complete = (): Resumable<Primes> => {
      const resume =
        !held.isTabular && held.plainForms.includes(form)
          ? absorption(plainTerms(circuit, form), circuit.arity)
          : this.fromTableOrBdd();
      return (budget) => (this.all ??= resume(budget));
    };
    const whole = { share: 1, start: complete };
    if (held.plainForms.length > 0 || held.isTabular || !held.isMonotoneByConstruction) return [whole];
    const bottomUp: Contender<Primes> = {
      share: maxSize < circuit.arity ? 1 : 1 / 8,
      start: (budget) =>
        counted(
          construction(
            planOf(circuit, sharedFirstOrder(circuit, budget), budget),
            minimalSetsAlgebra(form, maxSize),
            budget,
          ),
        ),
    };
    return [whole, bottomUp];
  }

  private fromTableOrBdd(): Resumable<Primes> {
    const { held, form } = this;
    return chain(
      (budget) => held.witness(budget) === undefined,
      (monotone) =>
        monotone && held.isTabular
          ? chain(
              (budget) => held.table(budget),
              (table) => tablePrimes(table, form),
            )
          : counted(
              chain(
                (budget) => held.bdd(budget),
                (bdd, budget) => primeExtraction(bdd, form, monotone, budget),
              ),
            ),
    );
  }
}

function upTo(maxSize: number, primes: Primes, budget: Budget): Primes {
  return maxSize === Infinity ? primes : primes.filter({ maxSize }, budget);
}

function collect(search: MmcsSearch): Resumable<Primes> {
  const list = new TermList();
  return (budget) => {
    while (search.next(budget)) list.add(search.vertices, search.size, budget);
    return list;
  };
}

function tally(search: MmcsSearch): Resumable<bigint> {
  let count = 0;
  return (budget) => {
    while (search.next(budget)) count += 1 + search.skipSiblings();
    return BigInt(count);
  };
}
