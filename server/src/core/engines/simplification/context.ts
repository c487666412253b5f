// An input of an *and* matters only where the others are true, and one of an *or* where they are false. What holds
// so on every path from the output to a gate is its context, and an input whose value the context gives becomes a
// constant. So a ∨ (b ∧ (a ∨ c)) is a ∨ (b ∧ c), however far apart the two a's are.
//
// Invariant: a value enters a context only from a gate above. The topmost place of an input therefore stays, and
// no two inputs are dropped for each other's sake.
import { inputsOf, type Gate } from '../../circuit';
import { fanOuts } from '../circuits/shape';
import { isJunction, rebuild, sortedCopy, type CircuitRule } from './rebuild';

/** Each entry is twice a gate, plus its value. Those of the nearest gates come last. */
type Context = readonly number[];

/** A deep circuit would otherwise take the square of its depth. */
const MOST_ENTRIES = 64;

function entryOf(gates: readonly Gate[], index: number, value: boolean): number {
  const gate = gates[index];
  return gate.kind === 'not' ? 2 * gate.inputs[0] + Number(!value) : 2 * index + Number(value);
}

export const applyContexts: CircuitRule = (circuit, budget) => {
  const { gates } = circuit;
  const readers = fanOuts(circuit);
  const contexts = new Array<Context | undefined>(gates.length);
  /** By gate, the values of those inputs that its context gives. */
  const fixed = new Map<number, Map<number, boolean>>();
  for (let index = gates.length - 1; index >= 0; index--) {
    const gate = gates[index];
    const context = contexts[index] ?? [];
    const added: number[] = [];
    budget.spend(inputsOf(gate).length * (1 + (context.length >> 3)));
    for (const input of inputsOf(gate)) {
      const asTrue = entryOf(gates, input, true);
      if (readers[input] === 1 && readers[asTrue >> 1] === 1) continue;
      const value = context.includes(asTrue);
      if (value || context.includes(asTrue ^ 1))
        fixed.set(index, (fixed.get(index) ?? new Map<number, boolean>()).set(input, value));
      else if (isJunction(gate)) added.push(gate.kind === 'and' ? asTrue : asTrue ^ 1);
    }
    const below = added.length === 0 ? context : context.concat(added).slice(-MOST_ENTRIES);
    for (const input of inputsOf(gate)) {
      // An input is not known by itself, and so a negation's own input is not either.
      const kind = gates[input].kind;
      if (kind === 'variable') continue;
      const own = kind === 'not' ? context : below;
      contexts[input] = contexts[input]?.filter((entry) => own.includes(entry)) ?? own;
    }
  }
  if (fixed.size === 0) return circuit;
  return rebuild(circuit, budget, (index, builder, copies) => {
    const values = fixed.get(index);
    if (!values) return undefined;
    const inputs = inputsOf(gates[index]).map((input) => {
      const value = values.get(input);
      return value === undefined ? copies[input] : builder.constant(value);
    });
    return sortedCopy(builder, gates[index], inputs);
  });
};
