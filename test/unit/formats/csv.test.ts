import { expect, test } from 'vitest';
import { xs } from '../../support/brute-force';
import { readerOf } from '../../support/readings';

const { functions, described, expectProblem } = readerOf('csv');

const ROWS = ['1,1,0', '0,0,0', '1,0,1', '0,1,0'];
const table = (header, rows = ROWS) => [header, ...rows].join('\n');
const CLEAN = table('a,b,f');
const spelled = (one, zero, text = CLEAN) => text.replace(/[01]/g, (bit) => (bit === '1' ? one : zero));

test.each([
  CLEAN,
  CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r'),
  CLEAN.replaceAll(',', ' , ').replaceAll('\n', '\r\n\r\n'),
  CLEAN.replace(/\w/g, '"$&"'),
  CLEAN.replace(/^|$/gm, ','),
  `${CLEAN}\n1,0,1`,
  `${CLEAN}\n${CLEAN}`,
  `"Runs 1, 2 and 3",,\nMay, 2024\n\n${CLEAN}\n,,\n`,
  `sep=;\nResults, final;;\n${spelled('TRUE', 'FALSE').replaceAll(',', ';')}`,
  spelled('WAHR', 'Falsch'),
  spelled('T', 'F'),
  spelled('1E+00', '０'),
  spelled('1,00', '0,0', CLEAN.replaceAll(',', ';')),
])('%j', (text) => expect(functions(text)).toEqual(['f(a, b) = 0010']));

test.each([
  [ROWS.join('\n'), '(x1, x2) = 0010'],
  [table('Results,,'), '(x1, x2) = 0010'],
  [table('s,t,f'), 'f(s, t) = 0010'],
  [table('"pump,\nmain",e\u0301,"a ""b"""'), 'a "b"(pump, main, é) = 0010'],
  [table("'=1+1,'true,'s"), "'s(=1+1, true) = 0010"],
  ['f\n1\n', 'f() = 1'],
])('%j is %s', (text, expected) => expect(functions(text)).toEqual([expected]));

test.each([
  [',a,b,f', (row, at) => `${at},${row}`, /^1:1 warning ambiguous: Column 1 holds row numbers/],
  ['No.,a,b,f', (row, at) => `${at + 1},${row}`, /^1:1 warning ambiguous: Column 1 holds row numbers/],
  [
    'a,b,f,note',
    (row, at) => (at ? row : `${row},seen`),
    /^1:1 warning ambiguous: Column 4 holds no truth values/,
  ],
  ['in,in,out\na,b,f', (row) => row, /^2:1 warning ambiguous: The names are taken from this row/],
])('under %j the table is found, with a warning', (header, rowOf, pattern) => {
  const text = table(header, ROWS.map(rowOf));
  expectProblem(text, pattern);
  expect(described(text)).toEqual(['f(a, b) = 0010']);
});

test.each([
  [table('a,b,f', ROWS.slice(0, 3)), /^4:1 error vector-length: The row for 01 is missing\./],
  [`${CLEAN}\n1,0,0`, /^6:1 error syntax: This row gives 0 at 10, and an earlier one 1/],
  [CLEAN.replace('1,1,0', '1,2,0'), /^2:1 error syntax: Column 2 of this row is "2"/],
  [CLEAN.replace('1,0,1', '1,0'), /^4:1 error syntax: Column 3 of this row is empty/],
  [CLEAN.replace('1,0,1', '1,0,x'), /^4:1 error unsupported: .*don't-care/],
  [CLEAN.replace('1,0,1', '1,0,1,1'), /^4:1 error arity: Column 4 has a value in this row, but no name/],
  [CLEAN.replace('1,0,1', '"1,0,1'), /^4:1 error syntax: .*not closed/],
  [table('a,b,f', ['x,x,0', ...ROWS]), /^2:1 error unsupported: .*don't-care/],
  ['a,f\n?!,0\n0,0\n1,1', /^2:1 error syntax: Column 1 of this row is "\?!"/],
  ['1\n0\n0\n1', /^1:1 error arity: .*lone column/],
  [table('a,a,f'), /^1:1 error duplicate-name/],
  ['name,age\nAnn,31', /^2:1 error syntax: No row of values/],
  [table(xs(26).join(), [xs(26).fill('0').join()]), /^1:1 error limit: .*24 variables/],
])('%j is reported', expectProblem);
