import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../server/src/core/budget';
import { byLiterals, CubeIndex } from '../../../server/src/core/engines/lists/cube-index';
import { PartialSolver } from '../../../server/src/core/partial-solver';
import { loadSnapshot } from '../../../server/src/document/snapshot';
import { bits, isMonotone, maxFalseOf, minTrueOf, vectorFrom } from '../../support/brute-force';
import {
  cubeLists,
  cubeOfTerm,
  flipped,
  greatestOf,
  isBelow,
  leastOf,
  partialVectors,
  pointsOf,
  primesOf,
  sizeOf,
  spellingsOf,
  stringsOf,
} from '../../support/partial';

const budget = Budget.untilStopped();

function check(vector, idle, texts = spellingsOf(vector, idle)) {
  const n = sizeOf(vector);
  const [ones, zeros] = [pointsOf(vector, '1'), pointsOf(vector, '0')];
  const [least, greatest] = [leastOf(vector), greatestOf(vector)];
  const expected = isMonotone(vector)
    ? {
        implicants: minTrueOf(vector).map((at) => bits(at, n).replaceAll('0', '-')),
        implicates: maxFalseOf(vector).map((at) => flipped(bits(at, n).replaceAll('1', '-'))),
        fits: least === greatest ? 'one' : 'several',
      }
    : {
        implicants: primesOf(n, ones, zeros),
        implicates: primesOf(n, zeros, ones).map(flipped),
        fits: 'none',
      };
  for (const text of texts) {
    const solver = new PartialSolver(loadSnapshot({ text }));
    for (const form of ['implicants', 'implicates']) {
      const cubes = Array.from(solver.primes(form, budget).terms(), (term) => cubeOfTerm(term, n));
      expect(cubes.sort(), text).toEqual(expected[form].sort());
    }
    expect(solver.fits(budget)).toBe(expected.fits);
    expect(solver.openPoints(budget)).toBe(BigInt(pointsOf(vector, '-').length) << BigInt(idle));
    const boundOf = (kind) =>
      vectorFrom(n, (...x) =>
        solver.whole(kind, budget).evaluate(Uint8Array.of(...x, ...Array(idle).fill(0))),
      );
    expect([boundOf('least'), boundOf('greatest')]).toEqual([least, greatest]);
    const witness = solver.witness(budget);
    if (!witness) continue;
    const [lower, upper] = [witness.lower, witness.upper].map((point) => point.join(''));
    expect([
      ones.includes(lower.slice(0, n)),
      zeros.includes(upper.slice(0, n)),
      isBelow(lower, upper),
    ]).toEqual([true, true, true]);
  }
}

test('every partial function of 2 variables, however it is written', () => {
  for (const vector of stringsOf('01-', 4)) for (const idle of [0, 30]) check(vector, idle);
});

test.each([
  [3, 0],
  [5, 0],
  [4, 30],
])('functions of %i variables, among %i others', (n, idle) => {
  fc.assert(fc.property(partialVectors(n), (vector) => check(vector, idle)));
});

test.each([
  ['true', '01--'],
  ['true', '1--'],
  ['false', '01--'],
  ['false', '0--'],
])('%s cubes of %s that open ones overlap', (set, symbols) => {
  fc.assert(
    fc.property(cubeLists(5, { set, symbols, idle: 30 }), ({ vector, text }) => check(vector, 30, [text])),
  );
});

test('an index of thousands of cubes finds just those that meet one', () => {
  const cubes = fc
    .array(fc.constantFrom(0, 1, 1, 2, 2), { minLength: 9, maxLength: 9 })
    .map((signs) => signs.flatMap((sign, at) => (sign === 0 ? [] : sign === 1 ? at : ~at)));
  const all = fc.sample(cubes, 5000).sort(byLiterals);
  const index = new CubeIndex(all);
  fc.assert(
    fc.property(cubes, fc.nat(5000), (cube, first) => {
      const meeting = [...all.keys()].filter((at) => all[at].every((literal) => !cube.includes(~literal)));
      expect(index.meeting(cube)).toEqual(meeting);
      expect(index.find(cube, undefined, undefined, first)).toBe(meeting.find((at) => at >= first) ?? -1);
    }),
  );
});
