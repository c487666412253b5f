import { expect, test } from 'vitest';
import { Budget } from '../../../server/src/core/budget';
import { readingAsNotation } from '../../../server/src/document/as-notation';
import { readSource } from '../../../server/src/document/source';
import { decay, expectFigure, figureOf } from '../../support/measures';
import { readerOf } from '../../support/readings';

const { functions, expectProblem } = readerOf('galileo');
const EVENTS = '\n"a" prob=0.1; b lambda = 1e-5 dorm=0.3 cov=1;\n"c" prob=.5;';

test('gates, with comments and with names in quotes or not', () =>
  expect(
    functions(
      `toplevel T; // top\n"T" OR "V" /* a; */ "W";\nV 2of3 a b c;\n"W" vot1\n  "X";\nX and a b;${EVENTS}`,
    ),
  ).toEqual(['T(a, b, c) = 00010111', 'V(a, b, c) = 00010111', 'W(a, b) = 0001', 'X(a, b) = 0001']));

test('the toplevel is the function, even if it is a part of another or an event', () => {
  const gates = `\nall or both c;\nboth and a b;${EVENTS}`;
  expectFigure(figureOf(`toplevel both;${gates}`, 'galileo'), 0.1 * decay(0.0876));
  expectFigure(figureOf(`toplevel both;${gates}`, 'galileo', { name: 'all', missionTime: 0 }), 0.5);
  expectFigure(figureOf(`toplevel a;${gates}`, 'galileo'), 0.1);
});

test('an import keeps the toplevel as the one function that no other uses', () => {
  const text = readingAsNotation(
    readSource(`toplevel both;\nall or both c;\nboth and a b;${EVENTS}`),
    'ascii',
    Budget.untilStopped(),
  );
  expect(text).toContain('\n# all = both | c\n');
  expectFigure(figureOf(text), 0.1 * decay(0.0876));
});

test('its content tells the format', () =>
  expect(readSource(`toplevel "T 1";\n"T 1" or a b;${EVENTS}`).format).toBe('galileo'));

test.each([
  ['T pand a b;', /^2:3 error unsupported: pand is a dynamic gate/],
  ['T pdep=0.3 a b;', /^2:3 error unsupported: pdep is a dynamic gate/],
  ['T nor a b;', /none of the gates/],
  ['T 2of3 a b;', /does not fit the number of its inputs/],
  ['T or a b\nU or a b;', /^3:3 error syntax: or starts another gate/],
  ['param x; T or a b;', /Parameters are not read/],
  ['T or a T;', /depends on itself: T → T/],
  ['T or a d;', /^2:8 warning unknown-name: "d" is not defined/],
  ['T or a; T or b;', /already defined/],
  ['T or a "b;', /a quote missing/],
  ['U or a b;', /toplevel T is not defined/],
  ['T prob=0.1 repl=2;', /Replicated events/],
])('%s', (line, problem) => expectProblem(`toplevel T;\n${line}\n;${EVENTS}`, problem));

test('a file that is cut short says so', () => expectProblem('toplevel T;\nT or a', /cut short/));

test.each([
  ['lambda=1e-3 repair=0.1', /^«0.1» .*"repair" is not read/],
  ['lambda=1e-3 prob=0.1', /just one of lambda and prob/],
  ['lambda=x', /"x" is no number/],
  ['prob=2', /this is 2/],
])('%s stops only the probability', (attributes, message) => {
  const text = `toplevel T;\nT or e;\ne ${attributes};`;
  expect(functions(text)).toEqual(['T(e) = 01']);
  expect(figureOf(text, 'galileo')).toMatch(message);
});
