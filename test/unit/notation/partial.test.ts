import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../server/src/core/budget';
import { writeFunction } from '../../../server/src/document/conversion';
import { loadSnapshot } from '../../../server/src/document/snapshot';
import { readSource } from '../../../server/src/document/source';
import { formatEdits } from '../../../server/src/notation/format';
import { readProgram } from '../../../server/src/notation/read';
import { applyEdits } from '../../../server/src/text/problem';
import { checked, meanings } from '../../support/notation';
import { partialVectors, spellingsOf } from '../../support/partial';
import { vectorOfDefinition } from '../../support/readings';

const written = (definition, format) =>
  [...writeFunction(definition, format, 'unicode', Budget.untilStopped()).lines].join('\n');

test.each([
  ['f = 0-?1', 'x1 x2: 0--1'],
  ['f = ----', 'x1 x2: ----'],
  ['-01-', 'x1 x2: -01-'],
  ['f = 00--\n  ----', 'x1 x2 x3: 00------'],
  ['f = [x, X, ?, 1]', 'x1 x2: ---1'],
  ['f = 0 x x 1', 'x1 x2: 0--1'],
  ['f = "0--1"', 'x1 x2: 0--1'],
  ['f(a, b) = Σm(3) + d(1)', 'a b: 0-01'],
  ['f(a, d) = Σm(3) + d(0, 1)', 'a d: --01'],
  ['f(a, d) = Σm(3) + Σd(1)', 'a d: 0-01'],
  ['f(a, b) = \\sum m(3) + \\sum d(1) + dc(2)', 'a b: 0--1'],
  ['f(a, b) = ΠM(0) · D(1, 2)', 'a b: 0--1'],
  ['f(a, b) = a + dontcares(1)', 'a b: 0-11'],
  ['f(a, b) = Σm(3) + d()', 'a b: 0001'],
  ['f = partial(true: a b, false: !a !b)', 'a b: 0--1'],
  ['f = partial(open: a xor b, true: a)', 'a b: 0--1'],
  ['f = partial(false: !a, open: b)', 'a b: 0-1-'],
  ['f(a, b) = 0--1\ng = least(f) | c', 'a b c: 01010111'],
  ['f(a, b) = 0--1\ng = dual(least(f)) !greatest(f)', 'a b: 0000'],
  ['f(a, b) = 0-1-\ng(p, q) = least(f(q, p))', 'p q: 0101'],
  // These had a value before there were don't-cares.
  ['f = x x x x', 'x: 01'],
  ['f = 0->1', ': 1'],
  ['f = 0011\nx', 'x: 01'],
  ['f(a, d) = d(1 & a)', 'a d: 0001'],
  ['f = a | d(1)', 'a d: 0111'],
  ['d(p, q) = p q\nf(a) = Σm(0) + d(1, 1)', 'a: 11'],
  ['c(p, q) = p | q\nf = d c(1, 0)', 'd: 01'],
  ['g = a\nf = least(g) partial(b)', 'a b least partial: 0000000000000001'],
])('%j is %s, also once it is formatted', (text, meaning) => {
  const program = readProgram(text);
  expect(program.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  for (const version of [text, applyEdits(text, formatEdits(program))])
    expect(meanings(version).at(-1)).toBe(meaning);
});

test.each([
  ['f = x 1', 'syntax', '1', /constant cannot stand/],
  ['f = ?', 'syntax', '?', /not part of the notation/],
  ['f = Σm(1) + d(2, 3)', 'arity', 'Σm(1)', /Declare them/],
  ['f(a, b) = a & d(2)', 'partial', 'd(2)', /added to a whole body/],
  ['f = a | partial(true: b, open: c)', 'partial', 'partial(true: b, open: c)', /whole body/],
  ['f = partial(true: a)', 'arity', 'partial(true: a)', /at least two/],
  ['f = partial(true: a, true: b)', 'syntax', 'true', /“false:” or “open:”/],
  [
    'f = partial(true: a b, false: b !c)',
    'partial',
    'partial(true: a b, false: b !c)',
    /both true and false where only a, b are 1/,
  ],
  ['f = partial(true: a xor b, false: a b)', 'partial', 'a xor b', /each is a DNF/],
  ['f(a, !b) = 0--1', 'partial', '(a, !b)', /inhibitors/],
  ['f = 0--1\ng = least(f | a)', 'partial', 'least(f | a)', /one partial function/],
  ['f = 0--1\nassert f <= x1', 'partial', 'f', /least\(f\) or greatest\(f\)/],
  [
    'allow not-monotone\nf = 1--0\ng = greatest(f)',
    'not-monotone',
    'greatest(f)',
    /true at 00, but false at 11/,
  ],
  ['f = -1-- ---0', 'not-monotone', '0', /true at 001, but false at 111 above it/],
  ['f(a, d) = Σm(2) + d(1)', 'ambiguous', 'd(1)', /read as a product/],
  ['f = a b\ng = c | least(f)', 'ambiguous', 'least(f)', /since f has no don't-cares/],
  ['f(a, b) = Σm(1, 3) + d(03)', 'ambiguous', '03', /has a value too/],
])('%j is told as %s, at %s', (text, code, place, message) => {
  const problems = checked(text)
    .problems()
    .map((problem) => [problem.code, text.slice(problem.start, problem.end), problem.message]);
  expect(problems).toEqual([[code, place, expect.stringMatching(message)]]);
});

test.each(['mbf', 'pla', 'csv'])("%s keeps the don't-cares, however they were written", (format) => {
  fc.assert(
    fc.property(partialVectors(3), (vector) => {
      for (const text of spellingsOf(vector)) {
        const { definitions, problems } = readSource(written(loadSnapshot({ text }), format), format);
        expect([problems, definitions.map(({ definition }) => vectorOfDefinition(definition))]).toEqual([
          [],
          [vector],
        ]);
      }
    }),
  );
});

test('the other formats refuse a partial function, and take its bounds', () => {
  for (const format of ['dat', 'dimacs', 'latex', 'open-psa'])
    expect(() => written(loadSnapshot({ text: 'f = 0--1' }), format)).toThrow(/least\(f\) or greatest\(f\)/);
  const bounded = loadSnapshot({ text: 'f(a, b) = 0-1-\ng = least(f) c | greatest(f(c, b)) a' });
  for (const format of ['mbf', 'dimacs', 'open-psa'])
    expect(vectorOfDefinition(readSource(written(bounded, format), format).definitions[0].definition)).toBe(
      '00000111',
    );
});
