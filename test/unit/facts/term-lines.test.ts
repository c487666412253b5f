import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Batch } from '../../../server/src/core/engines/lists/batches';
import { TermLines } from '../../../server/src/facts/term-lines';
import { serials } from '../../support/brute-force';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });

/** Each term keeps all that it can of the one before. */
function chunksOf(lines, terms) {
  const batch = new Batch();
  terms.forEach((term, at) => {
    const same = term.findIndex((literal, place) => literal !== terms[at - 1]?.[place]);
    batch.add(term, 0, term.length, Math.max(0, same));
  });
  return Array.from(lines.chunksOf(batch), (chunk) => decoder.decode(chunk));
}

test.each([
  ['words', 'a !größe "two words" "!x" 変数😀\n', '\n'],
  ['json', '["a","!größe","two words","!x","変数😀"]\n', '[]\n'],
])('a term is a line of %s', (style, line, empty) => {
  const lines = new TermLines(['a', 'größe', 'two words', '!x', '変数😀'], style);
  expect(lines.textOf([0, ~1, 2, 3, 4])).toBe(line);
  expect(lines.textOf([])).toBe(empty);
});

test.each(['words', 'json'])('lines of %s that start alike are those of each term alone', (style) => {
  const names = fc.array(fc.string({ unit: 'grapheme', minLength: 1 }), { minLength: 5, maxLength: 5 });
  const terms = fc.uniqueArray(fc.subarray([0, ~1, 2, 3, ~4], { minLength: 3, maxLength: 3 }), {
    selector: String,
  });
  fc.assert(
    fc.property(names, terms, (variables, list) => {
      const lines = new TermLines(variables, style);
      expect(chunksOf(lines, list).join('')).toBe(list.map((term) => lines.textOf(term)).join(''));
    }),
  );
});

test.each([100, 100_000])('chunks end with their lines, with names of %i letters', (length) => {
  const variables = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j'].map((name) => name.repeat(length));
  const terms = serials(length > 100 ? 3 : 10).map((serial) =>
    variables.map((_, variable) => ((serial >> (9 - variable)) & 1 ? ~variable : variable)),
  );
  const chunks = chunksOf(new TermLines(variables, 'words'), terms);
  const nameOf = (literal) => (literal < 0 ? `!${variables[~literal]}` : variables[literal]);
  expect(chunks.length).toBeGreaterThan(2);
  expect(chunks.every((chunk) => chunk.endsWith('\n'))).toBe(true);
  expect(chunks.join('') === terms.map((term) => `${term.map(nameOf).join(' ')}\n`).join('')).toBe(true);
});
