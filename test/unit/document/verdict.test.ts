import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Budget } from '../../../server/src/core/budget';
import { solverFor } from '../../../server/src/core/solver-for';
import { VariableSets } from '../../../server/src/core/variable-sets';
import { decide } from '../../../server/src/document/decide';
import { isKnownMonotone } from '../../../server/src/facts/known-monotone';
import { readProgram } from '../../../server/src/notation/read';
import { xs } from '../../support/brute-force';
import { checked, formulas, meaningOf } from '../../support/notation';

const valuesOf = (text) => readProgram(text).statements.map(({ value }) => value);
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at + 1)).join('\n');

function isMonotone(definition) {
  const [, vector] = meaningOf(definition).split(': ');
  return [...vector].every(
    (bit, point) =>
      bit === '0' || [...vector].every((other, above) => other === '1' || (above & point) !== point),
  );
}

/** The steps that the engines report while `work` runs. */
function stepsOf(work) {
  const spend = vi.spyOn(Budget.prototype, 'spend');
  work();
  const steps = spend.mock.calls.reduce((sum, [count = 1]) => sum + count, 0);
  spend.mockRestore();
  return steps;
}

test('a verdict that is drawn from the parts of a function is that of brute force', () => {
  const parts = fc.oneof(formulas({ monotone: true }), formulas());
  fc.assert(
    fc.property(parts, parts, formulas(), (first, second, outer) => {
      const inner = `g(a, b, c, d) = ${first.text}\nh(a, b, c, d) = ${second.text}`;
      const body = (name) => outer.text.replace(/\ba\b/g, name).replace(/\bb\b/g, 'h');
      const text = `${inner}\nf(a, b, c, d) = ${body('g')}\nk(a, b, c, d) = ${body('g(!a, h, d, c)')}`;
      for (const statement of readProgram(text).statements) {
        const expected = isMonotone(statement.value);
        if (isKnownMonotone(statement.value)) expect(expected).toBe(true);
        expect(decide(statement, Budget.untilStopped()).kind).toBe(expected ? 'holds' : 'not-monotone');
      }
    }),
  );
});

test.each([
  ['two negations', (i) => `g${i} = !(!g${i - 1} ${i % 2 ? '&' : '|'} !e${i})`],
  ['a negation that cancels out', (i) => `g${i} = g${i - 1} !e${i} | e${i}`],
])('the work on a chain with %s grows as its length', (_, link) => {
  const steps = (count) =>
    stepsOf(() => expect(checked(`g0 = e0\n${lines(count, link)}`).problems()).toEqual([]));
  expect(steps(400)).toBeLessThanOrEqual(4.1 * steps(100));
});

test('calls within calls are not written out, in a function of any size', () => {
  const tower = `g0(a, b, c) = ab | bc | ac\n${lines(40, (i) => `g${i}(a, b, c) = g${i - 1}(g${i - 1}(a, b, c), a | b, b c)`)}`;
  const text = `${tower}\nwide = g40(p, q, r) | ${xs(30).join(' ')}\nassert g40 == a`;
  expect(solverFor(valuesOf(text).at(-2), Budget.untilStopped()).circuit.gates.length).toBeLessThan(500);
  expect(checked(text).problems()).toMatchObject([{ code: 'assertion-failed' }]);
});

test('a budget that is stopped has no time left, nor has a part of it', () => {
  const part = Budget.untilStopped(() => true).atMost(1e9);
  expect(part.millisecondsLeft).toBe(0);
  expect(() => part.spend(1e6)).toThrow('out of time');
});

test('sets of variables agree with their lists', () => {
  const values = valuesOf(
    'g = x1 | x3\nh = g | y\nk = !g\nm(y, x3, x1) = h\nn = m\np = n | z\nq = x0 | g\nr(x1..x3) = 1\ns = y | x3 x1',
  );
  const sets = new VariableSets();
  for (const value of values) {
    expect(sets.count(value)).toBe(value.variables.length);
    for (const name of ['x0', 'x1', 'x2', 'y', 'z', 'w'])
      expect(sets.has(value, name)).toBe(value.variables.includes(name));
    for (const other of values)
      expect(sets.areSame(value, other)).toBe(value.variables.join() === other.variables.join());
  }
});
