// Points found by a search for a model, which often succeeds where no diagram fits. Each step of a plan gets a
// variable, and four clauses that tie it to its inputs (Tseitin, 1968).
//
// Invariant: in every model, a step's variable has the value that the step has at the model's point.
import type { Budget } from '../../budget';
import type { Circuit } from '../../circuit';
import type { Point, Witness } from '../../point';
import { Simulation } from '../circuits/simulation';
import { isVariableLabel, levelOfLabel, ONE, ZERO, type Step } from '../diagrams/nodes';
import { declaredOrder } from '../orders/ordering';
import { planOf, type Plan } from '../diagrams/plan';
import type { Resumable } from '../race';
import { ClauseSolver } from './clause-solver';

/** The literal that says that a step is true, in one copy of a plan. */
type Copy = (step: Step) => number;

const not = (literal: number): number => literal ^ 1;

function encode({ steps }: Plan, copy: Copy, solver: ClauseSolver, budget: Budget): void {
  solver.add(not(copy(ZERO)));
  solver.add(copy(ONE));
  for (let step = steps.first; step < steps.size; step++) {
    const label = steps.label(step);
    if (isVariableLabel(label)) continue;
    budget.spend(64);
    const [result, condition, high, low] = [step, label, steps.high(step), steps.low(step)].map(copy);
    solver.add(not(condition), not(high), result);
    solver.add(high, not(result), ...(steps.low(step) === ZERO ? [] : [not(condition)]));
    solver.add(not(low), result, ...(steps.high(step) === ONE ? [] : [condition]));
    solver.add(condition, low, not(result));
  }
}

function pointOf({ steps, order }: Plan, copy: Copy, solver: ClauseSolver, arity: number): Point {
  const point = new Uint8Array(arity);
  for (let step = steps.first; step < steps.size; step++) {
    const label = steps.label(step);
    if (isVariableLabel(label)) point[order[levelOfLabel(label)]] = Number(solver.isTrue(copy(step)));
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
  for (let step = steps.first; step < steps.size; step++) {
    const [condition, high, low] = [steps.label(step), steps.high(step), steps.low(step)];
    rises[step] = isVariableLabel(condition)
      ? 1
      : Number(low === ZERO || high === ONE) & rises[condition] & rises[high] & rises[low];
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
