// Proved bounds on a probability, where the BDD is out of reach. Each module is bounded from the bounds of its parts,
// with diagrams of limited size. The limit doubles from round to round, and the orders of the variables take turns:
// the narrower an order's bounds, the more time it gets.
//
// Invariant: every finished round gives true bounds, so those of all rounds hold together.
import type { Budget } from '../../budget';
import type { Chances } from '../../chance';
import { planOf, type Plan } from '../diagrams/plan';
import { entrantsFor } from '../orders/entrants';
import type { Ordering } from '../orders/ordering';
import type { Module } from '../simplification/modules';
import { boundsAtLimit, type VagueChance } from './rounded-construction';

export type Bounds = readonly [lower: number, upper: number];

interface Runner {
  readonly ordering: Ordering;
  plan?: Plan;
  limit: number;
  cost: number;
}

const FIRST_LIMIT = 16;

class ModuleBounds implements VagueChance {
  p = 0;
  ceiling = 1;
  /** Whether more rounds would gain nothing. */
  isFinal = false;
  private readonly runners: Runner[];

  constructor(readonly module: Module) {
    this.runners = entrantsFor(module.circuit).map(({ ordering }) => ({
      ordering,
      limit: FIRST_LIMIT,
      cost: 0,
    }));
  }

  get q(): number {
    return 1 - this.p;
  }

  narrow(chances: Chances, earlier: readonly ModuleBounds[], budget: Budget): void {
    const { circuit, parts } = this.module;
    const runner = this.runners.reduce((a, b) => (b.cost < a.cost ? b : a));
    runner.plan ??= planOf(circuit, runner.ordering(circuit, budget), budget);
    const ofParts = parts.map((part) =>
      part < 0 ? earlier[~part] : { ...chances[part], ceiling: chances[part].p },
    );
    const started = performance.now();
    const { lower, upper, wasRounded } = boundsAtLimit(runner.plan, ofParts, runner.limit, budget);
    this.p = Math.max(this.p, lower);
    this.ceiling = Math.min(this.ceiling, upper);
    this.isFinal = !wasRounded && parts.every((part) => part >= 0 || earlier[~part].isFinal);
    runner.cost = (performance.now() - started + 1) * (upper - lower) ** 2 * runner.limit;
    runner.limit *= 2;
  }
}

/** Ever narrower, until they are as good as exact or the budget throws. */
export function* narrowingBounds(
  modules: readonly Module[],
  chances: Chances,
  budget: Budget,
): Generator<Bounds> {
  const all = modules.map((module) => new ModuleBounds(module));
  const whole = all[all.length - 1];
  while (!whole.isFinal) {
    for (const one of all) if (!one.isFinal) one.narrow(chances, all, budget);
    yield [whole.p, whole.ceiling];
  }
}
