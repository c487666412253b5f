import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serials, xs } from '../../support/brute-force';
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
  table('a,b,f(a,b)'),
  table(
    'a,,b,f',
    ROWS.map((row) => row.replace(',', ',,')),
  ),
  table('a,b,f', ['0,X,0', '1,0,1', '-,1,0']),
  CLEAN.replaceAll(',', '   '),
  table('a b f(a, b)').replace(/(?<=\d),/g, ' '),
  `# Truth table\n\na b | f\n~~~~~~~\n0 x | 0 # off\n1 0 | 1\n1 1 | 0`,
  `# Results\nSome "prose | here.\n\n| a | **b** | \`f\` |\n|:-:|---|-|\n${ROWS.map((row) => `| ${row.replaceAll(',', ' | ')} |`).join('\n')}\n\nMore prose.`,
  `+---+---+---+\n${CLEAN.replaceAll(',', ' | ').replace(/^|$/gm, '|')}\n+---+---+---+`,
  'ab f\n11 0\n00 0\n10 1\n01 0',
  'a b f\n11 0\n0- 0\n10 1',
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
  [table('Input A   Input B   A and B').replace(/,/g, '   '), 'A and B(Input A, Input B) = 0010'],
  [
    table(
      '"n[1..0]",,"|","y"',
      ROWS.map((row) => row.replace(/,(.)$/, ',"|",$1')),
    ),
    'y(n[1], n[0]) = 0010',
  ],
  [table('10,11,f'), 'f(10, 11) = 0010'],
  [table('a[1:0],x1,"f(a,b)"'), 'f(a,b)(a[1:0], x1) = 0010'],
  ['00 0\n01 0\n10 1\n11 0', '(x1, x2) = 0010'],
])('%j is %s', (text, expected) => expect(functions(text)).toEqual([expected]));

test.each([
  [',a,b,f', (row, at) => `${at},${row}`, /^1:1 warning ambiguous: Column 1 holds row numbers/],
  [
    '   a  b  f',
    (row, at) => `${at}  ${row.replaceAll(',', '  ')}`,
    /^1:4 warning ambiguous: Column 1 holds row numbers/,
  ],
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
  [CLEAN.replace('1,0,1', '1,0,1,1'), /^4:1 error arity: Column 4 has a value in this row, but no name/],
  [CLEAN.replace('1,0,1', '"1,0,1'), /^4:1 error syntax: .*not closed/],
  [table('a,b,f', ['x,x,0', ...ROWS]), /^5:1 error syntax: This row gives 1 at 10/],
  ['a,b,f\n0,0,0\n1,1,1', /^3:1 error vector-length: The row for 01 is missing/],
  ['a,b,c,f\n0,0,1,1\n0,1,0,1\n1,0,0,1\n1,1,1,1', /^5:1 error vector-length: The row for 000 is missing/],
  ['a,b,c,f\n0,0,1,0\n0,1,0,1\n1,0,0,1\n1,1,1,1', /^1:1 warning ambiguous: .*2 inputs.*If "c" is an input/],
  ['n[1..0] | y\n00 | 0\n7 | 1', /^3:1 error syntax: "7" does not fit/],
  ['a,f\n?!,0\n0,0\n1,1', /^2:1 error syntax: Column 1 of this row is "\?!"/],
  ['1\n0\n0\n1', /^1:1 error arity: .*lone column/],
  [table('a,a,f'), /^1:1 error duplicate-name/],
  ['name,age\nAnn,31', /^2:1 error syntax: No row of values/],
  [table(xs(26).join(), [xs(26).fill('0').join()]), /^1:1 error limit: .*24 variables/],
])('%j is reported', expectProblem);

const HALF_ADDER = ['s(a, b) = 0110', 'c(a, b) = 0001'];

test.each([
  'a,b,,s,c\n0,0,,0,0\n0,1,,1,0\n1,0,,1,0\n1,1,,0,1',
  'a b | s c\n0 0 | 0 0\n0 1 | 1 0\n1 0 | 1 0\n1 1 | 0 1',
])('%j has a function for each output', (text) => expect(functions(text)).toEqual(HALF_ADDER));

test('where nothing marks the outputs, the rows do, and a note says how it is read', () => {
  const text = 'a,b,s,c\n0,0,0,0\n0,1,1,0\n1,0,1,0\n1,1,0,1';
  expectProblem(text, /^1:1 information ambiguous: This is read as 2 inputs and 2 outputs/);
  expect(described(text)).toEqual(HALF_ADDER);
});

test('a bus is a name for each bit, in binary or in hex', () => {
  expect(functions('n[1..0] e | y[1..0]\n-- 0 | 0\n0- 1 | 01\n2 1 | 2\n3 1 | 11')).toEqual([
    'y[1](n[1], n[0], e) = 00000101',
    'y[0](n[1], n[0], e) = 01010001',
  ]);
});

test("a don't-care as a value makes its function partial, unless another row gives that point", () => {
  expect(functions('a | f g\n0 | 0 -\n1 | 1 0')).toEqual(['f(a) = 01', 'g(a) = -0']);
  expect(functions('a,b,f\n0,0,X\n0,1,?\n1,0,x\n1,1,1')).toEqual(['f(a, b) = ---1']);
  expect(functions('a,b,f\n-,-,-\n1,-,1')).toEqual(['f(a, b) = --11']);
});

test("rows with don't-care inputs stand for the points that they match", () => {
  const cubes = fc.array(fc.stringMatching(/^[01-]{7}$/), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(cubes, (some) => {
      const points = serials(7).map((serial) => serial.toString(2).padStart(7, '0'));
      const isOn = (point) => some.some((cube) => new RegExp(cube.replaceAll('-', '.')).test(point));
      const rows = [
        ...some.map((cube) => `${cube}1`),
        ...points.filter((point) => !isOn(point)).map((point) => `${point}0`),
      ];
      const text = table(
        `${xs(7)},f`,
        rows.map((row) => [...row].join()),
      );
      expect(functions(text)).toEqual([
        `f(${xs(7).join(', ')}) = ${points.map((point) => Number(isOn(point))).join('')}`,
      ]);
    }),
  );
});
