import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../server/src/core/budget';
import { definitionsUnder } from '../../server/src/core/formula';
import { isPartial } from '../../server/src/core/partial';
import { readingAsNotation } from '../../server/src/document/as-notation';
import { readForConversion, writeFunction } from '../../server/src/document/conversion';
import { fitTable } from '../../server/src/document/fitted';
import { readSource } from '../../server/src/document/source';
import { FOREIGN_FORMATS } from '../../server/src/formats/catalog';
import { vectorOfDefinition } from '../support/readings';
import { damaged } from './mutations';

const TREE = `<?xml version="1.0" encoding="UTF-8"?>
<opsa-mef>
<define-fault-tree name="T">
<define-gate name="top"><label>No &amp; flow</label>
<or>
<gate name="A.down"/>
<atleast min="2"><event name="a"/><event name="b"/><not><event name="x3"/></not></atleast>
<cardinality min="1" max="1"><house-event name="h"/><basic-event name="b"/></cardinality>
</or>
</define-gate>
<define-component name="A" role="private">
<define-gate name="down"><iff><event name="a"/><event name="g" type="gate"/></iff></define-gate>
<define-basic-event name="a"><label>Pump</label><float value="0.1"/></define-basic-event>
</define-component>
<define-gate name="g"><imply><event name="ab"/><nor><event name="bc"/></nor></imply></define-gate>
<define-house-event name="h"><constant value="true"/></define-house-event>
<define-CCF-group name="c" model="MGL"><members><basic-event name="b"/><basic-event name="ab"/></members>
<distribution><exponential><parameter name="r"/><system-mission-time/></exponential></distribution>
<factor level="2"><float value="0.2"/></factor></define-CCF-group>
<define-parameter name="r"><mul><int value="2"/><float value="1e-5"/></mul></define-parameter>
</define-fault-tree>
</opsa-mef>`;

const INPUTS = {
  'open-psa': damaged(
    [TREE],
    'top g h a b v T A . T.A.a and or xor nand event gate name role &e; &#10; < > / <!-- <![CDATA['.split(
      ' ',
    ),
  ),
  galileo: damaged(
    ['toplevel "T"; // note\n"T" or "V" a;\n"V" 2of3 a "b" "c d";\na lambda=1e-5 dorm=0;\n"b" prob=0.1;\n'],
    'toplevel T V a ; " = and vot1 pand lambda prob repl /* */ 2 -1'.split(' '),
  ),
  dat: damaged(['1 2 3\n2 4\n# note\n0,5\n'], ['%', '//', '007', '2.5']),
  hgr: damaged(
    ['c note\np hs 4 2\n1 2\n2 3 4\n', 'p htd 3 2\n1 1 2\n2 3\n', '% note\n2 3 11\n5 1 2\n1 3\n1\n1\n1\n'],
    'p hs htd c % 0 2 10'.split(' '),
  ),
  booleannet: damaged(
    ['A = B = True\n1: A* = B and not (C-1 or Ca2+) # note\n2: B *= A\n'],
    '( ) * = : and or not Random True A E2F1 x1y'.split(' '),
  ),
  bnet: damaged(
    ['targets, factors\na, b & !(c | a) # note\nb, maj(a, b, 1)\nc, sumgt(a, ab, 1) | all(c), 1\n'],
    '( ) ! & | [ a b v x1 x_1 any sumis sumlt timeis 0.5 false'.split(' '),
  ),
  pla: damaged(
    [
      '.i 3\n.o 2\n.ilb a b c\n.ob f g\n.p 3\n1-0 10\n-11 1~\n000 01\n.e\n',
      '.i 3\n.o 2\n1-- 1-\n-11 -1\n',
      '.i 2\n.o 1\n.type fr\n1- 1\n0- 0\n',
    ],
    '.i .o .mv .type .ilb .ob .e a f fdr r 2 3 4 ~ |'.split(' '),
  ),
  dimacs: damaged(
    ['c 1 a\nc 2 b\nc 3 c\np cnf 3 3\n1 -2 0\n2 3\n-1 0\n-3 0\n%\n0\n'],
    'c p cnf % x e a f +1 -0 4'.split(' '),
  ),
  csv: damaged(
    [
      'Title\n\na,"b",f\n0,0,0\n0,1,1\n1,0,0\n1,1,1\n',
      'a,b,f\n0,0,0\n0,1,x\n1,0,-\n1,1,1\n',
      'a;f\r\nTRUE;FALSE\r\nFALSE;TRUE\r\n;\r\n',
      '| a | f(a) |\n|---|---|\n| 0 | 1 |\n| 1 | 0 |\n',
      'n[1..0] | y z\n~~~~\n0- | 0 1\n10 | 1 1\n11 | 0 0\n',
    ],
    'T F TRUE x "" = a f | 1.0 ( ) 01 --- [1..0]'.split(' '),
  ),
};

const MOST_COMPARED_VARIABLES = 6;

function expectSound(text, format) {
  const reading = readForConversion(text, format, { ccf: text.length % 2 === 1 });
  for (const { start, end, message } of reading.problems) {
    expect([0 <= start && start <= end && end <= text.length, message]).toEqual([
      true,
      expect.stringMatching(/^[^\n\r]{9,300}$/),
    ]);
  }
  expect(reading.definitions.length + reading.problems.length).toBeGreaterThan(0);

  const imported = readSource(readingAsNotation(reading, 'unicode', Budget.untilStopped()), 'mbf');
  // A bad value, or one that was not read, stays a problem.
  expect(
    imported.problems.filter(({ severity, code }) => severity !== 'hint' && code !== 'probability'),
  ).toEqual([]);
  const needed = reading.top && definitionsUnder(reading.top);
  const kept = reading.definitions.filter(({ definition }) => needed?.has(definition) ?? true);
  kept.forEach(({ definition }, at) => {
    const back = imported.definitions[at].definition;
    expect(back.variables).toEqual(definition.variables);
    if (back.variables.length > MOST_COMPARED_VARIABLES) return;
    const vector = vectorOfDefinition(definition);
    expect(vectorOfDefinition(back)).toBe(vector);
    const isWhole = !isPartial(definition);
    for (const other of ['pla', 'csv', ...(isWhole ? ['dimacs'] : [])]) {
      const exported = readSource(
        [...writeFunction(definition, other, 'unicode', Budget.untilStopped()).lines].join('\n'),
        other,
      );
      expect([exported.problems, vectorOfDefinition(exported.definitions[0].definition)]).toEqual([
        [],
        vector,
      ]);
    }
    if (!isWhole) return;
    const tree = [...writeFunction(definition, 'open-psa', 'unicode', Budget.untilStopped(), reading).lines];
    expect(readSource(tree.join('\n'), 'open-psa').problems).toEqual([]);
  });
}

test.each(FOREIGN_FORMATS)(
  'damaged %s gives problems in place, and functions that survive conversion',
  (format) => {
    fc.assert(fc.property(INPUTS[format], (text) => expectSound(text, format)));
  },
);

test.each(FOREIGN_FORMATS)('so does any other text, read as %s', (format) => {
  const anyText = fc.oneof(fc.string({ unit: 'binary' }), ...Object.values(INPUTS));
  fc.assert(fc.property(anyText, (text) => expectSound(text, format)));
});

test('a damaged table gives a rule that reads, or an error in place', () => {
  const order = { milliseconds: Infinity, notation: 'unicode' };
  fc.assert(
    fc.property(INPUTS.csv, (table) => {
      const { problems, text } = fitTable(table, order, Budget.untilStopped());
      expect(
        problems.filter(({ start, end }) => !(0 <= start && start <= end && end <= table.length)),
      ).toEqual([]);
      if (text === undefined) expect(problems.map(({ severity }) => severity)).toContain('error');
      else expect(readSource(text, 'mbf').problems.filter(({ severity }) => severity !== 'hint')).toEqual([]);
    }),
  );
});

test('a text of no stated format gives functions or problems, in place', () => {
  fc.assert(
    fc.property(fc.oneof(...Object.values(INPUTS)), (text) => {
      const { problems } = readSource(text);
      expect(
        problems.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length)),
      ).toEqual([]);
    }),
  );
});
