// The measures against their definitions, summed over all points in exact integers.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../../../server/src/core/budget';
import { chanceOf } from '../../../../server/src/core/chance';
import { circuitOfTable } from '../../../../server/src/core/circuit';
import { withPlainGates } from '../../../../server/src/core/engines/circuits/plain-gates';
import { modularConstruction } from '../../../../server/src/core/engines/diagrams/modular';
import { narrowingBounds } from '../../../../server/src/core/engines/measures/bounds';
import { sensitivitiesOf } from '../../../../server/src/core/engines/measures/importance';
import { probabilityOf } from '../../../../server/src/core/engines/measures/probability';
import { modulesOf } from '../../../../server/src/core/engines/simplification/modules';
import { Solver } from '../../../../server/src/core/engines/solver';
import { tableFromVector } from '../../../../server/src/core/truth-table';
import { allVectors, monotoneVectors, serials, vectorFrom } from '../../../support/brute-force';
import {
  circuitOf,
  circuits,
  dnf,
  FORMS,
  primesOf,
  randomTerms,
  range,
  sortedTerms,
  StepBudget,
  trees,
  vectorOfCircuit,
} from './oracle';

const budget = Budget.untilStopped();
const solverOf = (vector) => new Solver(circuitOfTable(tableFromVector(vector)));
const maskOf = (variable, n) => 1 << (n - 1 - variable);
const onesOf = (serial) => serial.toString(2).replaceAll('0', '').length;

function expectClose(actual, expected, tolerance = 1e-10) {
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.abs(expected),
  );
}

/** Each of the chances is a whole number of these units. */
const UNIT = 2 ** -120;
const ONE = 1n << 120n;
const chance = fc
  .tuple(fc.constantFrom(0, 0.5, 0.25, 0.1, 0.3, 1e-3, 1e-9, 1.7e-15), fc.boolean())
  .map(([small, isLikely]) => (isLikely ? { p: 1 - small, q: small } : { p: small, q: 1 - small }));
const withChances = (arbitrary) =>
  arbitrary.chain((circuit) =>
    fc.tuple(fc.constant(circuit), fc.array(chance, { minLength: circuit.arity, maxLength: circuit.arity })),
  );

/** Of a function from serial numbers to -1, 0 or 1. */
function meanOf(valueAt, chances) {
  const n = chances.length;
  const ps = chances.map(({ p, q }) => (p <= q ? BigInt(p / UNIT) : ONE - BigInt(q / UNIT)));
  const weightOf = (serial) => ps.reduce((all, p, at) => all * (serial & maskOf(at, n) ? p : ONE - p), 1n);
  const sum = serials(n).reduce((all, serial) => all + BigInt(valueAt(serial)) * weightOf(serial), 0n);
  return Number(sum) * UNIT ** n;
}

function expectSensitivities(solver, vector, chances) {
  expectClose(
    solver.probability(chances, budget),
    meanOf((serial) => vector[serial], chances),
  );
  solver.sensitivities(chances, budget).forEach(({ ifTrue, ifFalse, birnbaum }, variable) => {
    const mask = maskOf(variable, chances.length);
    expectClose(
      ifTrue,
      meanOf((serial) => vector[serial | mask], chances),
    );
    expectClose(
      ifFalse,
      meanOf((serial) => vector[serial & ~mask], chances),
    );
    expectClose(
      birnbaum,
      meanOf((serial) => vector[serial | mask] - vector[serial & ~mask], chances),
    );
  });
}

describe('probability and importance', () => {
  test('of every function of 3 variables', () => {
    for (const vector of allVectors(3))
      for (const ps of [
        [0.3, 1e-15, 0.5],
        [1, 0.1, 1e-9],
      ])
        expectSensitivities(solverOf(vector), vector, ps.map(chanceOf));
  });

  test('of any circuit, to ten digits however small', () => {
    fc.assert(
      fc.property(withChances(circuits({ monotone: false })), ([circuit, chances]) =>
        expectSensitivities(new Solver(circuit), vectorOfCircuit(circuit), chances),
      ),
    );
  });

  test('of a tree of modules, whichever of their values is the rare one', () => {
    fc.assert(
      fc.property(withChances(trees({ monotone: false, maxArity: 7 })), ([circuit, chances]) => {
        const vector = vectorOfCircuit(circuit);
        const modules = modularConstruction(modulesOf(circuit, budget))(budget);
        expectClose(
          probabilityOf(modules, chances, budget),
          meanOf((serial) => vector[serial], chances),
        );
      }),
    );
  });

  test('of a monotone tree, from its modules, to ten digits', () => {
    fc.assert(
      fc.property(withChances(trees({ monotone: true, maxArity: 7 })), ([circuit, chances]) => {
        // A solver would take so few variables as a table.
        const modules = modularConstruction(modulesOf(circuit, budget))(budget);
        const solver = {
          probability: () => probabilityOf(modules, chances, budget),
          sensitivities: () => sensitivitiesOf(modules, chances, budget),
        };
        expectSensitivities(solver, vectorOfCircuit(circuit), chances);
      }),
    );
  });

  test.each([30, 100, 300])('a Birnbaum measure of 10^-%i beside a near certainty', (n) => {
    const solver = new Solver(
      circuitOf(n, (b, x) =>
        b.vote(
          2n,
          x.map(() => 1n),
          x,
        ),
      ),
    );
    for (const { birnbaum } of solver.sensitivities(
      range(n).map(() => ({ p: 0.9, q: 0.1 })),
      budget,
    ))
      expectClose(birnbaum, (n - 1) * 0.9 * 0.1 ** (n - 2));
  });
});

describe('bounds', () => {
  /** Too large for the first rounds, and with negations above the parts that are rounded. */
  const mixed = fc
    .tuple(fc.nat(), fc.constantFrom('and', 'or', 'xor'), fc.boolean())
    .map(([seed, kind, isNegated]) =>
      circuitOf(24, (b, x) => {
        const sum = (at, from) =>
          b.or(randomTerms(seed + at, 12, 14, 3).map((term) => b.and(term.map((i) => x[from + i]))));
        const second = isNegated ? b.not(sum(1, 6)) : sum(1, 12);
        return b.vote(2n, [1n, 1n, 1n], [b[kind]([sum(0, 0), second]), b.not(sum(2, 12)), sum(3, 3)]);
      }),
    );

  test('hold whenever the time runs out, and close in on the figure', () => {
    let looseOnes = 0;
    fc.assert(
      fc.property(withChances(mixed), ([circuit, chances]) => {
        const solver = new Solver(circuit);
        const exact = solver.probability(chances, budget);
        for (const steps of [0, 20_000, 100_000]) {
          const [lower, upper] = solver.probabilityBounds(chances, new StepBudget(steps));
          expect([lower <= exact, exact <= upper, 0 <= lower, upper <= 1]).toEqual([true, true, true, true]);
          if (upper - lower > 1e-6 * upper && upper - lower < 1) looseOnes++;
        }
      }),
    );
    expect(looseOnes).toBeGreaterThan(0);
  });

  test('hold through modules that are themselves only bounded', () => {
    const kinds = fc.constantFrom('and', 'or', 'xor');
    const nested = fc.tuple(fc.nat(), kinds, kinds).map(([seed, inner, outer]) =>
      circuitOf(37, (b, x) => {
        const sum = (at) =>
          b.or(randomTerms(seed + at, 12, 14, 3).map((term) => b.and(term.map((i) => x[12 * at + i]))));
        const shared = b[inner]([sum(0), b.not(sum(1))]);
        return b[outer]([b.and([shared, x[36]]), b.or([b.not(shared), sum(2)])]);
      }),
    );
    let looseOnes = 0;
    fc.assert(
      fc.property(withChances(nested), ([circuit, chances]) => {
        // A sum of doubles may pass 1 in its last place.
        const exact = Math.min(1, new Solver(circuit).probability(chances, budget));
        for (const [lower, upper] of narrowingBounds(modulesOf(circuit, budget), chances, budget)) {
          expect([lower <= exact, exact <= upper]).toEqual([true, true]);
          if (upper - lower > 1e-6 * upper) looseOnes++;
        }
      }),
      { numRuns: 30 },
    );
    expect(looseOnes).toBeGreaterThan(30);
  });

  test('meet once no diagram is rounded', () => {
    const solver = new Solver(dnf(14, randomTerms(1, 14, 20, 3)));
    const chances = range(14).map(() => chanceOf(0.1));
    for (const bound of solver.probabilityBounds(chances, budget))
      expectClose(bound, solver.probability(chances, budget), 1e-9);
  });
});

describe('power', () => {
  function expectPowers(solver, vector) {
    const n = solver.arity;
    const factorial = (k) => (k ? k * factorial(k - 1) : 1);
    solver.powers(budget).forEach(({ swings, shapleyShubik }, voter) => {
      const losing = serials(n).filter((serial) => vector[serial] < vector[serial | maskOf(voter, n)]);
      expect(swings).toBe(BigInt(losing.length));
      const orders = losing
        .map(onesOf)
        .reduce((sum, size) => sum + factorial(size) * factorial(n - 1 - size), 0);
      expectClose(shapleyShubik, orders / factorial(n));
    });
  }

  test('of every monotone function of up to 4 variables', () => {
    for (const vector of [0, 1, 2, 3, 4].flatMap(monotoneVectors)) expectPowers(solverOf(vector), vector);
  });

  test('of any monotone circuit', () => {
    fc.assert(
      fc.property(circuits({ monotone: true, maxArity: 9 }), (circuit) =>
        expectPowers(new Solver(circuit), vectorOfCircuit(circuit)),
      ),
    );
  });

  test('keeps its digits among a thousand voters, and for one that decides a single coalition of 2^120', () => {
    for (const { shapleyShubik } of new Solver(circuitOf(1000, (b, x) => b.or(x))).powers(budget))
      expectClose(shapleyShubik, 1e-3);
    const rare = circuitOf(121, (b, x) => {
      const others = x.slice(1);
      return b.or([
        b.vote(
          61n,
          others.map(() => 1n),
          others,
        ),
        b.and(x.slice(0, 61)),
      ]);
    });
    const [first] = new Solver(rare).powers(budget);
    expect(first.swings).toBe(1n);
    expectClose(
      first.shapleyShubik,
      range(60).reduce((share, k) => (share * (k + 1)) / (61 + k), 1 / 121),
    );
  });
});

describe('signs, and the primes of the least monotone function above', () => {
  function expectSigns(solver, vector) {
    const n = solver.arity;
    const moves = (variable, way) =>
      serials(n).some((serial) => vector[serial | maskOf(variable, n)] - vector[serial] === way);
    expect(solver.signs(budget)).toEqual(
      range(n).map((at) => (moves(at, 1) ? (moves(at, -1) ? '±' : '+') : moves(at, -1) ? '-' : '0')),
    );
    const above = vectorFrom(n, (...bits) =>
      serials(n).some((low) => vector[low] === '1' && bits.every((bit, at) => bit || !(low & maskOf(at, n)))),
    );
    for (const form of FORMS)
      expect(sortedTerms(solver.positivePrimes(form, budget).terms())).toEqual(primesOf(above, form));
  }

  test('of every function of 3 variables', () => {
    for (const vector of allVectors(3)) expectSigns(solverOf(vector), vector);
  });

  test('of any circuit', () => {
    fc.assert(
      fc.property(circuits({ monotone: false, maxArity: 5 }), (circuit) =>
        expectSigns(new Solver(circuit), vectorOfCircuit(circuit)),
      ),
    );
  });
});

test.each([true, false])(
  'the likeliest primes are the first of all primes by probability (monotone: %s)',
  (monotone) => {
    fc.assert(
      fc.property(
        withChances(circuits({ monotone, maxArity: 6 })),
        fc.nat(8),
        ([circuit, chances], count) => {
          const weigh = (term) =>
            term.reduce((all, literal) => all * (literal < 0 ? chances[~literal].q : chances[literal].p), 1);
          const all = primesOf(vectorOfCircuit(circuit), 'implicants');
          const found = new Solver(circuit).primes('implicants', budget).likeliest(chances, count, budget);
          const best = all
            .map(weigh)
            .sort((a, b) => b - a)
            .slice(0, count);
          expect([found.length, new Set(found.map(String)).size]).toEqual([best.length, best.length]);
          expect(all).toEqual(expect.arrayContaining(found));
          found.forEach((term, at) => expectClose(weigh(term), best[at]));
        },
      ),
    );
  },
);

test('plain gates keep the function', () => {
  fc.assert(
    fc.property(circuits({ monotone: false }), (circuit) => {
      const plain = withPlainGates(circuit, budget);
      expect(vectorOfCircuit(plain)).toBe(vectorOfCircuit(circuit));
      const isOdd = ({ kind, inputs, weights }) =>
        kind === 'table' || (kind === 'xor' && inputs.length > 2) || weights?.some((weight) => weight !== 1n);
      expect(plain.gates.filter(isOdd)).toEqual([]);
    }),
  );
});
