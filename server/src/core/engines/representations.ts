import type { Budget } from '../budget';
import { circuitOfTable, type Circuit } from '../circuit';
import { MAX_TABLE_VARIABLES } from '../limits';
import { tableWitness } from '../monotone-table';
import type { Witness } from '../point';
import { FORMS, type Form } from '../term';
import type { TruthTable } from '../truth-table';
import { countWires, hasOnlyMonotoneGates, isPlain } from './circuits/shape';
import { costOfTabulation, plainTable, tabulation } from './circuits/tabulation';
import { BDD_ALGEBRA, construction } from './diagrams/construction';
import { expansion } from './diagrams/expansion';
import { bytesOf, modularConstruction, type ModularBdd } from './diagrams/modular';
import { orderRace } from './diagrams/order-race';
import { planOf } from './diagrams/plan';
import type { Bdd } from './diagrams/store';
import { entrantsFor, FOR_LISTS } from './orders/entrants';
import { declaredOrder, type Ordering } from './orders/ordering';
import { witnessOf } from './properties/points';
import { chain, race, type Contender, type Resumable } from './race';
import { witnessSearch } from './sat/point-search';
import { modulesOf, type Module } from './simplification/modules';
import { simplification } from './simplification/simplify';

/** A table that takes no more machine operations than this comes sooner than any diagram. */
const QUICK_TABULATION = 2 ** 17;

const SHORTEST_TURN = 25;
const WIRES_PER_MILLISECOND = 1000;

function bddInOrder(circuit: Circuit, ordering: Ordering, budget: Budget): Resumable<Bdd> {
  return construction(planOf(circuit, ordering(circuit, budget), budget), BDD_ALGEBRA, budget);
}

/** The forms in which one function is held: its circuit, and the table and the BDDs that are made on demand. */
export class Representations {
  /** Whether questions that a table can answer should go to it. */
  readonly isTabular: boolean;
  /** The forms in which the circuit is a list of terms without negations. */
  readonly plainForms: readonly Form[];
  readonly wires: number;
  private monotoneGates: boolean | undefined;
  private tabulation: Resumable<TruthTable> | undefined;
  private simplification: Resumable<Circuit> | undefined;
  private modularRace: Resumable<ModularBdd> | undefined;
  private finishedModules: ModularBdd | undefined;
  private bddRace: Resumable<Bdd> | undefined;
  private finishedBdd: Bdd | undefined;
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

  /** What its finished BDDs take. Undefined while there is none. */
  get diagramBytes(): number | undefined {
    const { finishedModules, finishedBdd } = this;
    return finishedModules && bytesOf(finishedModules) + (finishedBdd?.store.bytes ?? 0);
  }

  modules(budget: Budget): readonly Module[] {
    return modulesOf(this.simplest(budget), budget);
  }

  modularBdd(budget: Budget): ModularBdd {
    return (this.finishedModules ??= (this.modularRace ??= this.race(this.modularContenders()))(budget));
  }

  bdd(budget: Budget): Bdd {
    const modules = this.modularBdd(budget);
    if (modules.length === 1) return modules[0];
    return (this.finishedBdd ??= (this.bddRace ??= this.race(this.wholeContenders(modules)))(budget));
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

  /** The circuit that diagrams are built of. A list of terms is as simple as it gets. */
  private simplest(budget: Budget): Circuit {
    if (this.plainForms.length > 0) return this.circuit;
    return (this.simplification ??= simplification(this.circuit))(budget);
  }

  private modularContenders(): Contender<ModularBdd>[] {
    const alone =
      (build: Resumable<Bdd>): Resumable<ModularBdd> =>
      (budget) => [build(budget)];
    const fromGates: Contender<ModularBdd> = {
      share: 2,
      start: (budget) =>
        this.plainForms.length > 0
          ? alone(orderRace(this.circuit, FOR_LISTS))
          : modularConstruction(this.modules(budget)),
    };
    const fromTable: Contender<ModularBdd> = {
      share: 1,
      start: () =>
        chain(
          (budget) => this.table(budget),
          (table, budget) => alone(bddInOrder(circuitOfTable(table), declaredOrder, budget)),
        ),
    };
    if (this.circuit.arity > MAX_TABLE_VARIABLES) return [fromGates];
    return this.isTabular ? [fromTable] : [fromGates, fromTable];
  }

  /** Copies of copies of modules may be far too many, where an order for the whole has no trouble. */
  private wholeContenders(modules: ModularBdd): Contender<Bdd>[] {
    const afresh = (circuit: Circuit): Resumable<Bdd> => orderRace(circuit, entrantsFor(circuit));
    return [
      { share: 4, start: (budget) => expansion(modules, budget) },
      { share: 1, start: (budget) => afresh(this.simplest(budget)) },
    ];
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
