// FORCE (Aloul, Markov and Sakallah, 2003): each gate moves to the centre of those that it is wired to.
import { countWires, fanOuts, variablesAmong } from '../circuits/shape';
import { depthFirst } from './depth-first';
import { MOST_VISITS, type Ordering } from './ordering';

const MOST_FORCE_ROUNDS = 100;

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
