import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { amountAt, applied, fixed, orBadValue, TIME } from '../../../server/src/core/quantity';
import { formatEdits } from '../../../server/src/notation/format';
import { printQuantity } from '../../../server/src/notation/print-directives';
import { readProgram } from '../../../server/src/notation/read';
import { applyEdits } from '../../../server/src/text/problem';
import { decay, expectFigure, figureOf } from '../../support/measures';
import { checked, meanings } from '../../support/notation';

const problemsOf = (text) => checked(text).problems();
const unmarked = (text) => text.replace(/[«»]/g, '');

test.each([
  ['0.25', 0.25],
  ['.5;', 0.5],
  ['0,01', 0.01],
  ['12,5 %', 0.125],
  ['2E-3  # note', 0.002],
  ['1.5 × 10^-3', 0.0015],
  ['1/400', 0.0025],
  ['1 - 0.2 * (1 + 2) - -0.1', 0.5],
  ['1e-5 * time', 0.0876],
  ['Exponential(0,00001)', decay(0.0876)],
  ['0.1 * exponential(1/1e5)', 0.1 * decay(0.0876)],
  ['weibull(2e4, 1.5, 760)', decay(0.4 ** 1.5)],
  ['repairable(0.01, 2e-5, 3e-5)', 0.01 * Math.exp(-0.438) + 0.4 * decay(0.438)],
  ['repairable(0.01, 0, 0)', 0.01],
  ['tested(1e-4, 720, 300)', decay(0.054)],
  ['tested(1e-4,720,300)', decay(0.054)],
  ['tested(1e-3, 0.3, 0, 0.9)', decay(3e-4)],
  ['exponential(1e-3, 24)', decay(0.024)],
  ['exponential(1e-4, time / 2)', decay(0.438)],
  ['1 - exponential(5e-3)', Math.exp(-43.8)],
  ['tested(1e-4, 730, 0)', decay(0.073)],
])('the value %s', (value, expected) => expectFigure(figureOf(`f = a\nprobability a = ${value}`), expected));

test('what is nearly certain keeps the digits of its opposite', () => {
  expectFigure(figureOf('f = !a\nprobability a = 0.999999999999'), 1e-12);
  expectFigure(figureOf('f = !a\nprobability a = exponential(0.01)'), Math.exp(-87.6));
});

test('a list of names may have runs, and go on after a comma', () =>
  expectFigure(figureOf('f = x1 x2 x3 "a b"\nprobability x1, …, x3,\n  "a b" = 0.5'), 1 / 16));

test.each([
  ['probability a = «5»', 'probability', /Did you mean 5%/],
  ['probability a = «-0.1»', 'probability', /this is -0.1/],
  ['probability a = «1e-3 * time»', 'probability', /8.76 at the time 8760/],
  ['probability a = «1/0»', 'probability', /divides by zero/],
  ['probability a = «1e-999»', 'probability', /out of range/],
  ['probability a = «exponential(-1)»', 'probability', /rate is -1/],
  ['probability a = «weibull(0, 1, 0)»', 'probability', /scale must be above 0/],
  ['probability a = «weibull(100, 1,5)»', 'probability', /decimals with a point/],
  ['probability a = «weibull(100,2,0,5)»', 'probability', /decimals with a point/],
  ['probability a = 1/«2*10^3»', 'ambiguous', /Add brackets/],
  ['probability a = «weibull(1e3, 2)»', 'arity', /takes 3 values \(scale, shape, start\)/],
  ['probability a = «exp»(1e-3)', 'probability', /The laws are exponential/],
  ['probability a «=»', 'probability', /Expected a number after/],
  ['probability a = «?»', 'probability', /still to be written/],
  ['probability a = 0.1\nprobability «a» = 0.1', 'duplicate-name', /already has a probability/],
  ['probability a = 0.1\nprobability «f» = 0.1', 'probability', /is a definition/],
  ['probability a = 0.1\nprobability «b1..b3» = 0.1', 'unknown-name', /variables b1, b2, b3/],
  ['probability «A» = 0.1', 'unknown-name', /Did you mean “a”/],
  ['probability a «b» = 0.1', 'syntax', /^Expected a comma or “=” in place of “b”.$/],
  ['mission time = 24 «h»', 'probability', /no unit/],
  ['mission time = «8,760»', 'ambiguous', /is 8760 or 8.760/],
  ['mission time = «time»', 'probability', /a number of 0 or more/],
  ['mission time = 1\nmission time = «2»', 'duplicate-name', /already given/],
  ['allow «redundant-term»', 'unsupported', /Only not-monotone/],
])('%j', (marked, code, message) => {
  const text = `f = a\n${unmarked(marked)}`;
  const found = problemsOf(text).map((one) => [
    applyEdits(text, [{ ...one, text: `«${text.slice(one.start, one.end)}»` }]),
    one.code,
    one.message,
  ]);
  expect(found).toEqual([[`f = a\n${marked}`, code, expect.stringMatching(message)]]);
});

test.each([
  'pump = 0.05',
  'P(pump) = 0.1',
  'pump = 1e-3',
  'Pr(pump) = 5%',
  'probability pump 0.1',
  'probability pump: 1%',
])('%s may be meant as a probability', (line) => {
  const text = `${line}\nf = pump`;
  const fixed = applyEdits(text, problemsOf(text)[0].fixes[0].edits);
  expect([fixed, problemsOf(fixed)]).toEqual([expect.stringMatching(/^probability pump = /), []]);
});

test.each([
  ['probability = a & b', ['a b: 0001']],
  ['probability x', ['probability x: 0001']],
  ['probability x\n\n=OR(a, b)', ['probability x: 0001', 'a b: 0111']],
  ['mission time', ['mission time: 0001']],
  ['allow not monotone', ['allow monotone: 0010']],
  ['allow a->b', ['a allow b: 11111101']],
])('%j is no directive', (text, expected) => expect(meanings(text)).toEqual(expected));

test('a gene that is a definition and a variable may have a probability, as may a gap in x1..xn', () => {
  expect(problemsOf('a(a, b) = a b\nprobability a, b = 0.5')).toEqual([]);
  expect(problemsOf('f = x1 | x3\nprobability x1..x3 = 0.5')).toEqual([]);
});

test('only the top is told of a missing value, and only once the function has some', () => {
  const text = 'top = g | c\ng = a b\nother = p | q\nprobability a = 0.1';
  expect(problemsOf(text)).toMatchObject([
    { start: 0, severity: 'information', message: 'No probability is given for b, c.' },
  ]);
});

describe('signs', () => {
  test.each([
    ['f(a, !b) = a !b', undefined],
    ['f(a, not b, ¬c) = a', undefined],
    ['f(!x1..x3) = !x1 !x3', undefined],
    ['f(a, !b) = 0010', undefined],
    [
      'f(a, !b) = a b',
      /sign of b, which is declared an inhibitor: it is true at 11, but false at 10, where only b has fallen/,
    ],
    ['f(a, !b) = !a !b', /sign of a, which is not declared an inhibitor/],
    ['f(a, !b) = a !b\ng = f', /“g” is not monotone/],
    ['f(a, !b) = a xor b\nAllow not-monotone;', undefined],
    ['allow not-monotone\nassert a <= b', /assertion fails/],
  ])('%j', (text, message) =>
    expect(problemsOf(text).map((one) => one.message)).toEqual(
      message ? [expect.stringMatching(message)] : [],
    ),
  );
});

test('the formatter tidies directives and signs', () => {
  const text =
    'f( a ,! b,not c )=a\nprobability  a ,b=weibull( 1e4 ,2, 0.5 )*0,5%  # why\nmission  time=5\nallow   not-monotone';
  expect(applyEdits(text, formatEdits(readProgram(text)))).toBe(
    'f(a, !b, not c) = a\nprobability a, b = weibull(1e4, 2, 0.5)*0,5%  # why\nmission time = 5\nallow not-monotone\n',
  );
});

test('a printed quantity reads back as the same number', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(TIME, ...[0.1, 3, -2, 1.5e-7, 1 / 3, 2e21].map(fixed)),
      fc.tuple(
        fc.constantFrom('add', 'sub', 'mul', 'div'),
        fc.array(tie('tree'), { minLength: 2, maxLength: 3 }),
      ),
      fc.tuple(fc.constant('neg'), fc.tuple(tie('tree'))),
      fc.tuple(fc.constant('exponential'), fc.tuple(tie('tree'), fc.oneof(fc.constant(TIME), tie('tree')))),
    ),
  }));
  const build = (node) => (Array.isArray(node) ? applied(node[0], node[1].map(build)) : node);
  fc.assert(
    fc.property(tree, (node) => {
      const amount = orBadValue(() => amountAt(build(node), 7));
      fc.pre(typeof amount === 'number');
      const [{ syntax }] = readProgram(
        `probability a = time * 0 + (${printQuantity(build(node))})`,
      ).statements;
      expect(amountAt(syntax.directive.quantity, 7)).toBe(amount + 0);
    }),
  );
});
