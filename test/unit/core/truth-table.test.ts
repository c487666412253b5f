import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  maxFalse,
  minTrue,
  monotoneAbove,
  monotoneBelow,
  tableWitness,
} from '../../../server/src/core/monotone-table';
import { serialOf } from '../../../server/src/core/point';
import { precedenceRow, precedes } from '../../../server/src/core/precedence';
import { dualTable, tableFromVector, trueSerials, vectorOf } from '../../../server/src/core/truth-table';
import { allVectors, isMonotone, maxFalseOf, minTrueOf, serials } from '../../support/brute-force';

function check(vector) {
  const table = tableFromVector(vector);
  const witness = tableWitness(table);
  expect(witness === undefined).toBe(isMonotone(vector));
  if (witness) {
    const [lower, upper] = [serialOf(witness.lower), serialOf(witness.upper)];
    expect([vector[lower], vector[upper], Math.log2(upper - lower) % 1, lower & upper]).toEqual([
      '1',
      '0',
      0,
      lower,
    ]);
  } else {
    expect([...trueSerials(minTrue(table))]).toEqual(minTrueOf(vector));
    expect([...trueSerials(maxFalse(table))]).toEqual(maxFalseOf(vector));
  }
}

const vectors = fc.integer({ min: 0, max: 7 }).chain((n) =>
  fc.tuple(fc.constantFrom('0', '1'), fc.array(fc.nat(2 ** n - 1), { maxLength: 6 })).map(([rare, at]) =>
    serials(n)
      .map((serial) => (at.includes(serial) ? rare : 1 - rare))
      .join(''),
  ),
);

test.each([0, 1, 2, 3, 4])('monotonicity, min T and max F of every function of %i variables', (n) => {
  allVectors(n).forEach(check);
});

test('the dual and the nearest monotone functions, across words', () => {
  fc.assert(
    fc.property(vectors, (vector) => {
      const table = tableFromVector(vector);
      const all = serials(table.arity);
      const above = all.map((p) => Number(all.some((q) => (q & p) === q && vector[q] === '1'))).join('');
      const below = all.map((p) => Number(all.every((q) => (q & p) !== p || vector[q] === '1'))).join('');
      expect([vectorOf(monotoneAbove(table)), vectorOf(monotoneBelow(table))]).toEqual([above, below]);
      expect(vectorOf(dualTable(table))).toBe(
        [...vector]
          .reverse()
          .map((bit) => 1 - bit)
          .join(''),
      );
      [vector, above, below].forEach(check);
    }),
  );
});

test('P_n has the block form of the paper', () => {
  let matrix = ['1'];
  for (let n = 0; n <= 7; n++) {
    expect(serials(n).map((i) => vectorOf(precedenceRow(n, i)))).toEqual(matrix);
    expect(
      serials(n).map((i) =>
        serials(n)
          .map((j) => Number(precedes(i, j)))
          .join(''),
      ),
    ).toEqual(matrix);
    matrix = [...matrix.map((row) => row + row), ...matrix.map((row) => '0'.repeat(row.length) + row)];
  }
});
