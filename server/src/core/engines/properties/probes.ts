// A few evaluations show of most functions that they lack a property, however large their diagrams are.
import type { Budget } from '../../budget';
import type { Circuit } from '../../circuit';
import { Simulation } from '../circuits/simulation';

const MOST_SWAPS = 16;

/** Walks from one corner of the cube to the other, and looks for a point with the value of its opposite. */
export function refutesSelfDuality(circuit: Circuit, budget: Budget): boolean {
  const [here, opposite] = [new Simulation(circuit, budget), new Simulation(circuit, budget)];
  if (here.output === opposite.moveTo(here.point.map(() => 1))) return true;
  return here.point.some((_, variable) => here.flip(variable) === opposite.flip(variable));
}

function staysTrue(simulation: Simulation, from: number, to: number): boolean {
  simulation.flip(from);
  const value = simulation.flip(to);
  simulation.flip(to);
  simulation.flip(from);
  return value === 1;
}

/** Looks, in two minimal true points of a monotone function, for variables that cannot stand in for each other. */
export function refutesRegularity(circuit: Circuit, budget: Budget): boolean {
  const variables = Array.from({ length: circuit.arity }, (_, variable) => variable);
  const [first, last] = [variables, variables.toReversed()].map((order) => {
    const simulation = new Simulation(circuit, budget);
    simulation.descend(1, order);
    return simulation;
  });
  const onlyIn = (a: Simulation, b: Simulation): number[] =>
    variables.filter((variable) => a.point[variable] > b.point[variable]).slice(0, MOST_SWAPS);
  const ofLast = onlyIn(last, first);
  return onlyIn(first, last).some((x) =>
    ofLast.some((y) => !staysTrue(first, x, y) && !staysTrue(last, y, x)),
  );
}
