// A few evaluations show of most functions that they lack a property, however large their diagrams are.
//
// Invariant: a probe says yes only when it has seen a counterexample. A no proves nothing, and the BDD decides.
import type { Budget } from '../../budget';
import type { Circuit } from '../../circuit';
import type { Bit } from '../../point';
import { Simulation } from '../circuits/simulation';

const MOST_SWAPS = 16;

/** Walks from one corner of the cube to the other, and looks for a point with the value of its opposite. */
export function refutesSelfDuality(circuit: Circuit, budget: Budget): boolean {
  const [here, opposite] = [new Simulation(circuit, budget), new Simulation(circuit, budget)];
  if (here.output === opposite.moveTo(here.point.map(() => 1))) return true;
  return here.point.some((_, variable) => here.flip(variable) === opposite.flip(variable));
}

/** The output at the point where two variables have changed places. */
function swapped(simulation: Simulation, x: number, y: number): Bit {
  simulation.flip(x);
  const value = simulation.flip(y);
  simulation.flip(y);
  simulation.flip(x);
  return value;
}

/** Looks in two minimal true points, or two maximal false ones, for variables that cannot stand in for each other. */
function findsIncomparables(circuit: Circuit, value: Bit, budget: Budget): boolean {
  const variables = Array.from({ length: circuit.arity }, (_, variable) => variable);
  const [first, last] = [variables, variables.toReversed()].map((order) => {
    const simulation = new Simulation(circuit, budget);
    simulation.descend(value, order);
    return simulation;
  });
  const onlyIn = (a: Simulation, b: Simulation): number[] =>
    variables.filter((variable) => a.point[variable] > b.point[variable]).slice(0, MOST_SWAPS);
  const ofLast = onlyIn(last, first);
  return onlyIn(first, last).some((x) =>
    ofLast.some((y) => swapped(first, x, y) !== value && swapped(last, x, y) !== value),
  );
}

/** The function must be monotone. */
export function refutesRegularity(circuit: Circuit, budget: Budget): boolean {
  return findsIncomparables(circuit, 1, budget) || findsIncomparables(circuit, 0, budget);
}
