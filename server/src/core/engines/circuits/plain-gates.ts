// Rewrites a circuit in the gates that every fault-tree tool has. A table or a vote with weights becomes the steps
// of its plan, each an *or* of *and*s.
//
// Invariant: the function stays the same, and monotone gates bring in no negation.
import type { Budget } from '../../budget';
import { inputsOf, rewired, type Circuit, type Gate } from '../../circuit';
import { CircuitBuilder } from '../../circuit-builder';
import { isVariableLabel, levelOfLabel } from '../diagrams/nodes';
import { planOf } from '../diagrams/plan';
import { hasOnlyMonotoneGates } from './shape';

function expand(builder: CircuitBuilder, gate: Gate, inputs: readonly number[], budget: Budget): number {
  const order = [...inputs.keys()];
  const variables = order.map((index): Gate => ({ kind: 'variable', index }));
  const alone = { arity: order.length, gates: [...variables, rewired(gate, order)] };
  const isMonotone = hasOnlyMonotoneGates(alone);
  const { steps, output } = planOf(alone, order, budget);
  const made = [builder.constant(false), builder.constant(true)];
  for (let step = steps.first; step < steps.size; step++) {
    budget.spend(16);
    const label = steps.label(step);
    if (isVariableLabel(label)) {
      made.push(inputs[levelOfLabel(label)]);
      continue;
    }
    const [condition, high, low] = [label, steps.high(step), steps.low(step)].map((read) => made[read]);
    const otherwise = isMonotone ? low : builder.and([builder.not(condition), low]);
    made.push(builder.or([builder.and([condition, high]), otherwise]));
  }
  return made[output];
}

/** It is left with *not*, *and*, *or*, *xor* of two inputs, and votes whose weights are all 1. */
export function withPlainGates({ arity, gates }: Circuit, budget: Budget): Circuit {
  const builder = new CircuitBuilder(arity);
  const copies: number[] = [];
  for (const gate of gates) {
    const inputs = inputsOf(gate).map((input) => copies[input]);
    const isWeighted =
      gate.kind === 'vote' &&
      (gate.weights.some((weight) => weight !== 1n) || new Set(inputs).size < inputs.length);
    if (isWeighted || gate.kind === 'table') copies.push(expand(builder, gate, inputs, budget));
    else if (gate.kind === 'xor') copies.push(inputs.reduce((a, b) => builder.xor([a, b])));
    else copies.push(builder.copy(gate, inputs));
  }
  return builder.finish(copies[copies.length - 1]);
}
