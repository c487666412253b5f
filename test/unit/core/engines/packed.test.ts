// A hypergraph that stays packed, against brute force and against its own gates.
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { Budget } from '../../../../server/src/core/budget';
import { BDD_ALGEBRA, construction } from '../../../../server/src/core/engines/diagrams/construction';
import { planOf } from '../../../../server/src/core/engines/diagrams/plan';
import { primeExtraction } from '../../../../server/src/core/engines/diagrams/prime-extraction';
import { termsOf } from '../../../../server/src/core/engines/diagrams/zdd-listing';
import { MmcsSearch } from '../../../../server/src/core/engines/lists/mmcs';
import { listingEntry } from '../../../../server/src/core/engines/lists/mmcs-entry';
import { or } from '../../../../server/src/core/formula';
import { PackedCircuit, PackedDnf } from '../../../../server/src/core/packed-dnf';
import { PackedTerms } from '../../../../server/src/core/packed-terms';
import { solverFor } from '../../../../server/src/core/solver-for';
import { serials, xs } from '../../../support/brute-force';
import { dnf, FORMS, interrupted, range, sortedTerms } from './oracle';

afterEach(() => vi.restoreAllMocks());

const budget = Budget.untilStopped();
const subsetsOf = (items) =>
  serials(items.length).map((serial) => items.filter((_, at) => (serial >> at) & 1));

function transversalsOf(edges, arity) {
  const hitsAll = (set) => edges.every((edge) => edge.some((vertex) => set.includes(vertex)));
  const isMinimal = (set) => set.every((_, at) => !hitsAll(set.toSpliced(at, 1)));
  return sortedTerms(subsetsOf(range(arity)).filter((set) => hitsAll(set) && isMinimal(set)));
}

/** Edges in any order, with repeats of vertices and of edges, and with each vertex in one. */
const hypergraphs = (maxArity, maxSize) =>
  fc
    .array(fc.array(fc.noBias(fc.nat(maxArity - 1)), { minLength: 1, maxLength: maxSize, size: 'max' }), {
      minLength: 1,
    })
    .chain((edges) => fc.shuffledSubarray([...edges, ...edges], { minLength: 1 }))
    .map((edges) => {
      const vertices = [...new Set(edges.flat())].sort((a, b) => a - b);
      return { arity: vertices.length, edges: edges.map((edge) => edge.map((v) => vertices.indexOf(v))) };
    });

function expectTransversals(edges, order, maxSize = Infinity) {
  const packed = PackedTerms.of(edges);
  const transversals = transversalsOf(edges, order.length);
  const plan = planOf(new PackedCircuit(order.length, packed), order, budget);
  const bdd = interrupted(construction(plan, BDD_ALGEBRA, budget));
  expect(sortedTerms(termsOf(primeExtraction(bdd, 'implicates', true, budget)(budget)))).toEqual(
    transversals,
  );

  const search = new MmcsSearch(packed, order.length, maxSize, budget);
  let count = 0;
  interrupted((turn) => {
    while (search.next(turn)) count += 1 + search.skipSiblings();
  });
  expect(count).toBe(transversals.filter((set) => set.length <= maxSize).length);
}

it('dualizes each hypergraph of three vertices by its trie, and counts by MMCS', () => {
  for (const edges of subsetsOf(subsetsOf(range(3)).slice(1)).slice(1)) expectTransversals(edges, range(3));
});

it('does so for larger ones, in any order and up to any size', () =>
  fc.assert(
    fc.property(
      hypergraphs(9, 6),
      fc.shuffledSubarray(range(9), { minLength: 9 }),
      fc.constantFrom(Infinity, 0, 1, 2, 3),
      ({ edges }, order, maxSize) => expectTransversals(edges, order, maxSize),
    ),
  ));

it('enters MMCS for a listing as the gates do', () =>
  fc.assert(
    fc.property(hypergraphs(6, 4), ({ edges, arity }) => {
      const packed = PackedTerms.of(edges);
      fc.pre(new PackedDnf(xs(arity), packed).isSurelyNoCnf);
      const [ofPacked, ofGates] = [new PackedCircuit(arity, packed), dnf(arity, edges)].map((circuit) =>
        listingEntry(circuit, 'implicants'),
      );
      expect([...ofPacked.edges]).toEqual([...ofGates.edges]);
      expect(ofPacked.share).toBe(ofGates.share);
    }),
  ));

it.each([
  [4, 3],
  [40, 4],
  [40, 30],
])('answers as its formula does, in the same order (%i vertices, %i in an edge)', (maxArity, maxSize) => {
  // On a clock that stands still, the engine that goes first wins.
  vi.spyOn(performance, 'now').mockReturnValue(0);
  fc.assert(
    fc.property(hypergraphs(maxArity, maxSize), ({ edges, arity }) => {
      const variables = xs(arity);
      const packed = new PackedDnf(variables, PackedTerms.of(edges));
      const [ofPacked, ofFormula] = [packed, or(packed.operands)].map((body) =>
        FORMS.map((form) => ({
          count: solverFor({ variables, body }, budget).countPrimes(form, budget, 4),
          terms: [...solverFor({ variables, body }, budget).streamPrimes(form, budget, 4)].join(' '),
        })),
      );
      expect(ofPacked).toEqual(ofFormula);
    }),
    { numRuns: 40 },
  );
});

it('lists and counts transversals with no gates', () => {
  const gates = vi.spyOn(PackedCircuit.prototype, 'gates', 'get');
  vi.spyOn(performance, 'now').mockReturnValue(0);
  const variables = xs(30);
  const triples = range(10).map((edge) => [3 * edge, 3 * edge + 1, 3 * edge + 2]);
  const definition = { variables, body: new PackedDnf(variables, PackedTerms.of(triples)) };
  expect(solverFor(definition, budget).countPrimes('implicates', budget)).toBe(3n ** 10n);
  const listed = Array.from(solverFor(definition, budget).streamPrimes('implicates', budget), String);
  expect([listed.length, new Set(listed).size]).toEqual([3 ** 10, 3 ** 10]);
  expect(gates).not.toHaveBeenCalled();
});
