import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../../server/src/core/budget';
import { tableOver } from '../../../server/src/core/formula';
import { tableFromVector } from '../../../server/src/core/truth-table';
import { readingAsNotation } from '../../../server/src/document/as-notation';
import { readForConversion, writeFunction, writeReading } from '../../../server/src/document/conversion';
import { loadSnapshot } from '../../../server/src/document/snapshot';
import { readSource } from '../../../server/src/document/source';
import { allVectors, isMonotone, xs } from '../../support/brute-force';
import { describeDefinition, readerOf, vectorOfDefinition } from '../../support/readings';

const definitionOf = (variables, vector, name = 'f') => ({
  name,
  variables,
  body: tableOver(tableFromVector(vector), variables),
});
const textOf = (definition, format) =>
  [...writeFunction(definition, format, 'ascii', Budget.untilStopped()).lines].join('\n');
const written = (text, format) => textOf(loadSnapshot({ text }), format);
const imported = (text, format) =>
  readingAsNotation(readForConversion(text, format), 'ascii', Budget.untilStopped());

function readBack(definition, format) {
  const { definitions, problems } = readSource(
    textOf(definition, format),
    format === 'latex' ? 'mbf' : format,
  );
  expect(problems).toEqual([]);
  return definitions[0].definition;
}

test.each(['mbf', 'pla', 'dimacs', 'csv', 'latex'])(
  'every function of up to 3 variables survives %s',
  (format) => {
    for (const n of [0, 1, 2, 3]) {
      for (const vector of allVectors(n)) {
        const back = readBack(definitionOf(xs(n), vector), format);
        expect([back.variables, vectorOfDefinition(back)]).toEqual([xs(n), vector]);
      }
    }
  },
);

test.each(['mbf', 'dimacs', 'csv'])('any names survive %s', (format) => {
  const piece = fc.constantFrom(...'ab01,;|"\'\\#=+-@é𝑥', 'a b', 'true', 'or', 't', 'f', 'T', 'F', '1 0');
  const name = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(fc.uniqueArray(name, { minLength: 2, maxLength: 2 }), (names) => {
      const back = readBack(definitionOf(names, '0010'), format);
      expect([back.variables, vectorOfDefinition(back)]).toEqual([names, '0010']);
    }),
    { examples: [[['1 0', 'a']], [['T', 'F']], [['0', "'1"]]] },
  );
});

describe('a hypergraph', () => {
  test('holds every monotone function that has all of its 3 variables', () => {
    const full = allVectors(3)
      .filter(isMonotone)
      .filter((vector) => !/^(0+|1+)$/.test(vector));
    const texts = full.map((vector) => [vector, textOf(definitionOf(xs(3), vector), 'dat')]);
    const withAll = texts.filter(([, text]) => new Set(text.match(/\d/g)).size === 3);
    expect(withAll).toHaveLength(9);
    for (const [vector, text] of withAll)
      expect(readerOf('dat').functions(text)).toEqual([`(1, 2, 3) = ${vector}`]);
  });

  test('keeps the numbers in names, and else says how it numbered them', () => {
    expect(written('f(e17, e3, e0) = e17 e3 | e0', 'dat')).toBe('0\n3 17');
    const { lines, notice } = writeFunction(
      loadSnapshot({ text: 'f(b1, a7) = a7' }),
      'dat',
      'ascii',
      Budget.untilStopped(),
    );
    expect([[...lines], notice]).toEqual([['2'], 'A hypergraph has no names: 1 is b1, 2 is a7.']);
  });

  test('has xN for vertex N in the notation, with no variable for a gap', () => {
    const text = imported('1000000 3\n0\n', 'dat');
    expect(describeDefinition(loadSnapshot({ text }))).toBe('f(x0, x3, x1000000) = 00011111');
  });
});

test.each([
  ['a !b', 'dat', /not monotone/],
  ['f(a) = 1', 'dat', /constant 1/],
  ['atleast(2, x1..x25)', 'csv', /up to 24 variables.*has 25/],
  ['atleast(10, x1..x20)', 'latex', /2,000 terms.*184,756/],
])('%s is refused as %s', (text, format, message) => {
  expect(() => writeFunction(loadSnapshot({ text }), format, 'ascii', Budget.untilStopped())).toThrow(
    message,
  );
});

test('a name is one word in a PLA, and stays apart from the others', () => {
  const writing = writeFunction(
    definitionOf(['a b', 'a_b', '#c'], '00000001'),
    'pla',
    'ascii',
    Budget.untilStopped(),
  );
  expect([...writing.lines]).toContain('.ilb a_b_ a_b _c');
  expect(writing.notice).toMatch(/a_b_, _c/);
});

test('a name is no formula in a spreadsheet', () => {
  const [header] = textOf(definitionOf(['=1+1', '@a', 'b;=2'], '00000001', '-f'), 'csv').split('\n');
  expect(header).toBe(`'=1+1,'@a,"b;=2",'-f`);
});

describe('LaTeX', () => {
  test('sets letters side by side, and longer names as text', () => {
    expect(written('f(x1, y) = x1 !y', 'latex')).toBe(String.raw`f(x_{1}, y) = x_{1} \overline{y}`);
    expect(written('g = pump_a & b', 'latex')).toBe(
      String.raw`g(b, \textit{pump\_a}) = b \wedge \textit{pump\_a}`,
    );
  });

  test('has no command or special sign from a name', () => {
    expect(textOf(definitionOf(['}\\input{a}$%^^--'], '01'), 'latex').split(' = ')[1]).toBe(
      String.raw`\textit{\}\textbackslash{}input\{a\}\$\%\textasciicircum{}\textasciicircum{}-{}-}`,
    );
  });

  test('breaks a long form into lines, and loses no term', () => {
    const latex = written('atleast(3, x1..x7)', 'latex');
    expect(latex).toMatch(
      /^\\begin\{aligned\}\n {2}f.* &= .*\\\\\n {2}&\\quad\{\} \\vee [^]*\n\\end\{aligned\}$/,
    );
    expect(latex.split('\\vee')).toHaveLength(35);
  });
});

describe('an imported fault tree', () => {
  const TREE = `<opsa-mef><define-fault-tree name="T">
    <define-gate name="no-flow"><label>No flow</label><or><event name="pumps"/><event name="valve"/></or></define-gate>
    <define-gate name="pumps"><and><event name="pump"/><house-event name="summer"/></and></define-gate>
    <define-house-event name="summer"><constant value="true"/></define-house-event>
    <define-basic-event name="pump"><label>The pump
      stops</label></define-basic-event>
    <define-basic-event name="valve"><label>The valve sticks</label></define-basic-event>
    <define-CCF-group name="g" model="MGL"/></define-fault-tree></opsa-mef>`;

  test('keeps its names and labels, and says what was not read', () => {
    expect(imported(TREE, 'open-psa').split('\n')).toEqual([
      expect.stringMatching(/^# Import warning: Common-cause groups/),
      '',
      '# pump: The pump stops',
      '# valve: The valve sticks',
      '',
      '# No flow',
      '"no-flow" = pumps | valve',
      'pumps = pump & summer',
      'summer = 1',
      '',
    ]);
  });

  test('is cut down to what one gate needs', () => {
    const [text] = writeReading(
      readSource(TREE, 'open-psa'),
      'pumps',
      'mbf',
      'ascii',
      Budget.untilStopped(),
    ).lines;
    expect(text).toMatch(/\n# pump: The pump stops\n\npumps = pump & summer\nsummer = 1$/);
  });
});

test('the constant 0 has a row in a PLA, without which Espresso finds no function', () => {
  expect(textOf(loadSnapshot({ text: 'f(a, b) = 0' }), 'pla')).toMatch(/\n\.p 1\n-- 0\n\.e$/);
});
