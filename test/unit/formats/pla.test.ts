import { expect, test } from 'vitest';
import { readerOf } from '../../support/readings';

const { functions, expectProblem } = readerOf('pla');

test('each output is a function of all the inputs', () => {
  const text =
    '# two\n.i 3\n.o 2\n.ilb a<1> b c\n.ob f g\n.phase 10\n.p 2\n1-- 10\n-10 11 # both\n.e\nignored';
  expect(functions(text)).toEqual(['f(a<1>, b, c) = 00101111', 'g(a<1>, b, c) = 00100010']);
});

test.each([
  '.i 2\n.o 1\n10 1\n',
  'a title\n.i 2 # inputs\n.o 1\n10 1# row',
  '.i 2\r\n.o 1\r\n1 0|4\r\n22 3\r\n.end',
  '.i 2\n.o 1\n1\n0\n1\n',
  '.mv 3 2 1\n101',
  '.i 2\n.o 1\n#.phase 0\n0- 1\n-1 1',
  '.i 2\n.o 1\n.ilb x1\n# between\n  x2\n.ob\nf\n10 1',
  '.i 2\n.o 1\n.ilb x1 \\\n x2\n10 1',
  '.i 2\n.o 1\n.type f\n10 1\n0- -',
  '.i 2\n.o 1\n.type r\n0- 0\n-1 0',
  '.i 2\n.o 1\n.type fr\n10 1\n0- 0\n-1 0\n-- -',
  '.i 2\n.o 1\n.type fdr\n10 1\n0- 0\n-1 0\n-- ~',
])('%j is x1 and not x2', (text) => expect(functions(text)).toEqual(['f(x1, x2) = 0010']));

test.each([
  ['.type fr\n1- 1\n-1 0\n00 0', /^2:1 error syntax: .*both 1 and 0 at 11/],
  ['.type q', /^3:1 error syntax/],
  ['1x 1', /^3:2 error syntax: .*"x"/],
  ['1~ 1', /^3:1 error syntax/],
  ['11 1\n1 1\n00 1', /^4:1 error arity: This row has 2 symbols, for 2 inputs and 1 output/],
  ['111 1', /^3:1 error arity/],
  ['.ilb a', /^3:1 error arity/],
  ['.ilb a\n11 1', /^3:1 error arity/],
  ['.ilb a\n a', /^4:2 error duplicate-name/],
  ['#.phase 01', /^3:1 error arity/],
  ['.ilb a a', /^3:8 error duplicate-name/],
  ['.p 3\n11 1', /^4:1 error syntax: .*cut short/],
  ['.p 3\n11 1\n.e', /^4:1 warning syntax/],
  ['.symbolic 0 1 ; a b c d ;', /^3:1 error unsupported: Multiple-valued/],
  ['.colour red', /^3:1 warning unsupported: ".colour"/],
])('%j is reported', (rest, pattern) => expectProblem(`.i 2\n.o 1\n${rest}`, pattern));

test.each([
  ['11 1', /^1:1 error syntax: A PLA starts with/],
  ['.mv 3 1 4 2', /^1:1 error unsupported/],
  ['.i 10001\n.o 1', /^1:1 error limit/],
  ['.i 1\n.o 1000000000', /^2:1 error limit/],
])('%j is reported', expectProblem);

test.each([
  ['11 1\n1- -', '00--'],
  ['.type f\n11 1\n1- -', '0001'],
  ['.type fr\n1- 1\n00 0\n01 -', '0-11'],
  ['.type dr\n0- 0\n-1 -', '0-1-'],
  ['.type fdr\n1- 1\n00 0\n11 -', '0-1-'],
  ['.type fdr\n1- 1\n-1 0\n11 -', '-01-'],
  ['#.phase 0\n11 1\n00 -', '-110'],
])("%j has the don't-cares of %s", (rest, vector) =>
  expect(functions(`.i 2\n.o 1\n${rest}`)).toEqual([`f(x1, x2) = ${vector}`]),
);
