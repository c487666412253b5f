import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../../../server/src/core/budget';
import { circuitOfTable, evaluate } from '../../../../server/src/core/circuit';
import { Solver } from '../../../../server/src/core/engines/solver';
import { serialOf } from '../../../../server/src/core/point';
import { tableFromVector, vectorOf } from '../../../../server/src/core/truth-table';
import {
  allVectors,
  isMonotone,
  maxFalseOf,
  minTrueOf,
  monotoneVectors,
  serials,
  vectorFrom,
} from '../../../support/brute-force';
import { circuits, expectWitness, FORMS, primesOf, range, sortedTerms, vectorOfCircuit } from './oracle';

const budget = Budget.untilStopped();

function isRegular(vector, n) {
  const dominates = (a, b) => serials(n).every((p) => p & a || !(p & b) || vector[p] <= vector[p ^ a ^ b]);
  const masks = range(n).map((i) => 1 << i);
  return isMonotone(vector) && masks.every((a) => masks.every((b) => dominates(a, b) || dominates(b, a)));
}

/** `idle` variables that the circuit does not read put it beyond truth tables. */
function check(narrow, idle = 0) {
  const n = narrow.arity;
  const vector = vectorOfCircuit(narrow);
  const circuit = { ...narrow, arity: n + idle };
  const solver = new Solver(circuit);
  if (!idle) expect(vectorOf(solver.table(budget))).toBe(vector);
  expect(solver.arity).toBe(n + idle);
  expect(vectorFrom(n, (...x) => solver.evaluate(Uint8Array.from([...x, ...Array(idle).fill(0)])))).toBe(
    vector,
  );

  const witness = solver.witness(budget);
  expect(!witness).toBe(isMonotone(vector));
  if (witness) {
    expectWitness(circuit, witness);
    expect([solver.lfmt(budget), solver.llmf(budget)]).toEqual([undefined, undefined]);
  } else {
    const serial = (point) => point && serialOf(point.subarray(0, n));
    expect(serial(solver.lfmt(budget))).toBe(minTrueOf(vector).at(0));
    expect(serial(solver.llmf(budget))).toBe(maxFalseOf(vector).at(-1));
  }
  const point = solver.truePoint(budget);
  expect(point && evaluate(circuit, point)).toBe(vector.includes('1') ? 1 : undefined);

  for (const form of FORMS) {
    const primes = primesOf(vector, form);
    expect(solver.primes(form, budget).page(0n, 9999, budget)).toEqual(primes);
    for (const maxSize of [undefined, 0, 2]) {
      const short = primes.filter((term) => !(term.length > maxSize));
      expect(new Solver(circuit).countPrimes(form, budget, maxSize)).toBe(BigInt(short.length));
      expect(sortedTerms(new Solver(circuit).streamPrimes(form, budget, maxSize))).toEqual(short);
    }
  }

  const matters = (i) => serials(n).some((p) => vector[p] !== vector[p ^ (1 << (n - 1 - i))]);
  expect(solver.essential(budget)).toEqual(range(n).filter(matters));
  expect(solver.selfDual(budget)).toBe(serials(n).every((p) => vector[p] !== vector.at(-1 - p)));
  expect(solver.truePoints(budget)).toBe(BigInt(vector.replaceAll('0', '').length) << BigInt(idle));
  expect(solver.regular(budget)).toBe(isRegular(vector, n));
  // Up to 8 variables, the regular functions are the threshold ones (Muroga).
  const vote = solver.threshold(budget);
  expect(vote !== false).toBe(isRegular(vector, n));
  if (!vote) return;
  expect(vote.weights.filter((weight) => weight >= 0n)).toHaveLength(n + idle);
  const passes = (...x) => x.reduce((sum, bit, i) => sum + BigInt(bit) * vote.weights[i], 0n) >= vote.quota;
  expect(vectorFrom(n, passes)).toBe(vector);
}

describe.each([
  ['within truth tables', 0],
  ['beyond truth tables', 30],
])('%s, every answer agrees with brute force', (_, idle) => {
  const checkVector = (vector) => check(circuitOfTable(tableFromVector(vector)), idle);
  it('on all functions of up to 3 variables', () => range(4).flatMap(allVectors).forEach(checkVector));
  it('on all monotone functions of 4 variables', () => monotoneVectors(4).forEach(checkVector));
  it.each([true, false])('on random circuits (monotone: %s)', (monotone) =>
    fc.assert(fc.property(circuits({ monotone }), (circuit) => check(circuit, idle))),
  );
});
