// Takes common inputs out of the terms of a junction: a b ∨ a c is a (b ∨ c), and likewise for the dual. The input
// that most terms have goes first. What the rests have in common is left to the next round.
//
// Invariant: only terms that no other gate reads are taken apart, so the circuit gains no wires.
import { inputsOf, type Circuit } from '../../circuit';
import { fanOuts } from '../circuits/shape';
import { ascending, DUAL, isJunction, rebuild, type CircuitRule } from './rebuild';

/** Terms, and the inputs that they all have. */
interface Bracket {
  readonly common: readonly number[];
  readonly terms: readonly number[];
}

/** A longer list of terms is left to the plan, which factors it to suit the order of the variables. */
const MOST_TERMS = 64;

function bracketsOf({ gates }: Circuit, terms: readonly number[]): Bracket[] {
  const termsWith = new Map<number, number[]>();
  for (const term of terms) {
    for (const input of inputsOf(gates[term]))
      if (!termsWith.get(input)?.push(term)) termsWith.set(input, [term]);
  }
  const brackets: Bracket[] = [];
  let shared = [...termsWith.values()];
  while ((shared = shared.filter((some) => some.length > 1)).length > 0) {
    const taken = shared.reduce((a, b) => (b.length > a.length ? b : a));
    const common = inputsOf(gates[taken[0]]).filter((input) =>
      taken.every((term) => termsWith.get(input)?.includes(term)),
    );
    brackets.push({ common, terms: taken });
    shared = shared.map((some) => some.filter((term) => !taken.includes(term)));
  }
  return brackets;
}

export const factor: CircuitRule = (circuit, budget) => {
  const { gates } = circuit;
  const readers = fanOuts(circuit);
  const found = new Map<number, Bracket[]>();
  gates.forEach((gate, index) => {
    if (!isJunction(gate)) return;
    const terms = gate.inputs.filter((term) => readers[term] === 1 && gates[term].kind === DUAL[gate.kind]);
    if (terms.length < 2 || terms.length > MOST_TERMS) return;
    budget.spend(terms.length ** 2);
    const brackets = bracketsOf(circuit, terms);
    if (brackets.length > 0) found.set(index, brackets);
  });
  if (found.size === 0) return circuit;
  return rebuild(circuit, budget, (index, builder, copies) => {
    const [gate, brackets] = [gates[index], found.get(index)];
    if (!brackets || !isJunction(gate)) return undefined;
    const copiesBut = (inputs: readonly number[], left: readonly number[]): number[] =>
      inputs.filter((input) => !left.includes(input)).map((input) => copies[input]);
    const outer = (inputs: number[]): number => builder[gate.kind](inputs.sort(ascending));
    const inner = (inputs: number[]): number => builder[DUAL[gate.kind]](inputs.sort(ascending));
    const products = brackets.map(({ common, terms }) => {
      const rests = terms.map((term) => inner(copiesBut(inputsOf(gates[term]), common)));
      return inner([...copiesBut(common, []), outer(rests)]);
    });
    const taken = brackets.flatMap(({ terms }) => terms);
    return outer([...copiesBut(gate.inputs, taken), ...products]);
  });
};
