import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printName, printVariables } from '../../../server/src/notation/names';
import { printDefinitions } from '../../../server/src/notation/print';
import { readProgram } from '../../../server/src/notation/read';
import { formulas, meanings } from '../../support/notation';

const reprinted = (text, notation = 'ascii') =>
  printDefinitions(
    readProgram(text).statements.map(({ value }) => ({ definition: value })),
    notation,
  );

test('printing and parsing keep the meaning', () => {
  fc.assert(
    fc.property(formulas(), formulas(), fc.constantFrom('ascii', 'unicode'), (first, second, notation) => {
      const text = `g(d, c, b, a) = ${first.text}\nh = ${second.text}\nf = g(a, h, c, !d) | h`;
      expect(meanings(reprinted(text, notation))).toEqual(meanings(text));
    }),
  );
});

test.each(['f = [2; 1, 2] | x4', 'f(b, a) = 0011', 'f = lut(0x8) & x3', 'f(a) = [1; 2,]', '0111'])(
  '%s keeps its meaning',
  (text) => {
    expect(meanings(reprinted(text))).toEqual(meanings(text));
  },
);

test('variables are declared only where they must be', () => {
  expect(reprinted('f(a, b) = a b\ng(b, a) = a | b\nh(f) = f')).toBe(
    'f = a & b\ng(b, a) = a | b\nh(f) = f\n',
  );
});

test('any name is read back as itself', () => {
  const tricky = fc.constantFrom(
    'x_1',
    'x1y2',
    'ā',
    'v',
    'OR',
    'nand',
    'minT',
    '10',
    'a\u200bb',
    'Σm',
    '\\',
    'x₁',
    'x[0]',
    'x_1[0]',
    'or[1]',
    'x[ 1 ]',
  );
  const names = fc
    .oneof(tricky, fc.string({ unit: 'grapheme', minLength: 1 }))
    .map((name) => name.normalize('NFC'));
  fc.assert(
    fc.property(names, (name) => {
      expect(meanings(`"the f" = zz9 & ${printName(name)} & zz9`)[0]).toContain(name);
    }),
  );
});

test('runs of four names or more are shortened', () => {
  expect(printVariables(['x1', 'x2', 'x3', 'y', 'e9', 'e10', 'e11', 'e12', 'a b'])).toBe(
    'x1, x2, x3, y, e9..e12, "a b"',
  );
});
