import { describe, expect, it } from 'vitest';
import { Budget, BudgetExceeded, withinBudget } from '../../../../server/src/core/budget';
import { choice, implies } from '../../../../server/src/core/engines/diagrams/bdd';
import { Descent } from '../../../../server/src/core/engines/diagrams/descent';
import { minimalSetsAlgebra } from '../../../../server/src/core/engines/diagrams/minimal-sets';
import { ONE, UNKNOWN, ZERO } from '../../../../server/src/core/engines/diagrams/nodes';
import { primeExtraction } from '../../../../server/src/core/engines/diagrams/prime-extraction';
import { Store } from '../../../../server/src/core/engines/diagrams/store';
import { ZddPrimes } from '../../../../server/src/core/engines/diagrams/zdd-primes';
import { strengthClasses } from '../../../../server/src/core/engines/properties/regularity';
import { Solver } from '../../../../server/src/core/engines/solver';
import { circuitOf, diagramOf, dnf, expectWitness, FORMS, interrupted, range } from './oracle';

const budget = Budget.untilStopped();
const N = 10_000;

/** What a Node thread with a stack of 0.5 MB has to use. A browser's worker has more. */
const SMALL_STACK = 300_000;

/** Runs `compute` with about this much stack left. The rest is filled with arguments, of 8 bytes each. */
function withStackOf(bytes, compute) {
  const under = (count, call) => Reflect.apply(call, undefined, new Array(count));
  let fitting = 0;
  for (let more = 2 ** 20; more >= 1; more /= 2) {
    try {
      fitting += under(fitting + more, () => more);
    } catch {
      // Too many: half as many more are tried next.
    }
  }
  return under(fitting - bytes / 8, compute);
}

const itOnSmallStack = (name, test) => it(name, () => withStackOf(SMALL_STACK, test));
const ones = (point) => point && range(point.length).filter((variable) => point[variable]);
const atLeast = (b, quota, x) =>
  b.vote(
    BigInt(quota),
    x.map(() => 1n),
    x,
  );
const alternating = (b, x) => x.reduceRight((rest, input, i) => b[i % 2 ? 'and' : 'or']([input, rest]));

/** Asks every question, and checks the answers that can be checked against the circuit or one another. */
function answersOf(circuit) {
  const solver = new Solver(circuit);
  const witness = solver.witness(budget);
  if (witness) expectWitness(circuit, witness);
  expect(solver.evaluate(solver.truePoint(budget))).toBe(1);
  const [implicants, implicates] = FORMS.map((form) => {
    const primes = solver.primes(form, budget);
    const { count } = primes;
    expect(solver.countPrimes(form, budget)).toBe(count);
    expect([...primes.countsBySize(budget).values()].reduce((a, b) => a + b)).toBe(count);
    const [streamed] = solver.streamPrimes(form, budget);
    const containing = streamed.map((literal) => (literal < 0 ? ~literal : literal)).slice(-3);
    const { length } = streamed;
    expect(primes.filter({ minSize: length, maxSize: length, containing }, budget).count).not.toBe(0n);
    return { count, first: primes.page(0n, 1, budget)[0], last: primes.page(count - 1n, 1, budget)[0] };
  });
  return {
    monotone: !witness,
    implicants,
    implicates,
    lfmt: ones(solver.lfmt(budget)),
    llmf: ones(solver.llmf(budget)),
    essential: solver.essential(budget).length,
    truePoints: solver.truePoints(budget),
    selfDual: solver.selfDual(budget),
    regular: solver.regular(budget),
    quota: solver.threshold(budget).quota,
  };
}

describe('on a small stack, a solver answers every question', () => {
  itOnSmallStack('about a conjunction of 10,000 variables', () =>
    expect(answersOf(circuitOf(N, (b, x) => x.reduce((chain, input) => b.and([chain, input]))))).toEqual({
      monotone: true,
      implicants: { count: 1n, first: range(N), last: range(N) },
      implicates: { count: BigInt(N), first: [0], last: [N - 1] },
      lfmt: range(N),
      llmf: range(N - 1),
      essential: N,
      truePoints: 1n,
      selfDual: false,
      regular: true,
      quota: BigInt(N),
    }),
  );

  itOnSmallStack('about at least 2 of 5,000, in disguise', () =>
    expect(answersOf(circuitOf(5000, (b, x) => b.and([atLeast(b, 2, x), b.or(x)])))).toEqual({
      monotone: true,
      implicants: { count: (5000n * 4999n) / 2n, first: [0, 1], last: [4998, 4999] },
      implicates: { count: 5000n, first: range(4999), last: range(5000).slice(1) },
      lfmt: [4998, 4999],
      llmf: [0],
      essential: 5000,
      truePoints: 2n ** 5000n - 5001n,
      selfDual: false,
      regular: true,
      quota: 2n,
    }),
  );

  itOnSmallStack('about a function with negations: all variables are equal', () => {
    const [plain, negated] = [range(N), range(N).map((variable) => ~variable)];
    expect(answersOf(circuitOf(N, (b, x) => b.or([b.and(x), b.not(b.or(x))])))).toEqual({
      monotone: false,
      implicants: { count: 2n, first: plain, last: negated },
      implicates: { count: BigInt(N * (N - 1)), first: [0, ~1], last: [~(N - 2), N - 1] },
      essential: N,
      truePoints: 2n,
      selfDual: false,
      regular: false,
    });
  });

  itOnSmallStack('about a hypergraph of two wide edges', () => {
    const [left, right] = [range(N / 2), range(N).slice(N / 2)];
    expect(answersOf(dnf(N, [left, right]))).toEqual({
      monotone: true,
      implicants: { count: 2n, first: left, last: right },
      implicates: { count: BigInt((N / 2) ** 2), first: [0, N / 2], last: [N / 2 - 1, N - 1] },
      lfmt: right,
      llmf: range(N - 1).toSpliced(N / 2 - 1, 1),
      essential: N,
      truePoints: 2n ** BigInt(N / 2 + 1) - 1n,
      selfDual: false,
      regular: false,
    });
  });

  // Its weights are Fibonacci's numbers, and no two are equal, so the linear program would take long.
  itOnSmallStack('but for weights, about a tree 4,001 gates deep', () => {
    const solver = new Solver(circuitOf(4001, alternating));
    const odd = range(2000).map((i) => 2 * i + 1);
    expect(FORMS.map((form) => solver.countPrimes(form, budget))).toEqual([2001n, 2001n]);
    expect(solver.primes('implicants', budget).page(2000n, 1, budget)).toEqual([[...odd, 4000]]);
    expect(solver.truePoints(budget)).toBe((2n ** 4002n - 1n) / 3n);
    expect([solver.selfDual(budget), solver.regular(budget)]).toEqual([false, true]);
  });
});

// A race shows only its winner, and picks an order in which little is deep.
describe('on a small stack, each engine by itself', () => {
  const evenAndOdd = (x) => [0, 1].map((parity) => x.filter((_, at) => at % 2 === parity));

  itOnSmallStack('chooses between BDDs, and compares them', () => {
    const store = new Store(budget);
    const any = (levels) => levels.reduceRight((rest, level) => store.node(level, rest, ONE), ZERO);
    const all = (levels) => levels.reduceRight((rest, level) => store.node(level, ZERO, rest), ONE);
    const [even, odd] = evenAndOdd(range(N));
    expect(choice(store, any(even), ONE, any(odd))).toBe(any(range(N)));
    expect(choice(store, any(even), any(range(N)), any(odd))).toBe(any(range(N)));
    expect(implies(store, all(range(N)), all(odd))).toBe(true);
    expect(implies(store, all(range(N - 1)), all(odd))).toBe(false);
  });

  itOnSmallStack('finds the same primes by BDD and bottom up, though interrupted', () => {
    const circuit = circuitOf(N, (b, x) => b.and(evenAndOdd(x).map((half) => b.or(half))));
    for (const [form, count] of [
      ['implicants', (N / 2) ** 2],
      ['implicates', 2],
    ]) {
      for (const zdd of [
        interrupted(primeExtraction(diagramOf(circuit, range(N)), form, true, budget)),
        diagramOf(circuit, range(N), minimalSetsAlgebra(form, Infinity)),
      ])
        expect(new ZddPrimes(zdd, budget).count).toBe(BigInt(count));
    }
  });

  itOnSmallStack('pages against the order of a diagram', () => {
    const bdd = diagramOf(
      circuitOf(N, (b, x) => atLeast(b, 2, x)),
      range(N).reverse(),
    );
    const primes = new ZddPrimes(primeExtraction(bdd, 'implicants', true, budget)(budget), budget);
    expect(primes.page(2n, 2, budget)).toEqual([
      [0, 3],
      [0, 4],
    ]);
  });

  itOnSmallStack('compares the strength of variables that lie far apart', () => {
    const weights = range(N).map((variable) => (variable === N - 1 ? 2n : 1n));
    const bdd = diagramOf(
      circuitOf(N, (b, x) => b.vote(3n, weights, x)),
      range(N),
    );
    expect(strengthClasses(bdd, budget)).toEqual([[N - 1], range(N - 1)]);
  });
});

describe('a descent', () => {
  /** A chain of calls that ends in a binary tree, with no memos at all. Returns how many calls were begun. */
  function callsFor(chain, height) {
    let calls = 0;
    function leaves(descent, depth, place) {
      calls++;
      if (depth === chain + height) return 1;
      const known = descent.enter(leaves, depth, place, 0);
      if (known !== UNKNOWN) return known;
      const count =
        leaves(descent, depth + 1, 2 * place) +
        (depth < chain ? 0 : leaves(descent, depth + 1, 2 * place + 1));
      descent.leave();
      return count;
    }
    expect(leaves(new Descent(), 0, 0)).toBe(2 ** height);
    return calls;
  }

  itOnSmallStack('repeats little, wherever a recursion grows wide', () => {
    for (const chain of [0, 250, 505, 760, 1015, N])
      expect(callsFor(chain, 12)).toBeLessThan(4 * (chain + 2 ** 13));
  });
});

describe('a stack that is too small even so', () => {
  const endless = () => endless() + 1;

  /** Overflows the stack when a store first grows beyond so many bytes. */
  class OverflowingBudget extends Budget {
    constructor(private fatalBytes) {
      super(Infinity);
    }

    override requireMemory(bytes) {
      if (bytes > this.fatalBytes) endless();
    }
  }

  it.each([0, 10_000, 100_000])(
    'is a refusal, after which the same solver answers (at %i bytes)',
    (bytes) => {
      const solver = new Solver(circuitOf(1200, (b, x) => b.or([b.and(x), b.not(b.or(x))])));
      const [refusal, fatal] = [new BudgetExceeded('stack'), new OverflowingBudget(bytes)];
      expect(() => solver.countPrimes('implicants', fatal)).toThrow(refusal);
      expect(() => [...solver.streamPrimes('implicants', fatal)]).toThrow(refusal);
      const primes = solver.primes('implicants', budget);
      expect(() => primes.page(0n, 1, new OverflowingBudget(0))).toThrow(refusal);
      expect(() => primes.filter({}, new OverflowingBudget(0))).toThrow(refusal);
      expect([primes.count, primes.page(0n, 1, budget)]).toEqual([2n, [range(1200)]]);
    },
  );

  it('counts as a spent budget, in any browser, and no other RangeError does', () => {
    const inFirefox = () => {
      throw Object.assign(new Error('too much recursion'), { name: 'InternalError' });
    };
    expect([withinBudget(endless), withinBudget(inFirefox)]).toEqual([undefined, undefined]);
    expect(() => withinBudget(() => new Array(-1))).toThrow(RangeError);
  });
});
