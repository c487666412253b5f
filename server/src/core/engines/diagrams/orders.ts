// Orders of the variables that a circuit reads, top level first. No one of them suits all circuits, and
// finding the best is NP-hard (Bollig and Wegener, 1996), so these heuristics are raced. Each tries to put
// variables that meet in a gate close together, and those that decide most on top.
//
// Invariant: an order has each variable that the circuit reads, once.
import type { Budget } from '../../budget';
import { inputsOf, type Circuit, type Gate } from '../../circuit';
import { countWires, fanOuts, variablesAmong } from '../circuits/shape';

export type Ordering = (circuit: Circuit, budget: Budget) => number[];

/** An ordering that refines its result stops before it has visited this many wires. */
const MOST_VISITS = 4_000_000;
const MOST_FORCE_ROUNDS = 100;

function variableGates({ gates }: Circuit): number[] {
  return [...gates.keys()].filter((index) => gates[index].kind === 'variable');
}

/** The order of the function's own variables, which whoever numbered them often chose well. */
export const declaredOrder = (circuit: Circuit): number[] => variablesAmong(circuit, variableGates(circuit));

function strongestFirst(gate: Gate): readonly number[] {
  if (gate.kind !== 'vote') return inputsOf(gate);
  const { inputs, weights } = gate;
  return [...inputs.keys()].sort((a, b) => Number(weights[b] - weights[a])).map((at) => inputs[at]);
}

/** The gates as a depth-first walk from the output meets them, taking the inputs of each as `compare` sorts them. */
function depthFirst({ gates }: Circuit, compare: (a: number, b: number) => number): number[] {
  const met = new Set<number>();
  const pending = [gates.length - 1];
  for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
    if (met.has(index)) continue;
    met.add(index);
    const unmet = strongestFirst(gates[index]).filter((input) => !met.has(input));
    for (const input of unmet.sort(compare).reverse()) pending.push(input);
  }
  return [...met];
}

/** Depth first, into the inputs that most gates read, and of those into the largest. */
export const sharedFirstOrder: Ordering = (circuit) => {
  const readers = fanOuts(circuit);
  const leaves: number[] = [];
  for (const gate of circuit.gates)
    leaves.push(inputsOf(gate).reduce((sum, input) => sum + leaves[input], 0) || 1);
  return variablesAmong(
    circuit,
    depthFirst(circuit, (a, b) => readers[b] - readers[a] || leaves[b] - leaves[a]),
  );
};

/** The output has weight 1, and each gate divides its weight among the inputs that lead to a variable not placed. */
function flowingWeights({ gates }: Circuit, placed: Uint8Array): Float64Array {
  const open = new Int32Array(gates.length);
  gates.forEach((gate, index) => {
    if (gate.kind === 'variable') open[index] = 1 - placed[index];
    else for (const input of inputsOf(gate)) if (open[input] > 0) open[index]++;
  });
  const weights = new Float64Array(gates.length).fill(1, -1);
  for (let index = gates.length - 1; index >= 0; index--) {
    if (open[index] === 0) continue;
    for (const input of inputsOf(gates[index])) weights[input] += weights[index] / open[index];
  }
  return weights;
}

/** Dynamic weight assignment (Minato, 1990): next comes the heaviest variable, or in a large circuit several. */
export const heaviestFirstOrder: Ordering = (circuit, budget) => {
  const wires = countWires(circuit);
  const rest = variableGates(circuit);
  const batch = Math.ceil((rest.length * (wires + 1)) / MOST_VISITS);
  const placed = new Uint8Array(circuit.gates.length);
  const order: number[] = [];
  while (rest.length > 0) {
    budget.spend(wires >> 2);
    const weights = flowingWeights(circuit, placed);
    for (const index of rest.sort((a, b) => weights[b] - weights[a] || a - b).splice(0, batch)) {
      placed[index] = 1;
      order.push(index);
    }
  }
  return variablesAmong(circuit, order);
};

/** FORCE (Aloul, Markov and Sakallah, 2003): each gate moves to the centre of those that it is wired to. */
export const forceOrder: Ordering = (circuit, budget) => {
  const { gates } = circuit;
  const wires = countWires(circuit);
  const nets = gates.flatMap((gate, index) => ('inputs' in gate ? [[index, ...gate.inputs]] : []));
  const degrees = fanOuts(circuit).map((readers, index) => readers + Number('inputs' in gates[index]));
  const line = depthFirst(circuit, () => 0);
  const places = new Float64Array(gates.length);
  const centre = (net: readonly number[]): number =>
    net.reduce((sum, index) => sum + places[index], 0) / net.length;
  line.filter((index) => gates[index].kind === 'variable').forEach((index, place) => (places[index] = place));
  for (const [index, ...inputs] of nets) places[index] = centre(inputs);
  for (let round = 0; round < MOST_FORCE_ROUNDS && round * 8 * wires < MOST_VISITS; round++) {
    budget.spend(wires);
    const pulls = new Float64Array(gates.length);
    for (const net of nets) {
      const pull = centre(net);
      for (const index of net) pulls[index] += pull / degrees[index];
    }
    line.sort((a, b) => pulls[a] - pulls[b]).forEach((index, place) => (places[index] = place));
  }
  return variablesAmong(circuit, line);
};
