// Points found by a search for a model, which often succeeds where no diagram fits.
import type { Budget } from '../../budget';
import type { Circuit } from '../../circuit';
import type { Point, Witness } from '../../point';
import { Simulation } from '../circuits/simulation';
import { declaredOrder } from '../diagrams/orders';
import { planOf, type Plan } from '../diagrams/plan';
import { ONE, ZERO } from '../diagrams/store';
import type { Resumable } from '../race';
import { ClauseSolver } from './clause-solver';

/** The literal that says that a step is true, in one copy of a plan. */
type Copy = (step: number) => number;

const not = (literal: number): number => literal ^ 1;

/** Tseitin's encoding. */
function encode({ steps }: Plan, copy: Copy, solver: ClauseSolver, budget: Budget): void {
  solver.add(not(copy(ZERO)));
  solver.add(copy(ONE));
  for (let step = ONE + 1; step < steps.size; step++) {
    if (steps.label(step) < 0) continue;
    budget.spend(64);
    const [result, condition, high, low] = [step, steps.label(step), steps.high(step), steps.low(step)].map(
      copy,
    );
    solver.add(not(condition), not(high), result);
    solver.add(high, not(result), ...(steps.low(step) === ZERO ? [] : [not(condition)]));
    solver.add(not(low), result, ...(steps.high(step) === ONE ? [] : [condition]));
    solver.add(condition, low, not(result));
  }
}

function pointOf({ steps, order }: Plan, copy: Copy, solver: ClauseSolver, arity: number): Point {
  const point = new Uint8Array(arity);
  for (let step = ONE + 1; step < steps.size; step++) {
    if (steps.label(step) < 0) point[order[~steps.label(step)]] = Number(solver.isTrue(copy(step)));
  }
  return point;
}

export function truePointSearch(circuit: Circuit, firstBudget: Budget): Resumable<Point | undefined> {
  const plan = planOf(circuit, declaredOrder(circuit), firstBudget);
  const copy: Copy = (step) => 2 * step;
  const solver = new ClauseSolver(plan.steps.size, firstBudget);
  encode(plan, copy, solver, firstBudget);
  solver.add(copy(plan.output));
  return (budget) => (solver.solve(budget) ? pointOf(plan, copy, solver, circuit.arity) : undefined);
}

/** On the way up from a true point to a false one above it, some one step makes the function false. */
function witnessBetween(circuit: Circuit, from: Point, to: Point, budget: Budget): Witness {
  const simulation = new Simulation(circuit, budget);
  simulation.moveTo(from);
  const variable = to.findIndex((bit, at) => bit > from[at] && simulation.flip(at) === 0);
  return { lower: simulation.point.with(variable, 0), upper: simulation.point };
}

/** Looks for a true point below a false one, in two copies of the circuit. */
export function witnessSearch(circuit: Circuit, firstBudget: Budget): Resumable<Witness | undefined> {
  const plan = planOf(circuit, declaredOrder(circuit), firstBudget);
  const { steps, output } = plan;
  const lower: Copy = (step) => 4 * step;
  const upper: Copy = (step) => 4 * step + 2;
  const solver = new ClauseSolver(2 * steps.size, firstBudget);
  encode(plan, lower, solver, firstBudget);
  encode(plan, upper, solver, firstBudget);
  // The variables can only rise, and so can their conjunctions and disjunctions: the search need not learn that.
  const rises = new Uint8Array(steps.size).fill(1, ZERO, ONE + 1);
  for (let step = ONE + 1; step < steps.size; step++) {
    const [condition, high, low] = [steps.label(step), steps.high(step), steps.low(step)];
    rises[step] =
      condition < 0 ? 1 : Number(low === ZERO || high === ONE) & rises[condition] & rises[high] & rises[low];
    if (rises[step]) solver.add(not(lower(step)), upper(step));
  }
  solver.add(lower(output));
  solver.add(not(upper(output)));
  return (budget) => {
    if (!solver.solve(budget)) return undefined;
    const [from, to] = [lower, upper].map((copy) => pointOf(plan, copy, solver, circuit.arity));
    return witnessBetween(circuit, from, to, budget);
  };
}
