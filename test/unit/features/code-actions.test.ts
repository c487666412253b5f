import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeActions, resolveAction } from '../../../server/src/features/code-actions';
import { isMonotone, serials } from '../../support/brute-force';
import { open } from '../../support/features';
import { formulas, meanings, vectorOfFormula } from '../../support/notation';

/** The text after each action whose title matches. */
async function results(input, title, settings = {}) {
  const { context, cursor, edited } = open(input, settings);
  const actions = codeActions(context, cursor).filter((action) => title.test(action.title));
  return Promise.all(actions.map(async (action) => edited((await resolveAction(context, action)).edit)));
}

test.each([
  ['f = $01111 1000', /Read the vector/, ['f = 0001 1111', 'f = 0000 0111', 'f = lut(0xF8)']],
  ['f = $00100', /monotone function/, ['f = 0101', 'f = 0000']],
  ['f = $0a !b | c', /monotone function/, ['f(a, b, c) = a ∨ c', 'f(a, b, c) = c']],
  ['f(pump, valve) = pump | $0valv', /Change/, ['f(pump, valve) = pump | valve']],
  ['f = a b | $0a b c | c', /Drop/, ['f = a b | c']],
  ['f = $0a b c | a b', /Drop/, ['f(a, b, c) = a b']],
  ['f = a | # why\n  $0a b | b', /Drop/, ['f = a  # why\n   | b']],
  ['$0f = b | a', /Declare/, ['f(a, b) = b | a']],
  [
    '$0f = a | b c',
    /Rewrite/,
    [
      'f(a, b, c) = 0001 1111',
      'f = a ∨ b c',
      'f = (a ∨ b)(a ∨ c)',
      'f(a, b, c) = minT{011, 100}',
      'f = a ∨ b c',
      'f = (a ∨ b)(a ∨ c)',
    ],
  ],
  ['$0f = x1 | # one\r\n  x2 # two\r\n', /vector/, ['f = 0111\r\n# one # two\r\n']],
  ['$0f = x1\n0011', /vector/, ['f = 01\n\n0011']],
  ['f = a\n\n$0b | c', /vector/, ['f = a\n\nf2(b, c) = 0111']],
  ['$0f(a, b, c) = Σm(3, 6) + d(2, 4, 7)', /shortest/, ['f(a, b, c) = b', 'f(a, b, c) = b']],
  ['$0f = s a | !s b | a b', /shortest/, ['f = a s ∨ b ¬s', 'f = (a ∨ ¬s)(b ∨ s)']],
  ['$0f(a, b) = Σm(3) + d(1, 2)', /vector|fits/, ['f(a, b) = 0--1', 'f(a, b) = a b', 'f(a, b) = a ∨ b']],
  ['f = 0--1\ng = !$0f | c', /Use/, ['f = 0--1\ng = !least(f) | c', 'f = 0--1\ng = !greatest(f) | c']],
  ['f = 0--1\ng = $0f(b, a)', /least/, ['f = 0--1\ng = least(f(b, a))']],
  ['f(a, d) = Σm(2) + $0d(1)', /Read as/, ['f(a, d) = Σm(2) + Σd(1)', 'f(a, d) = Σm(2) + d & (1)']],
  ['a = c\n$0f(a, b) = 0001', /IDNF/, ['a = c\nf(a, b) = a b']],
])('%j, %s', async (input, title, expected) => expect(await results(input, title)).toEqual(expected));

test('a rewrite follows the notation setting', async () => {
  expect(await results('$0f = 0001', /IDNF/, { notation: 'ascii' })).toEqual(['f = x1 & x2']);
});

test('only the kinds that are asked for are offered', () => {
  const { context, cursor } = open('$0f = !a');
  expect(new Set(codeActions(context, cursor, ['refactor']).map(({ kind }) => kind))).toEqual(
    new Set(['refactor', 'refactor.rewrite']),
  );
});

test('an action from before an edit is refused', async () => {
  const { context, cursor } = open('$0f = a');
  await expect(resolveAction({ ...context, version: 2 }, codeActions(context, cursor)[0])).rejects.toThrow(
    /has changed/,
  );
});

test('each refactoring keeps the meaning of every function, and every comment', () =>
  fc.assert(
    fc.asyncProperty(
      formulas({ monotone: true }),
      fc.constantFrom('g = ', 'g(d, c, b, a) = ', ''),
      async ({ text }, header) => {
        const input = `0001\n\n$0${header}${text}\n0111\nf = g | e`;
        const before = input.replace('$0', '');
        const after = await results(input, /Rewrite|Declare/);
        expect(after.length).toBeGreaterThanOrEqual(meanings(before).length === 4 ? 3 : 0);
        for (const result of after) {
          expect([meanings(result), result.split('# note').length]).toEqual([
            meanings(before),
            before.split('# note').length,
          ]);
        }
      },
    ),
  ));

test('the fixes for a formula that is not monotone give the nearest monotone functions', () =>
  fc.assert(
    fc.asyncProperty(formulas(), async (formula) => {
      const vector = vectorOfFormula(formula);
      fc.pre(!isMonotone(vector));
      const all = serials(4);
      const above = all.map((p) => Number(all.some((q) => (q & p) === q && vector[q] === '1'))).join('');
      const below = all.map((p) => Number(all.every((q) => (q & p) !== p || vector[q] === '1'))).join('');
      const fixed = await results(`$0f(a, b, c, d) = ${formula.text}`, /monotone function/);
      expect(fixed.flatMap(meanings)).toEqual([`a b c d: ${above}`, `a b c d: ${below}`]);
    }),
  ));
