import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openCatalogue } from '../../../../server/src/core/generation/catalogue';
import { formOf } from '../../../../server/src/core/engines/lists/table-primes';
import { Listing, shardOf, sizeByRanks } from '../../../../server/src/core/generation/listing';
import { smallerRenamingAt } from '../../../../server/src/core/generation/renaming';
import { compareTerms } from '../../../../server/src/core/term';
import { constantTable, tableFromVector, vectorOf } from '../../../../server/src/core/truth-table';
import { bits, maxFalseOf, minTrueOf, monotoneVectors, serials } from '../../../support/brute-force';
import { joinedPairs, monotoneVector } from '../../../support/monotone';

const orders = (n) =>
  n === 0
    ? [[]]
    : orders(n - 1).flatMap((order) => [...Array(n).keys()].map((at) => order.toSpliced(at, 0, n - 1)));

/** For each n, each renaming as a map of serial numbers. */
const RENAMINGS = [0, 1, 2, 3, 4, 5, 6, 7].map((n) =>
  orders(n).map((order) =>
    serials(n).map((serial) => order.reduce((sum, from, to) => sum | (((serial >> from) & 1) << to), 0)),
  ),
);

const arityOf = (vector) => Math.log2(vector.length);

function firstRenaming(vector) {
  let first = vector;
  for (const renaming of RENAMINGS[arityOf(vector)]) {
    const at = renaming.findIndex((serial, at) => vector[serial] !== first[at]);
    if (first[at] === '1') first = renaming.map((serial) => vector[serial]).join('');
  }
  return first;
}

const IS_OF_KIND = {
  'self-dual': (vector) => [...vector].every((bit, at) => bit !== vector.at(-1 - at)),
  essential: (vector) =>
    [...Array(arityOf(vector)).keys()].every((bit) =>
      [...vector].some((value, at) => value !== vector[at ^ (1 << bit)]),
    ),
  inequivalent: (vector) => firstRenaming(vector) === vector,
};
const KINDS = Object.keys(IS_OF_KIND);
const M = [0, 1, 2, 3, 4, 5].map(joinedPairs);

function list(range, describe = (listing) => vectorOf(listing.table)) {
  const listing = new Listing(range);
  const listed = [];
  while (listing.next()) listed.push(describe(listing));
  return listed;
}

describe.each(KINDS)('the filter %s', (only) => {
  const wanted = M.map((all) => all.filter(IS_OF_KIND[only]));

  it('keeps what its definition keeps, with the right ranks, up to M_5', () => {
    M.forEach((all, n) =>
      expect(
        list({ first: constantTable(n, 0), only }, ({ table, rank }) => [vectorOf(table), rank]),
      ).toEqual(wanted[n].map((vector) => [vector, all.indexOf(vector)])),
    );
  });

  it('skips none from any start in M_5', () => {
    const found = M[5].map((start) => list({ first: tableFromVector(start), only, limit: 1 })[0]);
    expect(found).toEqual(M[5].map((start) => wanted[5].find((vector) => vector >= start)));
  });

  it('ends where it is told to', () => {
    for (const end of M[4]) {
      const range = { first: constantTable(4, 0), last: tableFromVector(end), only };
      expect(list(range)).toEqual(wanted[4].filter((vector) => vector <= end));
    }
  });

  it('gives functions of its kind from anywhere in M_7', () => {
    fc.assert(
      fc.property(monotoneVector(7), (start) => {
        for (const vector of list({ first: tableFromVector(start), only, limit: 2 })) {
          expect(vector >= start && IS_OF_KIND[only](vector)).toBe(true);
        }
      }),
    );
  });

  it('is read by index, and finds any function or the next', () => {
    const catalogue = openCatalogue(5, only);
    expect(catalogue.size).toBe(wanted[5].length);
    for (let rank = 0; rank < M[5].length; rank += 37) {
      const index = catalogue.indexOf(tableFromVector(M[5][rank]));
      expect(index).toBe(wanted[5].filter((vector) => vector < M[5][rank]).length);
      expect(list({ limit: 3, ...catalogue.from(index) })).toEqual(wanted[5].slice(index, index + 3));
    }
  });
});

it('knows the first of any class of M_7', () => {
  fc.assert(
    fc.property(monotoneVector(7), (vector) => {
      const first = firstRenaming(vector);
      expect(smallerRenamingAt(tableFromVector(first))).toBeUndefined();
      expect(smallerRenamingAt(tableFromVector(vector)) === undefined).toBe(vector === first);
    }),
  );
});

it('counts the functions that use every variable without listing them', () => {
  const counts = M.map((_, n) => sizeByRanks({ first: constantTable(n, 0), only: 'essential' }));
  expect(counts).toEqual(M.map((all) => all.filter(IS_OF_KIND.essential).length));
  expect(sizeByRanks({ first: tableFromVector('0001'), only: 'essential' })).toBeUndefined();
});

it('cuts any range into shards of equal size', () => {
  const rank = fc.nat(167);
  fc.assert(
    fc.property(rank, rank, fc.integer({ min: 1, max: 200 }), (a, b, count) => {
      const wanted = M[4].slice(Math.min(a, b), Math.max(a, b) + 1);
      const range = { first: tableFromVector(wanted[0]), last: tableFromVector(wanted.at(-1)) };
      const shards = Array.from({ length: count }, (_, at) => shardOf(range, at + 1, count));
      expect(shards.flatMap((shard) => list(shard))).toEqual(wanted);
      expect(shards.map(sizeByRanks)).toEqual(
        shards.map(
          (_, at) =>
            Math.floor(((at + 1) * wanted.length) / count) - Math.floor((at * wanted.length) / count),
        ),
      );
    }),
    { numRuns: 25 },
  );
});

it('pages back and forth above 7 variables, and learns where the listing ends', () => {
  const catalogue = openCatalogue(8);
  for (const index of [100, 0, 31, 32, 5000, 64]) {
    expect(list({ ...catalogue.from(index), limit: 1 })).toEqual([M[5][index].padStart(256, '0')]);
  }
  expect(catalogue.size).toBeUndefined();
  const tail = openCatalogue(8, undefined, tableFromVector('0'.padEnd(256, '1')));
  expect([list(tail.from(5)), tail.size]).toEqual([[], 2]);
});

it('gives the forms and extreme points of every function of M_4', () => {
  const termsOf = (points, bit) =>
    points.map((serial) => [0, 1, 2, 3].filter((at) => bits(serial, 4)[at] === bit)).sort(compareTerms);
  for (const vector of monotoneVectors(4)) {
    const [table, trues, falses] = [tableFromVector(vector), minTrueOf(vector), maxFalseOf(vector)];
    expect(formOf(table, 'implicants')).toEqual({
      count: trues.length,
      terms: termsOf(trues, '1'),
      extreme: trues[0],
    });
    expect(formOf(table, 'implicates')).toEqual({
      count: falses.length,
      terms: termsOf(falses, '0'),
      extreme: falses.at(-1),
    });
  }
});
