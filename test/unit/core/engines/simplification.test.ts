// The rewrites of a circuit and its modules, against its value at every point.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../../../server/src/core/budget';
import { countWires, hasOnlyMonotoneGates } from '../../../../server/src/core/engines/circuits/shape';
import { expansion } from '../../../../server/src/core/engines/diagrams/expansion';
import { modularConstruction } from '../../../../server/src/core/engines/diagrams/modular';
import { declaredOrder } from '../../../../server/src/core/engines/orders/ordering';
import { applyContexts } from '../../../../server/src/core/engines/simplification/context';
import { factor } from '../../../../server/src/core/engines/simplification/factoring';
import { modulesOf } from '../../../../server/src/core/engines/simplification/modules';
import { pushNegations } from '../../../../server/src/core/engines/simplification/negations';
import { simplification } from '../../../../server/src/core/engines/simplification/simplify';
import { groupTwins } from '../../../../server/src/core/engines/simplification/twins';
import { Solver } from '../../../../server/src/core/engines/solver';
import { circuitOf, circuits, interrupted, range, trees, vectorOfBdd, vectorOfCircuit } from './oracle';

const budget = Budget.untilStopped();
const simplify = (circuit) => interrupted(simplification(circuit));
const anyCircuits = (monotone) =>
  fc.oneof(
    { weight: 4, arbitrary: trees({ monotone, maxArity: 8 }) },
    { weight: 1, arbitrary: circuits({ monotone }) },
  );

/** With the inputs of each gate in alphabetical order. */
function written({ gates }, index = gates.length - 1) {
  const { kind, inputs, index: variable } = gates[index];
  if (kind === 'variable') return 'abcde'[variable];
  return `${kind}(${inputs
    .map((input) => written({ gates }, input))
    .sort()
    .join(' ')})`;
}

describe.each(Object.entries({ pushNegations, applyContexts, factor, groupTwins, simplify }))(
  '%s',
  (_, rewrite) => {
    it('keeps the function', () => {
      let changed = 0;
      fc.assert(
        fc.property(anyCircuits(false), (circuit) => {
          const rewritten = rewrite(circuit, budget);
          if (rewritten !== circuit) changed++;
          expect(vectorOfCircuit(rewritten)).toBe(vectorOfCircuit(circuit));
        }),
        { numRuns: 1000 },
      );
      expect(changed).toBeGreaterThan(10);
    });

    it('brings no negation into a circuit that has none', () =>
      fc.assert(fc.property(anyCircuits(true), (circuit) => hasOnlyMonotoneGates(rewrite(circuit, budget)))));
  },
);

it('keeps the function of every circuit of three gates with two inputs over three variables', () => {
  const gatesOver = (count) =>
    range(count).flatMap((a) => range(a).flatMap((b) => ['and', 'or', 'nand'].map((kind) => [kind, a, b])));
  const add = (builder, made, [kind, a, b]) =>
    kind === 'nand' ? builder.not(builder.and([made[a], made[b]])) : builder[kind]([made[a], made[b]]);
  for (const first of gatesOver(3))
    for (const second of gatesOver(4))
      for (const third of gatesOver(5)) {
        const circuit = circuitOf(3, (builder, made) => {
          for (const gate of [first, second, third]) made.push(add(builder, made, gate));
          return made.at(-1);
        });
        expect(vectorOfCircuit(simplify(circuit))).toBe(vectorOfCircuit(circuit));
      }
});

it.each([
  ['or(a and(b c))', (g, [a, b, c]) => g.or([a, g.and([b, g.or([a, c])])])],
  ['and(a or(b c))', (g, [a, b, c]) => g.or([g.and([a, b]), g.and([a, c])])],
  ['or(c not(a) not(b))', (g, [a, b, c]) => g.or([g.not(g.and([a, b])), c])],
])('simplifies to %s', (expected, write) => {
  expect(written(simplify(circuitOf(3, write)))).toBe(expected);
});

it('gives the inputs that the same gates read a gate of their own', () => {
  const circuit = circuitOf(5, (g, [a, b, c, d, e]) => g.xor([g.or([a, b, c, d]), g.or([a, b, c, e])]));
  const grouped = groupTwins(circuit, budget);
  expect(written(grouped)).toBe('xor(or(d or(a b c)) or(e or(a b c)))');
  expect(countWires(grouped)).toBe(countWires(circuit) - 1);
});

describe('modules', () => {
  it('have each variable and each earlier module once, and expand to a BDD of the function', () => {
    let nested = 0;
    fc.assert(
      fc.property(anyCircuits(false), fc.boolean(), (given, isSimplified) => {
        const circuit = isSimplified ? simplify(given) : given;
        const modules = modulesOf(circuit, budget);
        if (modules.length > 2) nested++;
        const inner = range(modules.length - 1).map((place) => ~place);
        expect(modules.flatMap(({ parts }) => parts).sort()).toEqual(
          [...declaredOrder(circuit), ...inner].sort(),
        );
        const bdd = interrupted(expansion(interrupted(modularConstruction(modules)), budget));
        expect(vectorOfBdd(bdd, circuit.arity)).toBe(vectorOfCircuit(circuit));
      }),
      { numRuns: 500 },
    );
    expect(nested).toBeGreaterThan(20);
  });

  it('take the private inputs of a gate together, though a shared one is visited before and after them', () => {
    const circuit = circuitOf(7, (g, [a, b, c, d, e, f, shared]) =>
      g.xor([g.or([a, shared, b]), g.or([c, shared, d]), g.or([e, shared, f])]),
    );
    expect(modulesOf(circuit, budget).map(({ parts }) => parts)).toEqual([
      [0, 1],
      [2, 3],
      [4, 5],
      [-1, -2, -3, 6],
    ]);
  });

  it('are given up for one order of the whole, where their copies would double with each level', () => {
    const depth = 60;
    const majorities = circuitOf(2 * depth + 1, (g, x) =>
      range(depth).reduce(
        (inner, at) => g.vote(2n, [1n, 1n, 1n], [x[depth - 1 - at], inner, x[depth + 1 + at]]),
        x[depth],
      ),
    );
    expect(new Solver(majorities).truePoints(budget)).toBe(2n ** BigInt(2 * depth));
  });
});
