import { expect, test } from 'vitest';
import { randomDnf } from '../support/hard-functions';
import { file, mbf, output } from '../support/mbf';

const json = (args) => JSON.parse(output([...args, '--json']));
const model = (...parts) => `<opsa-mef>\n${parts.join('\n')}\n</opsa-mef>`;
const PAIR = file('pair.mbf', 'f = pump | !valve spare\nprobability pump = 0.5\nprobability valve = 0.2');

test('probability --json has the documented shape', () => {
  expect(
    json([
      'probability',
      file('and.mbf', 'f = a b\nprobability a = 0.5\nprobability b = 25%'),
      '--importance',
    ]),
  ).toEqual({
    name: 'f',
    missionTime: 8760,
    probability: 0.125,
    bounds: [0.125, 0.125],
    importance: [
      { variable: 'a', probability: 0.5, birnbaum: 0.25, criticality: 1, diagnosis: 1, raw: 2, rrw: null },
      { variable: 'b', probability: 0.25, birnbaum: 0.5, criticality: 1, diagnosis: 1, raw: 4, rrw: null },
    ],
  });
});

test('a missing value is an error at the function, unless there is a default', () => {
  expect(mbf(['probability', PAIR])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^pair.mbf:1:1: error: .* for spare\./),
  });
  expect(output(['probability', PAIR, '--default', '50%'])).toBe('P(f) = 0.7\n');
});

test('a mission time in the call is checked against each law, at its place', () => {
  const timed = file('timed.mbf', 'f = a\nprobability a = 1e-4 * time');
  expect(output(['probability', timed, '--mission-time', 100])).toBe('P(f) = 0.01 at time 100\n');
  expect(mbf(['probability', timed, '--mission-time', 2e4])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^timed.mbf:2:17: .* 2 at the time 20000/),
  });
});

test('a probability that is too small for a number is not called 0 by its bounds', () => {
  const boundsAt = (p) =>
    json(['probability', file('tiny.mbf', 'f = atleast(40, x1..x40)'), '--default', p]).bounds;
  expect([boundsAt(1e-10), boundsAt(0)]).toEqual([
    [0, 1e-300],
    [0, 0],
  ]);
});

test('a gap in x1..xn is explained', () =>
  expect(mbf(['probability', file('gap.mbf', 'f = x1 x3\nprobability x1, x3 = 0.1')]).stderr).toMatch(
    /x2 only fills a gap/,
  ));

test('when time runs out there are bounds, and the status is 0', () => {
  const hard = file('hard.mbf', `f = ${randomDnf(300, 400, 4)}\nprobability x1..x300 = 0.1`);
  const { status, stdout, stderr } = mbf(['probability', hard, '--timeout', 0.5, '--importance', '--json']);
  const { probability, bounds, importance } = JSON.parse(stdout);
  expect([status, probability, importance, stderr]).toEqual([
    0,
    null,
    null,
    expect.stringMatching(/--timeout/),
  ]);
  // By the first two sums of inclusion and exclusion.
  expect([bounds[0] <= 0.04, bounds[1] >= 0.038]).toEqual([true, true]);
});

test('the likeliest primes, of either form, and of failures alone', () => {
  const likeliest = (...flags) => output(['primes', PAIR, '--default', 0.9, '--likeliest', 2, ...flags]);
  expect(likeliest()).toBe('0.72\tspare !valve\n0.5\tpump\n');
  expect(likeliest('--positive')).toBe('0.9\tspare\n0.5\tpump\n');
  expect(likeliest('--implicates')).toBe('0.1\tpump !valve\n0.05\tpump spare\n');
  expect(output(['primes', PAIR, '--positive', '--count'])).toBe('2\n');
});

test('the files of a model are read as one, and a problem names its own', () => {
  const tree = file(
    'tree.xml',
    model('<define-gate name="top"><or><event name="a"/><event name="b"/></or></define-gate>'),
  );
  const data = (name, value) =>
    file(
      name,
      model(
        ...['a', 'b'].map(
          (event) => `<define-basic-event name="${event}"><float value="${value}"/></define-basic-event>`,
        ),
      ),
    );
  expect(output(['probability', tree, data('data.xml', 0.5)])).toBe('P(top) = 0.75\n');
  expect(mbf(['probability', tree, data('bad.xml', 5)]).stderr).toMatch(/^bad.xml:2:30: error/);
  expect(mbf(['primes', tree, PAIR])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/only if all are Open-PSA/),
  });
});

test('power', () => {
  expect(json(['power', file('vote.mbf', 'v(a, b, c) = [3; 2, 1, 1]')])).toEqual({
    name: 'v',
    winning: '3',
    voters: [
      { variable: 'a', swings: '3', banzhaf: 0.6, shapleyShubik: 0.666666666667 },
      { variable: 'b', swings: '1', banzhaf: 0.2, shapleyShubik: 0.166666666667 },
      { variable: 'c', swings: '1', banzhaf: 0.2, shapleyShubik: 0.166666666667 },
    ],
  });
  expect(mbf(['power', PAIR])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/\[not-monotone\]/),
  });
});

test('a network is allowed any function only where signs are not enough', () => {
  const imported = (rule) => output(['convert', file('net.bnet', `a, ${rule}\n`), '--to', 'mbf', '--ascii']);
  expect(imported('b & !c')).toBe('a(b, !c) = b & !c\n');
  expect(imported('b & !c | !b & d')).toBe('allow not-monotone\n\na(b, !c, d) = b & !c | !b & d\n');
  expect(
    [[], ['--allow', 'not-monotone']].map((flags) => mbf(['check', 'net.bnet', ...flags]).status),
  ).toEqual([1, 0]);
});

test.each([
  [['probability', PAIR, '--default', 2], /from 0 to 1/],
  [['probability', PAIR, '--mission-time', '8,760'], /such as 8760/],
  [['primes', PAIR, '--default', 0.1], /are for --likeliest/],
  [['primes', PAIR, '--likeliest', 1, '--count'], /cannot be used with/],
])('%j is refused', (args, message) =>
  expect(mbf(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) }),
);
