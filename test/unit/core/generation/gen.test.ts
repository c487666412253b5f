import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { advance, compareTables, gen } from '../../../../server/src/core/generation/gen';
import { functionCount, rankOf, unrank } from '../../../../server/src/core/generation/rank';
import { tableFromVector, vectorOf } from '../../../../server/src/core/truth-table';
import { monotoneVectors, serials } from '../../../support/brute-force';
import { closure, joinedPairs, monotoneVector } from '../../../support/monotone';

const listed = (n, first?) => Array.from(gen(n, first), vectorOf);

/** The paper's recursion, on a stored matrix. */
function paperGen(n) {
  const positions = serials(n);
  const matrix = positions.map((i) => positions.map((j) => Number((i & j) === i)));
  const printed = ['0'.repeat(2 ** n)];
  const generate = (before, i) => {
    const g = before.map((bit, j) => bit | matrix[i][j]);
    printed.push(g.join(''));
    for (let j = g.length - 2; j > i; j--) if (g[j] === 0) generate(g, j);
  };
  for (const k of positions.toReversed()) generate(Array(2 ** n).fill(0), k);
  return printed;
}

describe('Gen', () => {
  it.each([0, 1, 2, 3, 4])('lists the monotone vectors of %i variables in order', (n) => {
    expect(listed(n)).toEqual(monotoneVectors(n));
  });

  it("agrees with the paper's recursion and with joining pairs on M_5", () => {
    expect(listed(5)).toEqual(paperGen(5));
    expect(listed(5)).toEqual(joinedPairs(5));
  });

  it('agrees with joining pairs on M_6', () => {
    const halves = joinedPairs(5).map((vector) => tableFromVector(vector).words[0]);
    const table = tableFromVector('0'.repeat(64));
    let [matches, more] = [0, true];
    for (const g of halves) {
      for (const h of halves) {
        if ((g | h) !== h) continue;
        if (more && table.words[0] === g && table.words[1] === h) matches++;
        more = advance(table);
      }
    }
    expect([matches, more]).toEqual([7_828_354, false]);
  });

  it('resumes from every function of M_4', () => {
    const all = monotoneVectors(4);
    all.forEach((vector, rank) => expect(listed(4, tableFromVector(vector))).toEqual(all.slice(rank)));
  });

  it('steps to the least monotone vector above, on long vectors', () => {
    fc.assert(
      fc.property(fc.integer({ min: 6, max: 10 }).chain(monotoneVector), (vector) => {
        const table = tableFromVector(vector);
        const zero = vector.lastIndexOf('0');
        expect(advance(table)).toBe(zero >= 0);
        if (zero < 0) return;
        expect(vectorOf(table)).toBe(closure(`${vector.slice(0, zero)}1`.padEnd(vector.length, '0')));
        expect(compareTables(tableFromVector(vector), table)).toBe(-1);
      }),
    );
  });
});

describe('ranks', () => {
  it('count each M_n', () => {
    expect(serials(3).map(functionCount)).toEqual([2, 3, 6, 20, 168, 7581, 7828354, 2414682040998]);
  });

  it.each([0, 1, 2, 3, 4, 5])('are the places in the listing of M_%i', (n) => {
    const all = joinedPairs(n);
    expect(all.map((_, rank) => vectorOf(unrank(n, rank)))).toEqual(all);
    expect(all.map((vector) => rankOf(tableFromVector(vector)))).toEqual([...all.keys()]);
  });

  it('are the places in the listing of M_6', () => {
    let rank = 0;
    for (const table of gen(6)) {
      if (rank % 9973 === 0) expect([rankOf(table), unrank(6, rank)]).toEqual([rank, table]);
      rank++;
    }
  });

  it('rise by one with each step of Gen in M_7, also where a quarter changes', () => {
    fc.assert(
      fc.property(monotoneVector(7), fc.constantFrom(32, 64, 96, 128), (vector, kept) => {
        const table = tableFromVector(vector.slice(0, kept).padEnd(128, '1'));
        const rank = rankOf(table);
        expect(unrank(7, rank)).toEqual(table);
        if (advance(table)) expect(rankOf(table)).toBe(rank + 1);
      }),
    );
  });
});
