import { expect, test } from 'vitest';
import { vectorFrom } from '../../support/brute-force';
import { readerOf } from '../../support/readings';

const { functions, expectProblem } = readerOf('dimacs');
const VECTOR = vectorFrom(3, (a, _, c) => (a || !c) && !a);

test.each([
  'p cnf 3 2\n1 -3 0\n-1 0\n',
  'c 3 variables\r\np  cnf 3  2 \r\n 1\r\nc between\r\n-3 0 -1',
  'p cnf 3 2\n1 -3 0\n-1 0\n%\n0\n',
  'c 1 2 0\nc 2 3 0\nc 3 1 0\np cnf 3 2\n1 -3 0\n-1 0\n',
])('%j', (text) => expect(functions(text)).toEqual([`(x1, x2, x3) = ${VECTOR}`]));

test('comments name the variables', () => {
  const text = 'c 2 main valve\nc var 1 pump\nc 3$ aux\np cnf 3 2\n1 -3 0\n-1 0\n';
  expect(functions(text)).toEqual([`(pump, main valve, aux) = ${VECTOR}`]);
});

test('no clause is true, and an empty one false', () => {
  expect(['p cnf 1 0', 'p cnf 1 1\n0'].flatMap(functions)).toEqual(['(x1) = 11', '(x1) = 00']);
});

test.each([
  ['c only\n1 2 0', /^2:1 error syntax: .*p cnf VARIABLES CLAUSES/],
  ['p cnf 2 1\n1 -3 0', /^2:3 error arity: .*2 variables/],
  ['p cnf 2 1\n1 two 0', /^2:3 error syntax: "two"/],
  ['p cnf 2 3\n1 0\n2 0', /^3:1 error syntax: .*cut short/],
  ['p cnf 2 1\n1 0\n2 0', /^1:1 warning syntax: .*All are read/],
  ['p wcnf 2 1 9\n3 1 0', /^1:1 error unsupported: .*wcnf/],
  ['p cnf 2 1\ne 1 0\n1 2 0', /^2:1 error unsupported: Quantifiers/],
  ['p cnf 2 1\nx1 2 0', /^2:1 error unsupported: XOR/],
  ['p cnf 1000000000 0', /^1:1 error limit/],
])('%j is reported', expectProblem);
