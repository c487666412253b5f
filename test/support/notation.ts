// What a text in the notation means, and random formulas whose meaning is known without the product.
import fc from 'fast-check';
import { Budget } from '../../server/src/core/budget';
import { decide } from '../../server/src/document/decide';
import { Revision } from '../../server/src/document/revision';
import { SPELLINGS } from '../../server/src/notation/operators';
import { readProgram } from '../../server/src/notation/read';
import { vectorFrom } from './brute-force';
import { vectorOfDefinition } from './readings';

export const meaningOf = (definition) =>
  `${definition.variables.join(' ')}: ${vectorOfDefinition(definition)}`;

/** "x y: 0001" for each definition, or undefined for one without a value. */
export const meanings = (text) =>
  readProgram(text)
    .statements.filter(({ syntax }) => syntax.kind === 'definition')
    .map(({ value }) => value && meaningOf(value));

export function checked(text, previous = undefined) {
  const revision = new Revision(text, previous);
  for (const statement of revision.unsettled())
    revision.memoOf(statement).settle(decide(statement, Budget.untilStopped()));
  return revision;
}

const NAMES = ['a', 'b', 'c', 'd'];
const CONNECTIVES = {
  and: (p, q) => p && q,
  xor: (p, q) => p !== q,
  or: (p, q) => p || q,
  implies: (p, q) => !p || q,
  equivalent: (p, q) => p === q,
};
const TIGHTNESS = { equivalent: 0, implies: 1, or: 2, xor: 3, and: 4, atom: 5 };
const GAPS = fc.constantFrom(' ', ' ', '  ', '\u00a0', '\n', ' # note\n  ', '\r\n\r\n');
const atom = (text, value) => ({ text, value, tightness: TIGHTNESS.atom });
const within = (formula, tightness) => (formula.tightness < tightness ? `(${formula.text})` : formula.text);

/** `{ text, value(point) }` over a, b, c, d, in all spellings and with no more brackets than precedence needs. */
export const formulas = ({ monotone = false } = {}) =>
  fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      tie('leaf'),
      { arbitrary: tie('binary'), weight: 6 },
      tie('atleast'),
      tie('dual'),
      ...(monotone ? [] : [tie('not')]),
    ),
    leaf: fc.oneof(
      { arbitrary: fc.nat(3).map((at) => atom(NAMES[at], (point) => point[at])), weight: 12 },
      fc.constantFrom(
        atom('(0)', () => false),
        atom('(TRUE)', () => true),
      ),
    ),
    binary: fc
      .constantFrom(...(monotone ? ['and', 'or'] : Object.keys(CONNECTIVES)))
      .chain((operator) =>
        fc.tuple(
          fc.constant(operator),
          fc.constantFrom(...SPELLINGS[operator]),
          GAPS,
          tie('formula'),
          tie('formula'),
        ),
      )
      .map(([operator, sign, gap, left, right]) => ({
        text: `${within(left, TIGHTNESS[operator] + Number(operator === 'implies'))}${gap}${sign} ${within(right, TIGHTNESS[operator])}`,
        value: (point) => CONNECTIVES[operator](left.value(point), right.value(point)),
        tightness: TIGHTNESS[operator],
      })),
    not: fc
      .tuple(fc.constantFrom(...SPELLINGS.not, ...SPELLINGS.prime), tie('formula'))
      .map(([sign, operand]) => {
        const text = within(operand, TIGHTNESS.atom);
        return atom(
          SPELLINGS.prime.includes(sign) ? text + sign : `${sign} ${text}`,
          (point) => !operand.value(point),
        );
      }),
    atleast: fc
      .tuple(fc.nat(4), fc.array(tie('formula'), { minLength: 1, maxLength: 4 }))
      .map(([k, operands]) =>
        atom(
          `atleast(${k},${operands.map(({ text }) => text)})`,
          (point) => operands.filter(({ value }) => value(point)).length >= k,
        ),
      ),
    dual: tie('formula').map(({ text, value }) =>
      atom(`dual( ${text})`, (point) => !value(point.map((bit) => !bit))),
    ),
  })).formula;

export const vectorOfFormula = ({ value }) => vectorFrom(4, (...point) => value(point.map(Boolean)));
