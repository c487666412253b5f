import type { Budget } from '../budget';
import { circuitOfTable, type Circuit } from '../circuit';
import { MAX_TABLE_VARIABLES } from '../limits';
import { tableWitness } from '../monotone-table';
import type { Witness } from '../point';
import { FORMS, type Form } from '../term';
import type { TruthTable } from '../truth-table';
import { countWires, hasOnlyMonotoneGates, isPlain } from './circuits/shape';
import { costOfTabulation, plainTable, tabulation } from './circuits/tabulation';
import { contractTwins } from './circuits/twins';
import { BDD_ALGEBRA, construction } from './diagrams/construction';
import { expansion } from './diagrams/expansion';
import {
  declaredOrder,
  forceOrder,
  heaviestFirstOrder,
  sharedFirstOrder,
  type Ordering,
} from './diagrams/orders';
import { planOf } from './diagrams/plan';
import type { Bdd } from './diagrams/store';
import { witnessOf } from './properties/points';
import { chain, race, type Contender, type Resumable } from './race';
import { witnessSearch } from './sat/point-search';

/** A table that takes no more machine operations than this comes sooner than any diagram. */
const QUICK_TABULATION = 2 ** 17;

const SHORTEST_TURN = 25;
const WIRES_PER_MILLISECOND = 1000;

function bddInOrder(circuit: Circuit, ordering: Ordering, budget: Budget): Resumable<Bdd> {
  return construction(planOf(circuit, ordering(circuit, budget), budget), BDD_ALGEBRA, budget);
}

/** The forms in which one function is held: its circuit, and the table and the BDD that are made on demand. */
export class Representations {
  /** Whether questions that a table can answer should go to it. */
  readonly isTabular: boolean;
  /** The forms in which the circuit is a list of terms without negations. */
  readonly plainForms: readonly Form[];
  readonly wires: number;
  finishedBdd: Bdd | undefined;
  private monotoneGates: boolean | undefined;
  private tabulation: Resumable<TruthTable> | undefined;
  private bddRace: Resumable<Bdd> | undefined;
  private witnessRace: Resumable<Witness | undefined> | undefined;

  constructor(readonly circuit: Circuit) {
    this.wires = countWires(circuit);
    this.plainForms = FORMS.filter((form) => isPlain(circuit, form));
    this.isTabular =
      circuit.arity <= MAX_TABLE_VARIABLES &&
      (plainTable(circuit) !== undefined || costOfTabulation(circuit) <= QUICK_TABULATION);
  }

  get isMonotoneByConstruction(): boolean {
    return (this.monotoneGates ??= this.plainForms.length > 0 || hasOnlyMonotoneGates(this.circuit));
  }

  /** A first turn is long enough for an easy circuit of this size, so that the others need not start. */
  race<T>(contenders: readonly Contender<T>[]): Resumable<T> {
    return race(contenders, SHORTEST_TURN + this.wires / WIRES_PER_MILLISECOND);
  }

  table(budget: Budget): TruthTable {
    return plainTable(this.circuit) ?? (this.tabulation ??= tabulation(this.circuit))(budget);
  }

  bdd(budget: Budget): Bdd {
    return (this.finishedBdd ??= (this.bddRace ??= this.race(this.bddContenders()))(budget));
  }

  /** In the order of another diagram, with the variables that it lacks at the bottom. It is not kept. */
  bddUnder(order: readonly number[], budget: Budget): Bdd {
    const circuit = this.isTabular ? circuitOfTable(this.table(budget)) : this.circuit;
    return bddInOrder(circuit, () => [...new Set([...order, ...declaredOrder(circuit)])], budget)(budget);
  }

  witness(budget: Budget): Witness | undefined {
    return this.isMonotoneByConstruction
      ? undefined
      : (this.witnessRace ??= this.race(this.witnessContenders()))(budget);
  }

  private bddContenders(): Contender<Bdd>[] {
    const fromGates: Contender<Bdd> = {
      share: 2,
      start: (budget) => this.bddOfGates(this.circuit, budget),
    };
    const fromTable: Contender<Bdd> = {
      share: 1,
      start: () =>
        chain(
          (budget) => this.table(budget),
          (table, budget) => bddInOrder(circuitOfTable(table), declaredOrder, budget),
        ),
    };
    if (this.circuit.arity > MAX_TABLE_VARIABLES) return [fromGates];
    return this.isTabular ? [fromTable] : [fromGates, fromTable];
  }

  private bddOfGates(circuit: Circuit, firstBudget: Budget): Resumable<Bdd> {
    const isList = this.plainForms.length > 0;
    const contraction = isList ? undefined : contractTwins(circuit, firstBudget);
    if (contraction) {
      return chain(this.bddOfGates(contraction.circuit, firstBudget), (bdd, budget) =>
        expansion(bdd, contraction.groups, budget),
      );
    }
    const by = (ordering: Ordering, share: number): Contender<Bdd> => ({
      share,
      start: (budget) => bddInOrder(circuit, ordering, budget),
    });
    // A list of terms has little structure to go by, and whoever numbered its variables knew more.
    return this.race([
      by(heaviestFirstOrder, 1),
      by(forceOrder, 1),
      by(sharedFirstOrder, 1),
      by(declaredOrder, isList ? 3 : 1 / 2),
    ]);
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
