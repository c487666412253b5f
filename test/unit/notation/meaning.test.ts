import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProgram } from '../../../server/src/notation/read';
import { xs } from '../../support/brute-force';
import { formulas, meaningOf, meanings, vectorOfFormula } from '../../support/notation';

function check(text, expected) {
  expect(readProgram(text).problems).toEqual([]);
  expect(meanings(text).at(-1)).toBe(expected);
}

test.each([
  ...[
    '00011111',
    '0001 1111',
    '0b0001_1111',
    '(0,0,0,1,1,1,1,1)',
    '[0;0;0;1;1;1;1;1]',
    '“00011111”',
    "'0001 1111';",
  ],
  ...[
    '[[0 0 0 1]\n [1 1 1 1]]',
    '["0","0","0","1","1","1","1","1"]',
    '{false,FALSE,False,true,true,true,true,true}',
  ],
  ...[
    '0001 # low\n# high\n1111',
    '\n0\n0\n0\n1\n1\n1\n1\n1',
    '00\u200b011111',
    '0x1F',
    '0x1 0xf',
    'lut(0xEA)',
    'LUT(0b11101010)',
  ],
  ...[
    'x1 + x2x3',
    'x_1 ∨ x_{2}x_{3}',
    'x₁ | x₂x₃',
    '$x_1 \\lor \\left( x_2 \\, x_3 \\right)$',
    'x1 | [x2 x3]',
    'x1 |\n\n x2 x3',
  ],
  ...[
    '\\bar{x}_1 \\to x_2 x_3',
    'x\u03041 -> x2 x3',
    "(x1' (x2x3)')'",
    '!!x1 | x2(x3)',
    'x1 <-> x1 <-> x1 | x2 x3',
  ],
  ...[
    '[2; 2, 1, 1]',
    '([2; 2, 1, 1])',
    '[1; 1, 0, 0] | x2 x3',
    'AtLeast (2, x1, x1, …, x3)',
    'dual(dual(x1) (x2 | x3))',
  ],
  ...['minT{100, (0,1,1)}', 'minT\\{100, 011, 111\\}', 'maxF{010, 001}', 'x1 | minT{011}'],
  ...[
    '[2: 2, 1, 1]',
    '(2: 2, 1, 1)',
    '(2; 2, 1, 1)',
    '[10: 10, 5, 5]',
    '[0.8; 0.8, 0.7, 0.1]',
    '[1; 1, 0.5, 0.50]',
  ],
  ...[
    'Or(x1, And(x2, x3))',
    'Or[x1, And[x2, Not[Not[x3]]]]',
    '=OR(x1; AND(x2; x3; TRUE()))',
    'any(x1, all(x2..x3))',
  ],
  ...[
    'NAND(NOT(x1), NAND(x2, x3))',
    'Not(Nor(x1, x2 x3))',
    'Implies(~x1, x2 & x3)',
    'ITE(x1, 1, x2 x3)',
    'Xor(x1, !x1 x2 x3)',
  ],
  ...[
    'Majority[x1, x1, x2, x3, True]',
    'x1 | Equivalent(x2, x3, 1)',
    'Xnor(x1 | x2 x3, 1)',
    'IF(!(x1 | 0), x2 x3, 1)',
  ],
  ...[
    'x1 ∪ x2 ∩ x3',
    'x1 + x2∙x3.',
    '\\( x1 \\cup x2 \\times x3 \\)',
    '(0,0,0,1,1,1,1,1).',
    '0001\n11\n1 1 # last',
  ],
])('%j is x1 ∨ x2 x3', (body) => check(`f = ${body}\n`, 'x1 x2 x3: 00011111'));

test.each([
  ['f = 1', ': 1'],
  ['f(x, y) = 0', 'x y: 0000'],
  ['f = [0; 1]', 'x1: 01'],
  ['f = [1; 1,]', 'x1: 01'],
  ['f(x) = lut(0x2)', 'x: 01'],
  ['f = minT{10}', 'x1 x2: 0011'],
  ['f = minT{}', ': 0'],
  ['f(a, b) = Σm(1, 3)', 'a b: 0101'],
  ['f(a, b) = ∑m()', 'a b: 0000'],
  ['f = x0 | x2', 'x0 x1 x2: 01011111'],
  ['f = a10 | a2 A9 _z', '_z a2 A9 a10: 0101010101010111'],
  ['f(x2..x0) = x2', 'x2 x1 x0: 00001111'],
  ['f(e09..e10) = e10', 'e09 e10: 0101'],
  ["f(x, y, z) = !xyz'", 'x y z: 00100000'],
  ["f(x, y, z) = !x(y | z)'", 'x y z: 10000000'],
  ['f(a, b) = āb', 'a b: 0100'],
  ['f(Tōkyō, é) = Tōkyō e\u0301', 'Tōkyō é: 0001'],
  ['f(a, b, c) = a v\n  bc', 'a b c: 00011111'],
  ['f(u, v) = u v u', 'u v: 0001'],
  ['f(dual, b) = dual (b)', 'dual b: 0001'],
  ['f("10", "11") = "10" "11"', '10 11: 0001'],
  ['f("a\\"b", "or") = "a\\"b" or "or"', 'a"b or: 0111'],
  ['f = __proto__ | constructor', '__proto__ constructor: 0111'],
  ['g(z, a) = 0011\nf = dual(g)', 'z a: 0011'],
  ['g(p, q) = p !q\nf(a, b) = dual(g(a, b))', 'a b: 1011'],
  ['g(p, q) = dual(p | q)\nf(a, b, c) = g(a | b, c)', 'a b c: 00010101'],
  ['g1 = a\ng2 = b\nf = g1g2 | atleast(2, g1..g2)', 'a b: 0001'],
  ['g = x1 | x3\nf(x3, x1) = g x1', 'x3 x1: 0101'],
  ['g = a | b\nf(g, c) = g c', 'g c: 0001'],
  ['f = irq[0] | irq[1] & en', 'en irq[0] irq[1]: 00110111'],
  ['f(x[1]..x[0], m[2][10]) = x[ 1 ]m[2][10]', 'x[1] x[0] m[2][10]: 00000101'],
  ['f = a or[1]', 'a: 11'],
  ['assign y[0] = a & b;', 'a b: 0001'],
  ['assign\ny = a', 'a: 01'],
  ['\\[ f = a \\vee b. \\]', 'a b: 0111'],
  ['f = a.\ng = b', 'b: 01'],
  ['f = a\nOr(b)', 'a b: 0111'],
  ['f = a\n\nAnd(b, c)', 'b c: 0001'],
  ['f(a, b) = \\sum m(1, 3)', 'a b: 0101'],
  ['f(a, b) = Σ(3)', 'a b: 0001'],
  ['f(a, b) = ΠM(0)', 'a b: 0111'],
  ['f(a, b) = \\prod_M (0, 1)', 'a b: 0011'],
  ['f = maj(a, b, c, d)', 'a b c d: 0000000100010111'],
  ['g = maj(p, q)\nmaj(a, b) = a | b\nf = g', 'p q: 0111'],
  ['Σ(p, q) = p | q\nf(a) = Σ(0, a)', 'a: 01'],
  ['f(maj, a, b) = maj(a | b)', 'maj a b: 00000111'],
])('%j is %s', check);

test('bare lines are one function each, unless they are a column', () => {
  expect(meanings('00\n01\n\n0\n1\n11\n\n1\n\nf = 0\n1\n\nx')).toEqual([
    'x1: 00',
    'x1: 01',
    'x1: 01',
    'x1: 11',
    ': 1',
    'x1: 01',
    'x: 01',
  ]);
});

test('a random formula means what its operators say, in any spelling', () => {
  fc.assert(
    fc.property(formulas(), (formula) =>
      check(`f(a, b, c, d) = ${formula.text}`, `a b c d: ${vectorOfFormula(formula)}`),
    ),
  );
});

test.each([
  ['operators in a row', `f = ${Array(50_000).fill('x').join(' -> ')}`, 'x: 11'],
  ['conditions within conditions', `f = ${'ITE('.repeat(100)}x${', y, 0)'.repeat(100)}`, 'x y: 0001'],
  ['spaces in a row', `f = x${' '.repeat(2e7)}y`, 'x y: 0001'],
  ['negations in a row', `f = ${'!'.repeat(50_001)}x`, 'x: 10'],
  [
    '12,000 brackets around every operator',
    `f = ${'x <-> x -> x | x ⊕ x & !atleast(1, '.repeat(12_000)}x${')'.repeat(12_000)}`,
    'x: 01',
  ],
  [
    'a chain of definitions',
    xs(20_000)
      .map((name, at) => `g_${name} = ${at < 19_999 ? `g_x${at + 2}` : 'y'}`)
      .join('\n') + '\nf = g_x1',
    'y: 01',
  ],
])('%s do not overflow the stack', (_, text, expected) => {
  const { statements, problems } = readProgram(text);
  expect(problems).toEqual([]);
  expect(meaningOf(statements.at(-1).value)).toBe(expected);
});
