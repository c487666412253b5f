// A function as one BDD for each of its modules. Each has its own order, and a module is one level in the BDD above
// it. So their sizes add up, where in a single BDD they would multiply.
//
// Invariant: `built` has the BDDs of the first modules, and `resume` is the work on the next.
import type { Budget } from '../../budget';
import type { Circuit } from '../../circuit';
import { outputOf } from '../circuits/shape';
import { entrantsFor } from '../orders/entrants';
import { declaredOrder } from '../orders/ordering';
import { Portion, type Resumable } from '../race';
import type { Module } from '../simplification/modules';
import { levelAt, ONE, terminal, ZERO, type BddNode } from './nodes';
import { orderRace } from './order-race';
import { Store, type Bdd, type BddStore } from './store';

/**
 * Each comes before the one that it is part of, and the last is the whole. A negative entry in an `order` is the
 * complement of the place of a module.
 */
export type ModularBdd = readonly Bdd[];

export function bytesOf(modules: ModularBdd): number {
  return modules.reduce((bytes, { store }) => bytes + store.bytes, 0);
}

/** Most modules are one junction of variables. Its BDD is a path, and needs no plan and no order. */
function pathOf(circuit: Circuit, budget: Budget): Bdd | undefined {
  const { arity, gates } = circuit;
  const { kind } = outputOf(circuit);
  if (gates.length !== arity + 1 || (kind !== 'and' && kind !== 'or')) return undefined;
  const store: BddStore = new Store(budget);
  let root: BddNode = terminal(kind === 'and');
  for (let place = arity - 1; place >= 0; place--)
    root = kind === 'and' ? store.node(levelAt(place), ZERO, root) : store.node(levelAt(place), root, ONE);
  return { store, root, order: declaredOrder(circuit) };
}

export function modularConstruction(modules: readonly Module[]): Resumable<ModularBdd> {
  const built: Bdd[] = [];
  let bytes = 0;
  let resume: Resumable<Bdd> | undefined;
  return (budget) => {
    while (built.length < modules.length) {
      const { circuit, parts } = modules[built.length];
      budget.spend(64);
      const { store, root, order } =
        pathOf(circuit, budget) ??
        (resume ??= orderRace(circuit, entrantsFor(circuit)))(new Portion(budget, bytes));
      built.push({ store, root, order: order.map((variable) => parts[variable]) });
      bytes += store.bytes;
      resume = undefined;
    }
    return built;
  };
}
