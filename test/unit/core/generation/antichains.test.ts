import fc from 'fast-check';
import { expect, it } from 'vitest';
import { countAntichains } from '../../../../server/src/core/counting/antichain-count';
import { antichains } from '../../../../server/src/core/generation/antichains';
import { closeOrder } from '../../../../server/src/core/generation/poset';
import { readPoset } from '../../../../server/src/formats/poset';
import { minTrueOf, monotoneVectors, serials } from '../../../support/brute-force';

const listed = (uppers) => Array.from(antichains(closeOrder(uppers).poset), (antichain) => [...antichain]);
const count = (uppers) => countAntichains(closeOrder(uppers).poset);
const elements = (size) => [...Array(size).keys()];
const cube = (n) => serials(n).map((i) => serials(n).filter((j) => i !== j && (i & j) === i));

/** `width` chains with random relations between them, and their elements in a random order. */
const posets = (size, width) =>
  fc
    .tuple(
      fc.shuffledSubarray(elements(size), { minLength: size }),
      fc.array(fc.tuple(fc.nat(size - 1), fc.nat(size - 1)), { maxLength: 3 * size, size: 'max' }),
    )
    .map(([heights, pairs]) =>
      heights.map((height) =>
        [height + width, ...pairs.filter(([lower]) => lower === height).map(([, upper]) => upper)]
          .filter((upper) => upper > height && upper < size)
          .map((upper) => heights.indexOf(upper)),
      ),
    );

it('is Gen on the cube: min T of each monotone function, in their order', () => {
  expect(listed(cube(4))).toEqual(monotoneVectors(4).map(minTrueOf));
  expect(count(cube(6))).toBe(7_828_354n);
});

it('lists and counts the sets of which no two elements are comparable', () => {
  fc.assert(
    fc.property(posets(8, 8), (uppers) => {
      const isBelow = (a, b) => uppers[a].some((upper) => upper === b || isBelow(upper, b));
      const wanted = serials(8)
        .map((set) => elements(8).filter((element) => set & (128 >> element)))
        .filter((set) => set.every((a) => set.every((b) => !isBelow(a, b))));
      expect(listed(uppers).sort()).toEqual(wanted.sort());
      expect(count(uppers)).toBe(BigInt(wanted.length));
    }),
  );
});

it('counts what it lists, over several words', () => {
  fc.assert(
    fc.property(posets(70, 3), (uppers) => {
      expect(count(uppers)).toBe(BigInt(listed(uppers).length));
    }),
    { numRuns: 20 },
  );
});

it('counts posets that are far too large to list', () => {
  const fence = elements(1000).map((at) => (at % 2 ? [] : [at - 1, at + 1].filter((upper) => upper >= 0)));
  const [fibonacci] = elements(1002).reduce(([a, b]) => [b, a + b], [0n, 1n]);
  expect(count(fence)).toBe(fibonacci);
  expect(count(elements(300).map(() => []))).toBe(2n ** 300n);
  expect(count(elements(3000).map((at) => (at > 0 ? [at - 1] : [])))).toBe(3001n);
  expect([listed([]), count([])]).toEqual([[[]], 1n]);
});

it('reads any text as a poset or as a mistake within it', () => {
  const pieces = fc.constantFrom(
    'a',
    'b',
    'é',
    '<',
    '>',
    '<=',
    '≤',
    ' ',
    '\n',
    '\r',
    '#',
    '\0',
    '\u200b',
    '\ud800',
  );
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 20 }), (text) => {
      const read = readPoset(text);
      if (read.poset)
        expect(read.names.filter((name) => /^[^\s<>]+$/.test(name))).toHaveLength(read.poset.length);
      else expect(text.slice(read.start, read.end)).not.toBe('');
    }),
  );
});
