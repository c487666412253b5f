import { expect, test } from 'vitest';
import { randomDnf } from '../support/hard-functions';
import { file, mbf, output } from '../support/mbf';

const json = (...args) => JSON.parse(output([...args, '--json']));

test('minimize prints a definition that agrees wherever there is a value', () => {
  const name = file('cyclic.mbf', 'f(a, b, c) = Σm(0, 1, 2, 5, 6) + d(7)');
  for (const flags of [[], ['--cnf']]) {
    const shortest = file('shortest.mbf', output(['minimize', name, ...flags]));
    expect(output(['convert', shortest, '--to', 'csv']).match(/\d$/gm).join('')).toMatch(/^1110011[01]$/);
  }
  expect(json('minimize', name)).toMatchObject({ terms: { length: 3 }, least: true });
});

test('the constants are no term and the empty one', () => {
  const name = file('zero.mbf', 'f(a, b) = 0-00');
  expect([json('minimize', name).terms, json('minimize', name, '--cnf').terms]).toEqual([[], [[]]]);
});

test('--monotone avoids negations, and has status 1 where it cannot', () => {
  const name = file('two.mbf', 'f(a, b, c) = Σm(3) + d(0, 1, 2, 7)\nallow not-monotone\ng(a, b) = 1--0');
  expect(json('minimize', name, '--name', 'f').terms).toEqual([['!a']]);
  expect(json('minimize', name, '--name', 'f', '--monotone').terms).toEqual([['b', 'c']]);
  expect(mbf(['minimize', name, '--name', 'g', '--monotone'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/true at 00, but false at 11/),
  });
});

test('a hopeless search gives its best form, and says that it is not proved', () => {
  const mixed = randomDnf(60, 300, 5).replace(/x(\d*[05])\b/g, (name, _, at) => (at % 2 ? `!${name}` : name));
  const name = file('hopeless.mbf', `f = ${mixed}`);
  expect(output(['minimize', name, '--timeout', 1])).toMatch(/^# .*not proved[^]*^f\(/im);
});

const TABLE = `town;coast;rail;note;grew
Alta;yes;no;1;yes
Bodø;yes;yes;0;no
Cork;yes;yes;1;no
Dax;no;yes;0;no
`;

test('fit names the rows that its rule contradicts, in a text that checks', () => {
  const args = ['fit', file('towns.csv', TABLE), '--ignore', 'note'];
  expect(json(...args)).toMatchObject({ rows: 4, changedRows: [2], variables: ['coast', 'rail'], terms: [] });
  const text = output(args);
  expect(text).toMatch(/^grew\(coast, rail\) = 0\n\n# Line 2, Alta/m);
  expect(mbf(['check', file('rule.mbf', text)])).toMatchObject({ status: 0 });
});

test('fit takes another outcome, and standard input', () => {
  const rule = JSON.parse(output(['fit', '-', '--outcome', 'note', '--json'], { input: TABLE }));
  expect(rule).toMatchObject({ name: 'note', changed: 1, variables: ['coast', 'rail', 'grew'] });
});

test.each([
  [['--outcome', 'grow'], TABLE, /grow/],
  [['--ignore', 'road'], TABLE, /road/],
  [[], TABLE.replace('Cork;yes', 'Cork;'), /^bad\.csv:4:.*Column 2 \("coast"\) of the case "Cork" is empty/],
])('fit %j says what is wrong', (flags, table, cause) => {
  const run = mbf(['fit', file('bad.csv', table), ...flags]);
  expect(run).toMatchObject({ stdout: '', stderr: expect.stringMatching(cause) });
  expect(run.status).toBeGreaterThan(0);
});
