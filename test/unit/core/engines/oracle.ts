// Random circuits, and the right answers about them by brute force.
import fc from 'fast-check';
import { evaluate } from '../../../../server/src/core/circuit';
import { CircuitBuilder } from '../../../../server/src/core/circuit-builder';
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
