import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget, BudgetExceeded } from '../../../server/src/core/budget';
import { CubeIndex } from '../../../server/src/core/engines/lists/cube-index';
import { fit } from '../../../server/src/core/fitting/fit';
import { CubeExpansion } from '../../../server/src/core/minimization/cube-expansion';
import { groupsOf } from '../../../server/src/core/minimization/grouping';
import { halfListedInterval, intervalOf } from '../../../server/src/core/minimization/interval';
import { minimize } from '../../../server/src/core/minimization/minimize';
import { Incumbent } from '../../../server/src/core/minimization/set-cover/incumbent';
import { matrixOf } from '../../../server/src/core/minimization/set-cover/matrix';
import { solveSetCover } from '../../../server/src/core/minimization/set-cover/solve';
import { TreeSearch } from '../../../server/src/core/minimization/set-cover/tree-search';
import { shortestDnf } from '../../../server/src/core/minimization/shortest-dnf';
import { TermGrowth } from '../../../server/src/core/minimization/term-growth';
import { PartialSolver } from '../../../server/src/core/partial-solver';
import { loadSnapshot } from '../../../server/src/document/snapshot';
import { isMonotone, monotoneVectors, vectorFrom, xs } from '../../support/brute-force';
import {
  cheapestCover,
  cubeOfTerm,
  cubeLists,
  flipped,
  isBelow,
  isInside,
  partialVectors,
  pointsOf,
  primesOf,
  shortestOf,
  sizeOf,
  spellingsOf,
  strings,
  stringsOf,
} from '../../support/partial';

const budget = Budget.untilStopped();
const lengthOf = (terms) => [terms.length, terms.flat().length];
const termOf = (point) => Array.from(point, (bit, at) => (bit === '1' ? at : ~at));

function expectCover(cubes, wanted, barred) {
  const isHeld = (point) => cubes.some((cube) => isInside(point, cube));
  expect([wanted.filter((point) => !isHeld(point)), barred.filter(isHeld)]).toEqual([[], []]);
}

/** A budget that ends after so many readings of the clock, whatever the speed of the machine. */
const endingAfter = (readings) => new Budget(Infinity, undefined, () => readings-- <= 0);

describe('the shortest form', () => {
  function check(vector, idle = 0) {
    const n = sizeOf(vector);
    for (const form of ['implicants', 'implicates']) {
      const [wanted, barred] = [...(form === 'implicants' ? '10' : '01')].map((value) =>
        pointsOf(vector, value),
      );
      const cubesOf = (terms) =>
        terms.map((term) => cubeOfTerm(term, n)).map(form === 'implicants' ? String : flipped);
      for (const monotone of [false, true]) {
        const results = spellingsOf(vector, idle).map((text) =>
          minimize(loadSnapshot({ text }), { form, monotone }, budget),
        );
        if (monotone && !isMonotone(vector)) {
          for (const result of results) expect(result).toHaveProperty('lower');
          continue;
        }
        const symbols = !monotone ? '01-' : form === 'implicants' ? '1-' : '0-';
        const length = shortestOf(n, wanted, barred, symbols);
        const isBeyond = (p, q) => p !== q && (form === 'implicants' ? isBelow(q, p) : isBelow(p, q));
        const charted = wanted.filter((p) => !monotone || !wanted.some((q) => isBeyond(p, q)));
        const primes = primesOf(n, charted, barred, symbols).sort();
        const isOnly = (cube, point) => primes.filter((other) => isInside(point, other)).join() === cube;
        for (const { terms, fewest, isShortest, chart } of results) {
          expectCover(cubesOf(terms), wanted, barred);
          expect([lengthOf(terms), fewest, isShortest]).toEqual([length, length[0], true]);
          expect(cubesOf(chart.primes).sort()).toEqual(primes);
          expect(cubesOf(chart.essential).sort()).toEqual(
            primes.filter((cube) => charted.some((point) => isOnly(cube, point))),
          );
        }
      }
    }
  }

  test('of every partial function of 2 variables, and every whole one of 3', () => {
    for (const vector of [...stringsOf('01-', 4), ...stringsOf('01', 8)]) check(vector);
  });

  test.each([
    [4, 0],
    [5, 0],
    [5, 8],
    [4, 30],
  ])('of functions of %i variables, among %i others', (n, idle) => {
    fc.assert(
      fc.property(partialVectors(n), (vector) => check(vector, idle)),
      { numRuns: 50 },
    );
  });

  test('of points of 24 variables is that of the few in which they differ', () => {
    fc.assert(
      fc.property(partialVectors(4), (vector) => {
        const zeros = xs(24)
          .slice(4)
          .map((name) => ` !${name}`)
          .join('');
        const text = spellingsOf(vector, 20)[0].replaceAll(/(?<= !?x4)/g, zeros);
        const { terms, isShortest } = minimize(loadSnapshot({ text }), { form: 'implicants' }, budget);
        expect([lengthOf(terms), isShortest]).toEqual([
          shortestOf(4, pointsOf(vector, '1'), pointsOf(vector, '0')),
          true,
        ]);
      }),
    );
  });

  test('of "3 to 6 of 9" has 84 of its 1,680 primes, and none is essential', () => {
    const text = 'f = atleast(3, x1..x9) !atleast(7, x1..x9)';
    const { terms, isShortest, chart } = minimize(loadSnapshot({ text }), { form: 'implicants' }, budget);
    expect([lengthOf(terms), isShortest, chart.primes.length, chart.essential]).toEqual([
      [84, 504],
      true,
      1680,
      [],
    ]);
  });

  test('is right, and claims no more than is true, wherever its time ends', () => {
    const [vector] = fc.sample(strings('01-', 2 ** 8), 1);
    const definition = loadSnapshot({ text: spellingsOf(vector)[1] });
    const best = minimize(definition, { form: 'implicants' }, budget);
    const proofs = [0, 3, 10, 20, 40, 80, 10_000].map((readings) => {
      const { terms, fewest, isShortest } = minimize(
        definition,
        { form: 'implicants' },
        endingAfter(readings),
      );
      expectCover(
        terms.map((term) => cubeOfTerm(term, 8)),
        pointsOf(vector, '1'),
        pointsOf(vector, '0'),
      );
      expect(fewest).toBeLessThanOrEqual(best.terms.length);
      if (isShortest) expect(lengthOf(terms)).toEqual(lengthOf(best.terms));
      return isShortest;
    });
    expect([proofs[0], proofs.at(-1)]).toEqual([false, true]);
  });

  test('is refused if it is too long to write', () => {
    const shortest = (text) => () => minimize(loadSnapshot({ text }), { form: 'implicants' }, budget);
    expect(shortest('atleast(30, x1..x60)')).toThrow(/118,264,581,564,861,424 terms/);
    expect(shortest('xor(x1..x40)')).toThrow(BudgetExceeded);
  });
});

describe('a set cover', () => {
  const problems = fc.tuple(
    fc.array(fc.uniqueArray(fc.nat(17), { minLength: 2, maxLength: 4 }), { minLength: 15, maxLength: 40 }),
    fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 18, maxLength: 18 }),
  );
  const bestOf = (rows, costs) =>
    cheapestCover(
      rows,
      [...costs.keys()],
      (column, row) => row.includes(column),
      (column) => costs[column],
    );

  test('has the fewest columns, and then the least cost', () => {
    fc.assert(
      fc.property(problems, ([rows, costs]) => {
        const { columns, isCheapest } = solveSetCover(rows, costs, budget);
        expect(rows.filter((row) => !row.some((column) => columns.includes(column)))).toEqual([]);
        expect([columns.length, new Incumbent(costs).costOf(columns), isCheapest]).toEqual([
          ...bestOf(rows, costs),
          true,
        ]);
      }),
    );
  });

  test('is found by branch and bound alone, from the worst start', () => {
    fc.assert(
      fc.property(problems, ([rows, costs]) => {
        const best = new Incumbent(costs);
        best.offer([...costs.keys()]);
        for (const goal of ['count', 'cost'])
          new TreeSearch(matrixOf(rows, costs.length), goal, best).advance(Infinity, budget);
        expect([best.count, best.cost]).toEqual(bestOf(rows, costs));
      }),
    );
  });
});

describe('without a list of primes', () => {
  test('grown terms are a cover, and groups need just the fewest terms', () => {
    fc.assert(
      fc.property(partialVectors(5), (vector) => {
        const [wanted, barred] = [pointsOf(vector, '1'), pointsOf(vector, '0')];
        const [points, index] = [wanted.map(termOf), new CubeIndex(barred.map(termOf))];
        const [fewest] = shortestOf(5, wanted, barred);
        const growth = new TermGrowth(points, index);
        growth.improve(budget);
        for (const terms of [growth.terms, groupsOf(points, index, fewest, budget)])
          expectCover(
            terms.map((term) => cubeOfTerm(term, 5)),
            wanted,
            barred,
          );
        if (fewest > 0) expect(groupsOf(points, index, fewest - 1, budget)).toBeUndefined();
      }),
      { numRuns: 30 },
    );
  });

  test('expanded cubes are primes, of which none is needless, and their bound holds', () => {
    fc.assert(
      fc.property(cubeLists(5), ({ text, vector }) => {
        const [wanted, barred] = [pointsOf(vector, '1'), pointsOf(vector, '0')];
        const expansion = new CubeExpansion(intervalOf(loadSnapshot({ text }), 'implicants').covers, 5);
        expansion.improve(budget);
        const cubes = expansion.terms.map((term) => cubeOfTerm(term, 5));
        expectCover(cubes, wanted, barred);
        expect(primesOf(5, wanted, barred)).toEqual(expect.arrayContaining(cubes));
        const owners = wanted.map((point) => cubes.filter((cube) => isInside(point, cube)).join());
        expect(owners).toEqual(expect.arrayContaining(cubes));
        expect(expansion.fewest).toBeLessThanOrEqual(shortestOf(5, wanted, barred)[0]);
      }),
    );
  });

  test.each([
    ['implicants', '10', '1-'],
    ['implicates', '01', '0-'],
  ])('the %s alone give the shortest form without negations', (form, values, symbols) => {
    fc.assert(
      fc.property(partialVectors(4).filter(isMonotone), (vector) => {
        const [wanted, barred] = [...values].map((value) => pointsOf(vector, value));
        for (const text of spellingsOf(vector)) {
          const definition = loadSnapshot({ text });
          const own = [...new PartialSolver(definition).primes(form, budget).terms()];
          const { terms } = shortestDnf(halfListedInterval(definition, form, own), budget);
          expectCover(
            terms.map((term) => cubeOfTerm(term, 4)),
            wanted,
            barred,
          );
          expect(lengthOf(terms)).toEqual(shortestOf(4, wanted, barred, symbols));
        }
      }),
    );
  });

  test('cubes of 200 variables, for which no diagram fits, lose their needless terms and literals', () => {
    const cubes = fc.sample(fc.noBias(fc.uniqueArray(fc.nat(198), { minLength: 4, maxLength: 4 })), 60);
    const terms = cubes.map((cube) => cube.map((at) => `x${at + 1}`).join(' '));
    const [ones, open] = [terms.slice(0, 40), terms.slice(40)];
    const halves = (some, literal) => some.map((term) => `${term} ${literal}`).join(' | ');
    const text = `f(x1..x200) = partial(true: ${halves(ones, 'x200')} | ${halves(ones, '!x200')}, open: ${open.join(' | ')})`;
    const found = minimize(loadSnapshot({ text }), { form: 'implicants' }, new Budget(Infinity, 2 ** 20));
    expect([lengthOf(found.terms), found.fewest, found.chart]).toEqual([[40, 160], 40, undefined]);
  });

  test('a rule of three terms is found among 100 columns', () => {
    const rule = [
      [7, 30],
      [2, 50, 99],
      [11, 12, 64],
    ];
    const points = fc.sample(fc.noBias(strings('01', 100)), 600);
    const isTrue = (point) => rule.some((term) => term.every((at) => point[at] === '1'));
    const growth = new TermGrowth(
      points.filter(isTrue).map(termOf),
      new CubeIndex(points.filter((point) => !isTrue(point)).map(termOf)),
    );
    growth.improve(budget);
    expect(growth.terms.toSorted()).toEqual(rule.toSorted());
  });
});

describe('a fitted rule', () => {
  const observations = (n, maxLength) =>
    fc.array(fc.record({ point: strings('01', n), value: fc.nat(1) }), { maxLength, size: 'max' });

  function ruleFor(rows, n) {
    const found = fit(rows, xs(n), Infinity, budget);
    const vector = vectorFrom(n, (...x) => found.terms.some((term) => term.every((at) => x[at])));
    expect(found.contradicted).toEqual(
      [...rows.keys()].filter((at) => vector[parseInt(rows[at].point, 2)] !== String(rows[at].value)),
    );
    return { ...found, vector };
  }

  test('contradicts no more rows than any monotone function, and is the shortest for the rest', () => {
    const all = monotoneVectors(4);
    fc.assert(
      fc.property(observations(4, 60), (rows) => {
        const { terms, contradicted, vector, isShortest } = ruleFor(rows, 4);
        const errorsOf = (other) =>
          rows.filter(({ point, value }) => other[parseInt(point, 2)] !== String(value)).length;
        expect(contradicted.length).toBe(Math.min(...all.map(errorsOf)));
        const [wanted, barred] = [...'10'].map((value) =>
          pointsOf(vector, value).filter((p) => rows.some(({ point }) => point === p)),
        );
        expect([lengthOf(terms), isShortest]).toEqual([shortestOf(4, wanted, barred, '1-'), true]);
      }),
    );
  });

  // By König's theorem, that is the size of a least cover of the conflicts.
  test('contradicts as many rows as a largest matching of conflicts has', () => {
    fc.assert(
      fc.property(observations(8, 300), (rows) => {
        const [ones, zeros] = [1, 0].map((wanted) => rows.filter(({ value }) => value === wanted));
        const partners = new Map();
        const match = (one, seen) =>
          zeros.some((zero) => {
            if (seen.has(zero) || !isBelow(one.point, zero.point)) return false;
            seen.add(zero);
            return (!partners.has(zero) || match(partners.get(zero), seen)) && partners.set(zero, one);
          });
        for (const one of ones) match(one, new Set());
        expect(ruleFor(rows, 8).contradicted.length).toBe(partners.size);
      }),
      { numRuns: 30 },
    );
  });
});
