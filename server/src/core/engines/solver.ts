import type { Budget } from '../budget';
import { evaluate, type Circuit } from '../circuit';
import { MAX_TABLE_VARIABLES } from '../limits';
import { tableWitness } from '../monotone-table';
import { pointAt, type Point, type Witness } from '../point';
import { Refusal } from '../refusal';
import type { Form, Term } from '../term';
import { countTrue, trueSerials, type TruthTable } from '../truth-table';
import { flatten } from './circuits/flatten';
import { countWires, hasOnlyMonotoneGates, plainTerms, plainVote, type Vote } from './circuits/shape';
import { costOfTabulation, plainTable, tabulation } from './circuits/tabulation';
import { BDD_ALGEBRA, construction } from './diagrams/construction';
import { minimalSetsAlgebra } from './diagrams/minimal-sets';
import { depthFirst } from './diagrams/orders';
import { primeExtraction } from './diagrams/prime-extraction';
import type { Diagram } from './diagrams/store';
import { ZddPrimes } from './diagrams/zdd-primes';
import { lfmt } from './extremes';
import { absorption } from './lists/absorption';
import { tablePrimes } from './lists/table-primes';
import { TermList } from './lists/term-list';
import { TransversalSearch } from './lists/transversals';
import type { Primes } from './primes';
import { countTruePoints, essentialVariables, isSelfDual } from './properties/census';
import { truePointOf, witnessOf } from './properties/points';
import { strengthClasses } from './properties/regularity';
import { thresholdOf } from './properties/threshold';
import { race, type Contender, type Resumable } from './race';

export type { PrimeFilter, Primes } from './primes';

/** Answers questions about one function. After `BudgetExceeded` it may be asked again, and goes on. */
export class Solver {
  private readonly circuit: Circuit;
  private tabulation: Resumable<TruthTable> | undefined;
  private diagramRace: Resumable<Diagram> | undefined;
  private readonly primeRaces = new Map<string, Resumable<Primes>>();
  private monotonicity: { witness: Witness | undefined } | undefined;
  private classes: number[][] | false | undefined;

  constructor(circuit: Circuit) {
    this.circuit = flatten(circuit);
  }

  witness(budget: Budget): Witness | undefined {
    const find = (): Witness | undefined => {
      if (hasOnlyMonotoneGates(this.circuit)) return undefined;
      return this.small
        ? tableWitness(this.table(budget))
        : witnessOf(this.bdd(budget), this.circuit.arity, budget);
    };
    return (this.monotonicity ??= { witness: find() }).witness;
  }

  truePoint(budget: Budget): Point | undefined {
    const { circuit } = this;
    if (this.small) {
      for (const serial of trueSerials(this.table(budget))) return pointAt(serial, circuit.arity);
      return undefined;
    }
    if (hasOnlyMonotoneGates(circuit)) return lfmt(circuit, budget);
    const origin = new Uint8Array(circuit.arity);
    return evaluate(circuit, origin) ? origin : truePointOf(this.bdd(budget), circuit.arity, budget);
  }

  table(budget: Budget): TruthTable {
    if (this.circuit.arity > MAX_TABLE_VARIABLES) {
      throw new Refusal(`A truth table holds at most ${MAX_TABLE_VARIABLES} variables.`);
    }
    return plainTable(this.circuit) ?? (this.tabulation ??= tabulation(this.circuit))(budget);
  }

  primes(form: Form, budget: Budget, maxSize = Infinity): Primes {
    const key = `${form} ${maxSize}`;
    const resume = this.primeRaces.get(key) ?? race(this.contenders(form, maxSize), this.firstTurn);
    this.primeRaces.set(key, resume);
    const primes = resume(budget);
    return maxSize === Infinity ? primes : primes.filter({ maxSize }, budget);
  }

  streamPrimes(form: Form, budget: Budget, maxSize = Infinity): Iterable<Term> {
    return this.primes(form, budget, maxSize).terms();
  }

  countPrimes(form: Form, budget: Budget, maxSize = Infinity): bigint {
    return this.primes(form, budget, maxSize).count;
  }

  essential(budget: Budget): number[] {
    return essentialVariables(this.bdd(budget));
  }

  selfDual(budget: Budget): boolean {
    return isSelfDual(this.bdd(budget));
  }

  regular(budget: Budget): boolean {
    return plainVote(this.circuit) !== undefined || this.strengthClasses(budget) !== false;
  }

  threshold(budget: Budget): Vote | false {
    const written = plainVote(this.circuit);
    if (written) return written;
    const classes = this.strengthClasses(budget);
    return classes && thresholdOf(this.bdd(budget), classes, this.circuit.arity, budget);
  }

  truePoints(budget: Budget): bigint {
    if (this.small) return BigInt(countTrue(this.table(budget)));
    return countTruePoints(this.bdd(budget), this.circuit.arity, budget);
  }

  private get small(): boolean {
    if (this.circuit.arity > MAX_TABLE_VARIABLES) return false;
    return plainTable(this.circuit) !== undefined || costOfTabulation(this.circuit) <= 2 ** 16;
  }

  private get firstTurn(): number {
    return 20 + countWires(this.circuit) / 1000;
  }

  private strengthClasses(budget: Budget): number[][] | false {
    return (this.classes ??= !this.witness(budget) && strengthClasses(this.bdd(budget), budget));
  }

  private bdd(budget: Budget): Diagram {
    const start = (): Resumable<Diagram> => construction(this.circuit, depthFirst(this.circuit), BDD_ALGEBRA);
    return (this.diagramRace ??= race([{ start, share: 1 }], this.firstTurn))(budget);
  }

  private contenders(form: Form, maxSize: number): Contender<Primes>[] {
    const { circuit } = this;
    const written = plainTerms(circuit, form);
    if (written) return [{ share: 1, start: () => absorption(written, circuit.arity) }];
    const counted = (build: Resumable<Diagram>): Resumable<Primes> => {
      let zdd: Diagram | undefined;
      return (budget) => new ZddPrimes((zdd ??= build(budget)), budget);
    };
    const whole = (): Resumable<Primes> => {
      let resume: Resumable<Primes> | undefined;
      return (budget) => {
        const monotone = !this.witness(budget);
        if (monotone && this.small) return tablePrimes(this.table(budget), form, budget);
        return (resume ??= counted(primeExtraction(this.bdd(budget), form, monotone, budget)))(budget);
      };
    };
    const contenders = [{ share: 1, start: whole }];
    const edges = plainTerms(circuit, form === 'implicants' ? 'implicates' : 'implicants');
    if (edges) {
      const start = (): Resumable<Primes> => {
        let search: TransversalSearch | undefined;
        const found = new TermList();
        return (budget) => {
          search ??= new TransversalSearch(edges, circuit.arity, maxSize, budget);
          while (search.next(budget)) found.add(search.vertices, search.size, budget);
          return found;
        };
      };
      contenders.push({ share: 1, start });
    } else if (maxSize < Infinity && hasOnlyMonotoneGates(circuit)) {
      const start = (): Resumable<Primes> =>
        counted(construction(circuit, depthFirst(circuit), minimalSetsAlgebra(form, maxSize)));
      contenders.push({ share: 1, start });
    }
    return contenders;
  }
}
