// Random circuits, and the right answers about them by brute force.
import fc from 'fast-check';
import { expect } from 'vitest';
import { Budget, BudgetExceeded, withinBudget } from '../../../../server/src/core/budget';
import { evaluate } from '../../../../server/src/core/circuit';
import { CircuitBuilder } from '../../../../server/src/core/circuit-builder';
import { BDD_ALGEBRA, Construction } from '../../../../server/src/core/engines/diagrams/construction';
import { planOf } from '../../../../server/src/core/engines/diagrams/plan';
import { declaredOrder } from '../../../../server/src/core/engines/orders/ordering';
import { monotoneAbove } from '../../../../server/src/core/monotone-table';
import { pointAt } from '../../../../server/src/core/point';
import { compareTerms } from '../../../../server/src/core/term';
import { tabulate } from '../../../../server/src/core/truth-table';
import { serials } from '../../../support/brute-force';

export const FORMS = ['implicants', 'implicates'];
export const range = (n) => Array.from({ length: n }, (_, index) => index);

/** The circuit of what `write` builds from the gates of its variables. */
export function circuitOf(arity, write) {
  const builder = new CircuitBuilder(arity);
  return builder.finish(
    write(
      builder,
      range(arity).map((index) => builder.variable(index)),
    ),
  );
}

export const dnf = (arity, terms) =>
  circuitOf(arity, (b, x) => b.or(terms.map((term) => b.and(term.map((i) => x[i])))));

export const vectorOfCircuit = (circuit) =>
  serials(circuit.arity)
    .map((serial) => evaluate(circuit, pointAt(serial, circuit.arity)))
    .join('');

function addGate(builder, { kind, weights, seed }, inputs, monotone) {
  if (kind === 'not') return builder.not(inputs[0]);
  if (kind === 'vote') {
    const shares = inputs.map((_, at) => BigInt(weights[at]));
    return builder.vote(1n + (BigInt(seed) % shares.reduce((a, b) => a + b)), shares, inputs);
  }
  if (kind !== 'table') return builder[kind](inputs);
  const table = tabulate(inputs.length, (serial) => serial > 0 && Math.imul(seed, serial ** 3) % 3 === 0);
  return builder.table(monotone ? monotoneAbove(table) : table, inputs);
}

/** Each gate reads the one before it and some others, so that all of them count. */
export function circuits({ monotone, maxArity = 7 }) {
  const gate = fc.record({
    kind: fc.constantFrom('and', 'or', 'vote', 'table', ...(monotone ? [] : ['not', 'xor'])),
    picks: fc.array(fc.nat(999), { minLength: 1, maxLength: 5 }),
    weights: fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 6, maxLength: 6 }),
    seed: fc.noBias(fc.nat()),
  });
  return fc
    .tuple(fc.noBias(fc.integer({ min: 1, max: maxArity })), fc.array(gate, { minLength: 1, maxLength: 10 }))
    .map(([arity, gates]) =>
      circuitOf(arity, (builder, made) => {
        for (const gate of gates) {
          const inputs = [
            made.at(-1),
            ...gate.picks.map((pick) => made[pick % (pick % 2 ? arity : made.length)]),
          ];
          made.push(addGate(builder, gate, inputs, monotone));
        }
        return made.at(-1);
      }),
    );
}

/** Like fault trees: mostly junctions, of a few variables and of recent gates, which some of them share. */
export function trees({ monotone, maxArity = 10 }) {
  const junctions = ['and', 'or', 'and', 'or', 'and', 'or'];
  const gate = fc.record({
    kind: fc.constantFrom(...junctions, 'vote', ...(monotone ? [] : ['not', 'not', 'xor'])),
    picks: fc.array(fc.noBias(fc.nat(999)), { minLength: 2, maxLength: 4 }),
    weights: fc.constant([1, 1, 1, 1]),
    seed: fc.noBias(fc.nat()),
  });
  const gates = fc.array(gate, { minLength: 3, maxLength: 16, size: 'max' });
  return fc.tuple(fc.noBias(fc.integer({ min: 3, max: maxArity })), gates).map(([arity, recipes]) =>
    circuitOf(arity, (builder, made) => {
      const inputFor = (pick) => (pick % 2 ? made[(pick >> 1) % arity] : made.at(-1 - ((pick >> 1) % 3)));
      for (const recipe of recipes) made.push(addGate(builder, recipe, recipe.picks.map(inputFor), monotone));
      return made.at(-1);
    }),
  );
}

/** Tries all 3^n terms. */
export function primesOf(vector, form) {
  const n = Math.log2(vector.length);
  const value = form === 'implicants' ? 1 : 0;
  const holds = (serial, literal) =>
    ((serial >> (n - 1 - (literal < 0 ? ~literal : literal))) & 1) ^ (literal < 0);
  const points = serials(n);
  const forces = (term) =>
    points.every((p) => +vector[p] === value || term.some((l) => holds(p, l) !== value));
  return range(n)
    .reduce((terms, i) => terms.flatMap((term) => [term, [...term, i], [...term, ~i]]), [[]])
    .filter((term) => forces(term) && !term.some((_, at) => forces(term.toSpliced(at, 1))))
    .sort(compareTerms);
}

export const sortedTerms = (terms) => [...terms].sort(compareTerms);

/** A circuit with its variables in a random order. */
export const withOrder = (arbitrary) =>
  arbitrary.chain((circuit) => {
    const variables = declaredOrder(circuit);
    return fc.tuple(fc.constant(circuit), fc.shuffledSubarray(variables, { minLength: variables.length }));
  });

/** So little memory at the start makes it collect garbage often. */
export function diagramOf(circuit, order, algebra = BDD_ALGEBRA) {
  const plan = planOf(circuit, order, Budget.untilStopped());
  const construction = new Construction(plan, algebra, new Budget(Infinity, 2 ** 13));
  return interrupted((budget) => construction.run(budget));
}

/** Read off the diagram, point by point. */
export function vectorOfBdd({ store, root, order }, arity) {
  const valueAt = (point, node = root) =>
    node <= 1 ? node : valueAt(point, store[point[order[store.label(node)]] ? 'high' : 'low'](node));
  return serials(arity)
    .map((serial) => valueAt(pointAt(serial, arity)))
    .join('');
}

/** Runs out of time after so many steps. */
export class StepBudget extends Budget {
  constructor(private steps) {
    super();
  }

  override spend(steps = 1) {
    if ((this.steps -= steps) < 0) throw new BudgetExceeded('time');
  }
}

/** The result of a computation that is stopped again and again on its way. */
export function interrupted(resume) {
  for (let steps = 0; ; steps = Math.ceil(1.2 * steps) + 1) {
    const finish = withinBudget(() => [resume(new StepBudget(steps))]);
    if (finish) return finish[0];
  }
}

export function randomTerms(seed, arity, count, size) {
  return fc.sample(fc.noBias(fc.shuffledSubarray(range(arity), { minLength: size, maxLength: size })), {
    seed,
    numRuns: count,
  });
}

export function expectWitness(circuit, { lower, upper }) {
  expect([evaluate(circuit, lower), evaluate(circuit, upper)]).toEqual([1, 0]);
  expect([...upper].map((bit, at) => bit - lower[at]).filter(Boolean)).toEqual([1]);
}
