import type { Budget } from '../budget';
import { circuitOfTable, type Circuit } from '../circuit';
import { MAX_TABLE_VARIABLES } from '../limits';
import { tableWitness } from '../monotone-table';
import type { Witness } from '../point';
import type { TruthTable } from '../truth-table';
import { countWires, hasOnlyMonotoneGates } from './circuits/shape';
import { costOfTabulation, plainTable, tabulation } from './circuits/tabulation';
import { BDD_ALGEBRA, construction } from './diagrams/construction';
import {
  declaredOrder,
  forceOrder,
  heaviestFirstOrder,
  sharedFirstOrder,
  type Ordering,
} from './diagrams/orders';
import { planOf } from './diagrams/plan';
import type { Diagram } from './diagrams/store';
import { witnessOf } from './properties/points';
import { chain, race, type Contender, type Resumable } from './race';
import { witnessSearch } from './sat/point-search';

/** A table that takes no more machine operations than this comes sooner than any diagram. */
const QUICK_TABULATION = 2 ** 17;

const ORDERINGS: readonly Ordering[] = [declaredOrder, sharedFirstOrder, heaviestFirstOrder, forceOrder];

/** The function that a solver is asked about, in the forms that all questions share. Each is made on demand. */
export class Subject {
  /** Whether questions that a table can answer should go to it. */
  readonly isTabular: boolean;
  private monotoneGates: boolean | undefined;
  private tabulation: Resumable<TruthTable> | undefined;
  private bddRace: Resumable<Diagram> | undefined;
  private witnessRace: Resumable<Witness | undefined> | undefined;

  constructor(readonly circuit: Circuit) {
    this.isTabular =
      circuit.arity <= MAX_TABLE_VARIABLES &&
      (plainTable(circuit) !== undefined || costOfTabulation(circuit) <= QUICK_TABULATION);
  }

  get isMonotoneByConstruction(): boolean {
    return (this.monotoneGates ??= hasOnlyMonotoneGates(this.circuit));
  }

  /** A first turn is long enough for an easy circuit of this size, so that the others need not start. */
  race<T>(contenders: readonly Contender<T>[]): Resumable<T> {
    return race(contenders, 10 + countWires(this.circuit) / 1000);
  }

  table(budget: Budget): TruthTable {
    return plainTable(this.circuit) ?? (this.tabulation ??= tabulation(this.circuit))(budget);
  }

  bdd(budget: Budget): Diagram {
    return (this.bddRace ??= this.race(this.bddContenders()))(budget);
  }

  witness(budget: Budget): Witness | undefined {
    return this.isMonotoneByConstruction
      ? undefined
      : (this.witnessRace ??= this.race(this.witnessContenders()))(budget);
  }

  private bddContenders(): Contender<Diagram>[] {
    const { circuit } = this;
    const inOrder = (source: Circuit, ordering: Ordering, budget: Budget): Resumable<Diagram> =>
      construction(planOf(source, ordering(source, budget), budget), BDD_ALGEBRA, budget);
    const fromGates = ORDERINGS.map((ordering): Contender<Diagram> => ({
      share: 1,
      start: (budget) => inOrder(circuit, ordering, budget),
    }));
    if (circuit.arity > MAX_TABLE_VARIABLES) return fromGates;
    const fromTable: Contender<Diagram> = {
      share: 2,
      start: () =>
        chain(
          (budget) => this.table(budget),
          (table, budget) => inOrder(circuitOfTable(table), declaredOrder, budget),
        ),
    };
    return this.isTabular ? [fromTable] : [...fromGates, fromTable];
  }

  private witnessContenders(): Contender<Witness | undefined>[] {
    const { circuit } = this;
    if (this.isTabular) return [{ share: 1, start: () => (budget) => tableWitness(this.table(budget)) }];
    return [
      { share: 2, start: () => (budget) => witnessOf(this.bdd(budget), circuit.arity, budget) },
      { share: 1, start: (budget) => witnessSearch(circuit, budget) },
    ];
  }
}
