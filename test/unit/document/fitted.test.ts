import { expect, test } from 'vitest';
import { Budget } from '../../../server/src/core/budget';
import { fitTable } from '../../../server/src/document/fitted';
import { Lines } from '../../../server/src/text/lines';
import { meanings } from '../../support/notation';

function fitted(table, choice = {}) {
  const { problems, ...rest } = fitTable(
    table,
    { ...choice, milliseconds: Infinity, notation: 'ascii' },
    Budget.untilStopped(),
  );
  const lineOf = (start) => new Lines(table).positionAt(start).line + 1;
  return {
    ...rest,
    problems: problems.map(({ start, severity, message }) => `${lineOf(start)} ${severity}: ${message}`),
  };
}

test.each([
  ['plain', 'a,b,y\n0,1,0\n1,1,1\n1,0,0'],
  [
    'under titles',
    'Trials;;\nDate;May;\n\na;b;y\r\nFALSE;TRUE;FALSE\r\nTRUE;TRUE;TRUE\r\nTRUE;FALSE;FALSE\r\n;;',
  ],
  ['with Norway', 'case,a,b,y\nNO,0,1,0\nSE,1,1,1\nFI,1,0,0'],
  ['with names in the middle', 'a\tsite\tb\ty\nno\tAlba\tyes\tno\nyes\tBrno\tyes\tyes\nyes\tCork\tno\tno'],
  ["from R's write.table", '"a","b","y"\n"Alba",0,1,0\n"Brno",1,1,1\n"Cork",1,0,0'],
  ['from pandas', ',a,b,y\n0,0,1,0\n1,1,1,1\n2,1,0,0\n3,1,0,0\n4,1,0,0'],
  ['from pandas, and short', ',a,b,y\n0,0,1,0\n1,1,1,1\n2,1,0,0'],
  ['joined from two', 'a,b,y\n0,1,0\na,b,y\n1,1,1\n1,0,0'],
  ['in Markdown', '| a | b | y |\n|---|---|---|\n| F | T | F |\n| T | T | T |\n| T | F | F |'],
])('a table %s', (_, table) => {
  const { problems, rule, text } = fitted(table);
  expect([problems, rule.name, rule.terms, rule.changed, meanings(text)]).toEqual([
    [],
    'y',
    [['a', 'b']],
    0,
    ['a b: 0001'],
  ]);
});

test('without a header the columns are x1, x2 and so on, and T and F may be names', () => {
  expect(fitted('0,1,0\n1,1,1\n1,0,0').rule).toMatchObject({ name: 'x3', rows: 3, terms: [['x1', 'x2']] });
  expect(fitted('T,F,y\n0,1,0\n1,1,1\n1,0,0').rule).toMatchObject({ rows: 3, terms: [['T', 'F']] });
});

test('the contradicted cases are comments, by line and name', () => {
  const { rule, text } = fitted('site,the pump,flow\nAlba,1,1\nBrno,1,1\n\n"Faro\nf = 1",1,0\nGent,0,0');
  expect(rule).toMatchObject({ rows: 4, changed: 1, changedRows: [5], least: true });
  expect(text).toMatch(/^# It contradicts 1 of 4 rows.*\nflow\("the pump"\) = "the pump"\n\n# Line 5, Faro/);
  expect(meanings(text)).toEqual(['the pump: 01']);
});

test('of two corrections that are equally small, the one with the shorter rule is taken', () => {
  expect(fitted('a,b,y\n0,1,1\n1,1,0\n0,0,1\n1,0,1').rule.terms).toEqual([[]]);
  expect(fitted('a,b,y\n0,0,1\n0,1,0\n1,0,1').rule.terms).toEqual([[]]);
});

test.each([
  ['id,a,y\nAlba,0,0\nBrno,,1\nCork,1,1', /^3 error: Column 2 \("a"\) of the case "Brno" is empty/],
  ['a,y\n-,0\n1,1\n1,1', /^2 error: Column 1 \("a"\) of this row is "-"/],
  ['a,a,y\n0,0,0', /^1 error: Two columns are named "a"/],
  ['a,y\n0,0,1\n1,1,1', /^1 error: Column 3 has values, but no name/],
  ['a,y', /^1 error: No column of truth values/],
  ['', /^1 error: No column of truth values/],
  ['score,a,y\n0.3,0,0\n0.7,1,1', /^1 warning: Column 1 \("score"\) is not read/],
  ['a,y,remark\n0,0,wet\n1,1,dry', /^1 warning: Column 3 .* The outcome is "y"/],
])('%j is reported', (table, pattern) =>
  expect(fitted(table).problems).toEqual([expect.stringMatching(pattern)]),
);

test('columns are chosen by name', () => {
  const table = 'y,age,a,b\n0,31,0,1\n1,1,1,0\n1,0,1,1';
  expect(fitted(table, { outcome: 'y', ignore: ['age'] }).rule).toMatchObject({
    variables: ['a', 'b'],
    terms: [['a']],
  });
  expect(() => fitted(table, { outcome: 'z' })).toThrow(/No column is named "z". There are: y, age, a/);
  expect(() => fitted(table, { outcome: 'y', ignore: ['y'] })).toThrow(/ignored/);
});
