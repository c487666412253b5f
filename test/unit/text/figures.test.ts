import fc from 'fast-check';
import { expect, test } from 'vitest';
import { percent, printBounds, significant } from '../../../server/src/text/figures';

test.each([
  [0, '0'],
  [0.0020412, '0.002041'],
  [0.00010171, '1.017e-4'],
  [-0.25, '-0.25'],
  [0.99999321, '0.9999932'],
  [1.0000192, '1.00002'],
  [12345678, '1.235e7'],
])('%d is %s', (value, text) => expect(significant(value)).toBe(text));

test('a share is never rounded to all or nothing', () =>
  expect([0.33049, 0.99999, 1, 1e-9, 0].map((share) => percent(share))).toEqual([
    '33%',
    '>99.9%',
    '100%',
    '1e-9',
    '0%',
  ]));

test('printed bounds are bounds still, and no wider than their digits make them', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-300, max: 1, noNaN: true }), (bound) => {
      const [lower, upper] = printBounds([bound, bound]).map(Number);
      expect([lower <= bound, bound <= upper, upper <= 1.011 * lower]).toEqual([true, true, true]);
    }),
  );
});
