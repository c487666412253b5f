import { expect, test } from 'vitest';
import { applyEdits } from '../../../server/src/text/problem';
import { checked, meanings } from '../../support/notation';

/** The text with each problem's range marked as «…|code». */
const marked = (text) =>
  applyEdits(
    text,
    checked(text)
      .problems()
      .map(({ start, end, code }) => ({ start, end, text: `«${text.slice(start, end)}|${code}»` })),
  );
const unmarked = (text) => text.replace(/«|\|[a-z-]+»/g, '');

test.each([
  ['f = 0000 001«0|not-monotone»', /true at 110, but false at 111, where only x3/],
  ['f = 0x«E|not-monotone»A', /reversed, complemented or read as lut/],
  ['f = [true, «false|not-monotone»]', /true at 0, but false at 1/],
  ['«f|not-monotone» = a !b', /only b has risen/],
  ['«f|not-monotone»(x1..x70) = x3 !x70', /ones are x3, but false once x70 rises/],
  ['f = «0001011|vector-length»', /7 bits, but 2 variables need 4 and 3 variables need 8/],
  ['f(x) = «0x1|vector-length»', /4 bits, but 1 variable needs 2/],
  ['f = 0,0,«2|syntax»,1', /0, 1 and -/],
  ['f = «(|syntax»0,0,1,1\ng = 01', /never closed/],
  ['f = «(|syntax»x | y\n\n0011\n0111', /never closed/],
  ['f = x | «||syntax» y', /Expected a name/],
  ['f = x «||syntax»\ng = y', /after “\|”/],
  ['f «=|syntax»\ng = y', /after “=”/],
  ['f = x«)|syntax»', /closes no bracket/],
  ['f = (x«]|syntax»', /“\)”/],
  ['f = x «1|syntax»', /constant cannot stand beside/],
  ['f = a «nand|syntax» b', /not an operator here/],
  ['f = a | «0011|syntax»', /whole body/],
  ['f = a «\\|syntax» b', /not part of the notation/],
  ['f = a«$|syntax»b', /double quotes/],
  ['f = a«#|syntax»b', /needs a space/],
  ['f = «"a | b|syntax»', /never closed/],
  ['f = a«\ufffd|syntax»', /encoding/],
  ["f = x'«_1|syntax»", /index/],
  ['f = a «==|syntax» b', /assert/],
  ['my name «=|syntax» a', /double quotes/],
  ['«or|syntax» = a', /keyword/],
  ['f(«x1..y3|syntax») = x1', /two indices/],
  ['f = [2; «-|syntax»1, 1]', /“-”/],
  ['f(pump, valve) = pump | «valv|unknown-name»', /Did you mean “valve”/],
  ['f(x, y) = «xyz|unknown-name»', /xyz/],
  ['f(x, y) = «"xy"|unknown-name»', /xy/],
  ['f = «atlest|unknown-name»(a, b)', /not a definition/],
  ['g = a | b\nf(a) = «g|unknown-name»', /not declared here: b/],
  ['f = a\nassert f == «g|unknown-name»', /neither/],
  ['f = x\n«f|duplicate-name» = y', /already defined/],
  ['f(x2, «x1..x3|duplicate-name») = x1', /“x2”/],
  ['top = g\n«f|cycle» = g | a\ng = f | h\nh = f', /“f” is defined by itself, through g/],
  ['«f|cycle» = f', /itself/],
  ['g(p, q) = p q\nf = «g(a)|arity»', /takes 2 arguments \(p, q\), but has 1/],
  ['f(a) = «[2; 1, 1]|arity»', /2 weights for 1 variable/],
  ['f = minT{01, «011|arity»}', /3 coordinates for 2/],
  ['f = «minterms(1)|arity»', /Declare/],
  ['f(a) = minterms(«2|arity»)', /0 to 1/],
  [
    'f = a | b\n«assert f <= a|assertion-failed»',
    /\(a, b\) = 01: the left side is 1, and the right side is 0/,
  ],
  ['«f|limit» = x10001', /10,000/],
  ['f(«x0..x10000|limit») = x1', /10,000/],
  [`f = ${'('.repeat(50_000)}«(|limit»x${')'.repeat(50_001)}`, /50,000/],
  ['y = a«[3:0]|syntax» | b', /range of bits/],
  ['P(a) = «0.01|syntax»', /number is not a value/],
  ['f = «ITE(a, b)|arity»', /3 arguments, but has 2/],
  ['f(x) = «x[0]|unknown-name»', /neither/],
  ['f = a b | «a c b|redundant-term»', /absorbed by “a b”/],
  ['f = «(a | b | c)|redundant-term»(a | b)', /clause/],
  ['f = a | «a|redundant-term»', /absorbed/],
])('%#: %.60s', (text, message) => {
  expect(marked(unmarked(text))).toBe(text);
  expect(checked(unmarked(text)).problems()[0].message).toMatch(message);
});

test.each([
  ['f = a^b', ['a b: 0110', 'a b: 0001']],
  ['f = a v b', ['a b: 0111', 'a b v: 00000001']],
  ['f(a, ab, bc, c) = abc', ['a ab bc c: 0000000000110011', 'a ab bc c: 0000010100000101']],
  ['f = a\nb', ['b: 01', 'a b: 0111', 'a b: 0001']],
  ['f = [1; 1]', ['x1: 11', 'x1: 01']],
  ['f = ab + bc', ['a b c: 00010011', 'ab bc: 0111']],
  ["A'B + AB", ['A B: 0101', 'A AB B: 01110011']],
  ['f = x\u0304y + x', ['x y: 0111', 'x x\u0304y: 0111']],
])('%j is ambiguous, with a fix for each reading', (text, readings) => {
  const [problem] = checked(text).program.problems;
  const fixed = problem.fixes.map(({ edits }) => applyEdits(text, edits));
  expect(problem.code).toBe('ambiguous');
  expect(fixed.flatMap((one) => checked(one).program.problems)).toEqual([]);
  expect(fixed.map((one) => meanings(one).at(-1))).toEqual(readings);
});

test.each(['ABCDE + ABF', 'AB + C*D', 'y ∨ xz', 'xy + yz + zx', 'xy | yz | zx', 'ab | cd'])(
  '%s may be products',
  (body) => {
    expect(checked(body).problems()).toMatchObject([{ code: 'ambiguous', severity: 'warning' }]);
  },
);

test.each([
  'power | cooling',
  'fan + grid',
  'DE & FR | IT',
  'DE | FR',
  'a10 | a2 a9',
  'cpu | gpu',
  'atleast(2, DE, ES, FR)',
])('%s is taken for names', (body) => expect(checked(body).problems()).toEqual([]));

test('a definition with an error leaves those that use it without a value, and without a diagnostic', () => {
  const text = 'f = (x\ng = f | y\nh = y\nassert g == z';
  expect(checked(text).problems()).toHaveLength(1);
  expect(meanings(text)).toEqual([undefined, undefined, 'y: 01']);
});

test.each([
  'f(u, v, w) = u v w\nassert f == u v w',
  'f(x, y) = x | y\nassert f == x v y',
  'g(p, q) = p !q | q\nassert g(a, b) == a | b',
  'f(a, b, c) = a | bc\nassert f == [2; 2, 1, 1]',
  'assert a (b | c) == a b | a c',
])('%j holds', (text) => expect(checked(text).problems()).toEqual([]));
