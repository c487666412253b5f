import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Listing } from '../../../server/src/core/generation/listing';
import { unrank } from '../../../server/src/core/generation/rank';
import { constantTable, tableFromVector, vectorOf } from '../../../server/src/core/truth-table';
import { recordChunks } from '../../../server/src/jobs/enumeration/record-chunks';
import { packTemplate, textField } from '../../../server/src/jobs/enumeration/record-template';
import { printHeader } from '../../../server/src/notation/names';
import { bits, serials, xs } from '../../support/brute-force';
import { joinedPairs, monotoneVector } from '../../support/monotone';

vi.mock('#platform/kernels', () => ({
  loadKernel: (name) =>
    new WebAssembly.Module(readFileSync(new URL(`../../../dist/${name}.wasm`, import.meta.url))),
}));

/** The variables that equal `value` at each point where f does, and stops doing so when any of them changes. */
function primesOf(vector, value) {
  const n = Math.log2(vector.length);
  const primes = [];
  for (let serial = 0; serial < vector.length; serial++) {
    if (vector[serial] !== value) continue;
    const term = [];
    for (let at = 0; at < n; at++) if (((serial >> (n - 1 - at)) & 1) === Number(value)) term.push(at);
    if (term.every((at) => vector[serial ^ (1 << (n - 1 - at))] !== value)) primes.push(term);
  }
  const inVariableOrder = (a, b) => a.map((variable, at) => variable - b[at]).find(Boolean);
  return primes
    .sort((a, b) => a.length - b.length || inVariableOrder(a, b))
    .map((term) => term.map((at) => `x${at + 1}`));
}

function factsOf(vector) {
  const n = Math.log2(vector.length);
  const point = (serial) => (serial < 0 ? null : bits(serial, n));
  return {
    vector,
    implicants: primesOf(vector, '1'),
    implicates: primesOf(vector, '0'),
    lfmt: point(vector.indexOf('1')),
    llmf: point(vector.lastIndexOf('0')),
  };
}

const dnf = (terms, and, or) => terms.map((term) => term.join(and) || '1').join(or) || '0';
const cnf = (clauses) =>
  clauses
    .map((clause) => clause.join(' | ') || '0')
    .map((sum) => (clauses.length > 1 && sum.includes('|') ? `(${sum})` : sum))
    .join(' & ') || '1';

const definition = (and, or) => (facts, rank, index) =>
  `${printHeader(`f${rank ?? index}`, xs(Math.log2(facts.vector.length)))} = ${dnf(facts.implicants, and, or)}`;

function csvRow({ vector, implicants, implicates, lfmt, llmf }, rank) {
  const points = [lfmt, llmf].map((point) => (point === null ? '' : `0b${point}`));
  return [rank, `0b${vector}`, dnf(implicants, ' & ', ' | '), cnf(implicates), ...points].join();
}

const jsonRecord = (facts, rank) => JSON.stringify({ rank, ...facts });

describe.each([
  ['mbf', 'unicode', definition(' ', ' ∨ ')],
  ['mbf', 'ascii', definition(' & ', ' | ')],
  ['csv', 'unicode', csvRow],
  ['jsonl', 'unicode', jsonRecord],
])('%s, with the notation %s', (format, notation, lineOf) => {
  function written(range) {
    const chunks = recordChunks(new Listing(range), format, notation, false);
    return Array.from(chunks, (chunk) => new TextDecoder().decode(chunk)).join('');
  }

  /** Which functions a range has, and their ranks, is held by the tests of `Listing`. */
  function expectLines(range) {
    const wanted = [];
    for (const listing = new Listing(range); listing.next();)
      wanted.push(lineOf(factsOf(vectorOf(listing.table)), listing.rank ?? null, wanted.length));
    expect(written(range).split('\n')).toEqual([...wanted, '']);
  }

  it.each([0, 1, 2, 3, 4, 5])('has every function of M_%i', (n) => {
    const wanted = joinedPairs(n).map((vector, rank) => lineOf(factsOf(vector), rank));
    expect(written({ first: constantTable(n, 0) }).split('\n')).toEqual([...wanted, '']);
  });

  it.each([6, 7, 8, 9, 11])('runs from any function of M_%i', (n) => {
    fc.assert(
      fc.property(monotoneVector(n), (vector) => expectLines({ first: tableFromVector(vector), limit: 5 })),
      { numRuns: 30 },
    );
  });

  it('has the ranks that a filter leaves', () => {
    expectLines({ first: constantTable(6, 0), only: 'self-dual', limit: 300 });
  });

  it.each([2 ** 32, 1e12])('counts past the rank %i', (rank) => {
    expectLines({ first: unrank(7, rank - 2), limit: 4 });
  });

  it('has lines longer than a chunk, with terms of three bytes', () => {
    const majority = serials(17).map((serial) => Number(bits(serial, 17).replaceAll('0', '').length > 8));
    expectLines({ first: tableFromVector(majority.join('')), limit: 2 });
  });

  it('has nothing for an empty range', () => {
    expect(written({ first: constantTable(3, 0), limit: 0 })).toBe('');
  });
});

it('refuses a phrase that a template would cut', () => {
  expect(() => packTemplate([textField('∨'.repeat(21))])).not.toThrow();
  expect(() => packTemplate([textField('∨'.repeat(21) + 'x')])).toThrow('too long');
});
