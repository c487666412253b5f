// Each engine by itself, as a race shows only its winner. All are interrupted and resumed as they work.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Budget } from '../../../../server/src/core/budget';
import { evaluate } from '../../../../server/src/core/circuit';
import { flatten } from '../../../../server/src/core/engines/circuits/flatten';
import { Simulation } from '../../../../server/src/core/engines/circuits/simulation';
import { tabulation } from '../../../../server/src/core/engines/circuits/tabulation';
import { minimalSetsAlgebra } from '../../../../server/src/core/engines/diagrams/minimal-sets';
import { primeExtraction } from '../../../../server/src/core/engines/diagrams/prime-extraction';
import { termsOf } from '../../../../server/src/core/engines/diagrams/zdd-listing';
import { absorption } from '../../../../server/src/core/engines/lists/absorption';
import { tablePrimes } from '../../../../server/src/core/engines/lists/table-primes';
import { MmcsSearch } from '../../../../server/src/core/engines/lists/mmcs';
import { declaredOrder } from '../../../../server/src/core/engines/orders/ordering';
import { truePointOf, witnessOf } from '../../../../server/src/core/engines/properties/points';
import { truePointSearch, witnessSearch } from '../../../../server/src/core/engines/sat/point-search';
import { PackedTerms } from '../../../../server/src/core/packed-terms';
import { vectorOf } from '../../../../server/src/core/truth-table';
import { isMonotone } from '../../../support/brute-force';
import {
  circuitOf,
  circuits,
  diagramOf,
  dnf,
  expectWitness,
  FORMS,
  interrupted,
  primesOf,
  randomTerms,
  range,
  sortedTerms,
  vectorOfCircuit,
  withOrder,
} from './oracle';

const budget = Budget.untilStopped();
const maxSizes = fc.constantFrom(Infinity, Infinity, 0, 1, 2, 3, 4);
const upTo = (maxSize, terms) => terms.filter((term) => term.length <= maxSize);

const byBdd = (circuit, order, form, monotone) =>
  sortedTerms(termsOf(interrupted(primeExtraction(diagramOf(circuit, order), form, monotone, budget))));

function byMmcs(edges, arity, maxSize) {
  const search = new MmcsSearch(PackedTerms.of(edges), arity, maxSize, budget);
  const found = [];
  interrupted((turn) => {
    while (search.next(turn)) found.push(search.term());
  });
  return sortedTerms(found);
}

it('tabulates, flattens and simulates a circuit as it evaluates', () =>
  fc.assert(
    fc.property(circuits({ monotone: false, maxArity: 9 }), fc.array(fc.nat()), (circuit, flips) => {
      expect(vectorOf(interrupted(tabulation(flatten(circuit))))).toBe(vectorOfCircuit(circuit));
      const simulation = new Simulation(circuit, budget);
      for (const flip of flips)
        expect(simulation.flip(flip % circuit.arity)).toBe(evaluate(circuit, simulation.point));
    }),
  ));

it('finds the primes of any function from its BDD in any order', () =>
  fc.assert(
    fc.property(withOrder(circuits({ monotone: false })), ([circuit, order]) => {
      for (const form of FORMS)
        expect(byBdd(circuit, order, form, false)).toEqual(primesOf(vectorOfCircuit(circuit), form));
    }),
  ));

it('finds the same primes of a monotone circuit by table, by BDD and bottom up', () =>
  fc.assert(
    fc.property(
      withOrder(circuits({ monotone: true, maxArity: 14 })),
      maxSizes,
      ([circuit, order], maxSize) => {
        for (const form of FORMS) {
          const byTable = sortedTerms(interrupted(tablePrimes(tabulation(circuit)(budget), form)).terms());
          expect(byBdd(circuit, order, form, true)).toEqual(byTable);
          expect(sortedTerms(termsOf(diagramOf(circuit, order, minimalSetsAlgebra(form, maxSize))))).toEqual(
            upTo(maxSize, byTable),
          );
        }
      },
    ),
  ));

it('dualizes a hypergraph alike by table, by BDD and by MMCS, and back again', () => {
  const hypergraphs = fc.array(fc.shuffledSubarray(range(12), { minLength: 1, maxLength: 7 }), {
    minLength: 1,
    maxLength: 80,
    size: 'max',
  });
  fc.assert(
    fc.property(hypergraphs, maxSizes, (edges, maxSize) => {
      const circuit = dnf(12, edges);
      const transversals = sortedTerms(
        tablePrimes(tabulation(circuit)(budget), 'implicates')(budget).terms(),
      );
      expect(byBdd(circuit, declaredOrder(circuit), 'implicates', true)).toEqual(transversals);
      expect(byMmcs(edges, 12, maxSize)).toEqual(upTo(maxSize, transversals));
      expect(byMmcs(transversals, 12, Infinity)).toEqual(
        sortedTerms(interrupted(absorption(edges, 12)).terms()),
      );
    }),
  );
});

it('dualizes alike by BDD and by MMCS when an edge takes several words', () => {
  const edges = randomTerms(1, 70, 40, 58);
  const circuit = dnf(70, edges);
  expect(byMmcs(edges, 70, Infinity)).toEqual(byBdd(circuit, declaredOrder(circuit), 'implicates', true));
});

function expectPoints(circuit, bdd, isSatisfiable, hasWitness) {
  for (const point of [
    truePointOf(bdd, circuit.arity, budget),
    interrupted(truePointSearch(circuit, budget)),
  ]) {
    expect(point && evaluate(circuit, point)).toBe(isSatisfiable ? 1 : undefined);
  }
  for (const witness of [
    witnessOf(bdd, circuit.arity, budget),
    interrupted(witnessSearch(circuit, budget)),
  ]) {
    expect(witness !== undefined).toBe(hasWitness);
    if (witness) expectWitness(circuit, witness);
  }
}

it('finds true points and witnesses by BDD and by clause learning', () =>
  fc.assert(
    fc.property(withOrder(circuits({ monotone: false })), ([circuit, order]) => {
      const vector = vectorOfCircuit(circuit);
      expectPoints(circuit, diagramOf(circuit, order), vector.includes('1'), !isMonotone(vector));
    }),
  ));

it('decides random 3-CNFs alike by BDD and by clause learning', () => {
  const answers = range(30).map((seed) => {
    const clauses = randomTerms(seed, 48, 112, 3);
    const circuit = circuitOf(24, (b, x) =>
      b.and(clauses.map((clause) => b.or(clause.map((i) => (i % 2 ? b.not(x[i >> 1]) : x[i >> 1]))))),
    );
    const bdd = diagramOf(circuit, declaredOrder(circuit));
    expectPoints(circuit, bdd, bdd.root !== 0, witnessOf(bdd, 24, budget) !== undefined);
    return bdd.root !== 0;
  });
  expect(new Set(answers)).toEqual(new Set([true, false]));
});

it('learns, restarts and forgets its way to the proof that 9 pigeons need 9 holes', () => {
  const [pigeons, holes] = [range(9), range(8)];
  const circuit = circuitOf(72, (b, x) =>
    b.and([
      ...pigeons.map((p) => b.or(holes.map((h) => x[8 * p + h]))),
      ...holes.flatMap((h) =>
        pigeons.flatMap((p) => range(p).map((q) => b.not(b.and([x[8 * p + h], x[8 * q + h]])))),
      ),
    ]),
  );
  expect(truePointSearch(circuit, budget)(budget)).toBeUndefined();
});
