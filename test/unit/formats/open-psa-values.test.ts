import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../../server/src/core/budget';
import { writeReading } from '../../../server/src/document/conversion';
import { readSource } from '../../../server/src/document/source';
import { joinFiles } from '../../../server/src/text/joined-files';
import { decay, expectFigure, figureOf } from '../../support/measures';
import { formulas } from '../../support/notation';

const TIME = '<system-mission-time/>';
const tag = (name, ...parts) =>
  `<${name}>${parts.map((part) => (typeof part === 'number' ? `<float value="${part}"/>` : part)).join('')}</${name.split(' ')[0]}>`;
const events = (names) => [...names].map((name) => `<basic-event name="${name}"/>`).join('');
const model = (...parts) => tag('opsa-mef', ...parts);
const gate = (name, formula) => tag(`define-gate name="${name}"`, formula);
const event = (name, value) => tag(`define-basic-event name="${name}"`, value);
const parameter = (name, value) => tag(`define-parameter name="${name}"`, value);
const alone = (value, ...rest) => model(gate('top', events('a')), event('a', value), ...rest);
const converted = (text, from, to, options = {}) =>
  [
    ...writeReading(readSource(text, from, options), undefined, to, 'ascii', Budget.untilStopped()).lines,
  ].join('\n');

test.each([
  ['<bool value="true"/>', 1],
  [tag('div', tag('sub', 1, tag('neg', 0.5), 0.25), tag('mul', 2, 2.5)), 0.25],
  [tag('exponential', 1e-5, TIME), decay(0.0876)],
  [tag('exponential', 1e-5, tag('div', TIME, 2)), decay(0.0438)],
  [tag('GLM', 0.01, 2e-4, 3e-4, 1000), 0.01 * Math.exp(-0.5) + 0.4 * decay(0.5)],
  [tag('Weibull', 2e4, 1.5, 760, TIME), decay(0.4 ** 1.5)],
  [tag('periodic-test', 1e-4, 720, 300, TIME), decay(0.054)],
  [tag('uniform-deviate', 0.1, 0.4), 0.25],
  [tag('normal-deviate', 0.3, 0.01), 0.3],
  [tag('lognormal-deviate', 0.002, 3, 0.95), 0.002],
  [tag('lognormal-deviate', -7, 0.5), Math.exp(-6.875)],
  [tag('gamma-deviate', 4, 0.002), 0.008],
  [tag('beta-deviate', 2, 48), 0.04],
])('%s keeps its figure when imported and exported', (value, expected) => {
  const text = alone(value);
  expectFigure(figureOf(text, 'open-psa'), expected);
  for (const to of ['mbf', 'open-psa']) expectFigure(figureOf(converted(text, 'open-psa', to), to), expected);
});

test('an imported law still follows the mission time', () => {
  const imported = converted(alone(tag('Weibull', 100, 2, 0, TIME)), 'open-psa', 'mbf');
  expect(imported).toBe('top = a\n\nprobability a = weibull(100, 2, 0)');
  expectFigure(figureOf(imported, 'mbf', { missionTime: 50 }), decay(0.25));
});

test('parameters have scopes, and a long chain of them takes no time', () => {
  const chain = Array.from({ length: 3000 }, (_, i) =>
    parameter(
      `p${i + 1}`,
      tag('div', tag('add', `<parameter name="p${i}"/>`, `<parameter name="p${i}"/>`), 2),
    ),
  );
  expectFigure(figureOf(alone('<parameter name="p3000"/>', parameter('p0', 0.3), ...chain), 'open-psa'), 0.3);
  const own = tag(
    'define-fault-tree name="T"',
    tag('define-parameter name="p" role="private"', 0.2),
    event('a', '<parameter name="p"/>'),
  );
  expectFigure(figureOf(model(gate('top', events('a')), own, parameter('p', 0.9)), 'open-psa'), 0.2);
});

test.each([
  [alone('<histogram/>'), /^«<histogram\/>» The probability of “a”: The expression <histogram> is not read/],
  [alone('<float value="1,5"/>'), /"1,5" is no number/],
  [alone(1.5), /^«<float value="1.5"\/>» .* this is 1.5/],
  [alone(tag('exponential', -1, TIME)), /rate is -1/],
  [alone(tag('periodic-test', 1, 1, 1, 1, TIME)), /read with 4 arguments, but has 5/],
  [alone('<parameter name="p"/>'), /"p" is not defined/],
  [alone('<parameter name="p"/>', parameter('p', '<parameter name="p"/>')), /depends on itself/],
])('a bad value stops only the probability, and no default covers it: %#', (text, message) => {
  expect(readSource(text, 'open-psa').problems).toEqual([]);
  expect(figureOf(text, 'open-psa', { fallback: 0.5 })).toMatch(message);
  expect(figureOf(converted(text, 'open-psa', 'mbf'))).toBeTypeOf('string');
});

test('a unit that is not hours is questioned', () =>
  expect(
    readSource(alone('<parameter name="p"/>', tag('define-parameter name="p" unit="fit"', 0.1)), 'open-psa')
      .problems,
  ).toMatchObject([{ severity: 'warning', code: 'ambiguous' }]));

test('an import has the labels beside the values, and an idle event as a comment', () =>
  expect(
    converted(alone(`<label>Pump</label><float value="0.1"/>`, event('spare', 0.2)), 'open-psa', 'mbf'),
  ).toBe(
    'top = a\n\nprobability a = 0.1  # Pump\n\n# No function has these events.\n# probability spare = 0.2',
  ));

describe('common causes', () => {
  const factors = (first, ...values) =>
    tag('factors', ...values.map((value, at) => tag(`factor level="${first + at}"`, value)).reverse());
  const group = (kind, levels, members = 'abc') =>
    tag(
      `define-CCF-group name="g" model="${kind}"`,
      tag('members', events(members)),
      tag('distribution', tag('exponential', 2e-6, TIME)),
      levels,
    );
  const allThree = (...groups) => model(gate('top', tag('and', events('abc'))), ...groups);
  const total = decay(2e-6 * 8760);

  test.each([
    ['beta-factor', factors(3, 0.15), [0.85, 0, 0.15]],
    ['MGL', factors(2, 0.25, 0.4), [0.75, 0.075, 0.1]],
    ['MGL', factors(2, 0.25), [0.75, 0.125, 0]],
    ['alpha-factor', factors(1, 0.9, 0.07, 0.03), [0.9 / 1.13, 0.07 / 1.13, 0.09 / 1.13]],
    ['phi-factor', factors(1, 0.8, 0.15, 0.05), [0.8, 0.15, 0.05]],
  ])('%s', (kind, levels, shares) => {
    const [one, two, three] = shares.map((share) => share * total);
    const byPairs =
      two ** 3 + 3 * two ** 2 * (1 - two) + 3 * two * (1 - two) ** 2 * one + (1 - two) ** 3 * one ** 3;
    const text = allThree(group(kind, levels));
    expectFigure(figureOf(text, 'open-psa', { ccf: true }), three + (1 - three) * byPairs);
    expectFigure(figureOf(converted(text, 'open-psa', 'mbf', { ccf: true })), three + (1 - three) * byPairs);
    expectFigure(figureOf(text, 'open-psa'), total ** 3);
  });

  test.each([
    [[group('gamma', factors(1, 1))], /none of beta-factor, MGL/],
    [[group('MGL', factors(3, 0.1))], /each level from 2 on/],
    [[group('beta-factor', factors(3, 1.5))], /from 0 to 1/],
    [[group('phi-factor', factors(1, 0.5, 0.4))], /these to 0.9/],
    [
      [group('beta-factor', factors(3, 0.1)), group('beta-factor', factors(2, 0.1), 'cd')],
      /"c" is already in another group/,
    ],
    [[group('MGL', factors(2, ...Array(15).fill(0.1)), 'abcdefghijklmnop')], /more events than the limit/],
  ])('a wrong group is an error: %#', (groups, message) =>
    expect(figureOf(allThree(...groups), 'open-psa', { ccf: true })).toMatch(message),
  );
});

test('several files are one model, and a problem keeps its place', () => {
  const files = [
    model(gate('top', tag('or', '<gate name="g"/>', events('a')))),
    model(gate('g', events('b')), event('a', 0.5)),
  ];
  const figure = (last) => {
    const { text, fileStarts } = joinFiles([...files, `<?xml version="1.0"?>${model(last)}`]);
    return figureOf(text, 'open-psa', { fileStarts });
  };
  expectFigure(figure(event('b', 0.5)), 0.75);
  expect(figure(event('b', 2))).toMatch(/^«<float value="2"\/>»/);
});

describe('export', () => {
  const VALUES =
    '\nprobability a = 0.1\nprobability b = 0.27\nprobability c = 0.6\nprobability d = exponential(0.01)\nmission time = 5';

  test('keeps the figure of any formula, in gates that SCRAM takes', () => {
    fc.assert(
      fc.property(formulas(), formulas(), ({ text: part }, { text }) => {
        const source = `f(a, b, c, d) = g xor (${text}) | [4; 3, 2, 1, 1] & g(d, c, b, a)\ng(a, b, c, d) = ${part}\nh = f | g${VALUES}`;
        const xml = converted(source, 'mbf', 'open-psa');
        expectFigure(figureOf(xml, 'open-psa', { name: 'h' }), figureOf(source));
        for (const [, kind, min = 1, inside] of xml.matchAll(
          /<(and|or|xor|atleast)(?: min="(\d+)")?>(.*)<\/\1>/g,
        )) {
          const inputs = inside.split(/(?<=>)/);
          expect(inputs.filter((input) => !input.endsWith('/>'))).toEqual([]);
          expect(new Set(inputs).size).toBe(inputs.length);
          expect(kind === 'xor' ? inputs.length === 2 : inputs.length > min).toBe(true);
        }
      }),
    );
  });

  test('has no vote with one event under two names, and no law that never fails', () => {
    const source =
      'g = a\nf = atleast(2, g, a, b)\nprobability a = repairable(0.1, 0, 1e-4)\nprobability b = tested(0, 10, 0)';
    const xml = converted(source, 'mbf', 'open-psa');
    expect(xml).not.toMatch(/atleast|GLM|periodic-test/);
    expectFigure(figureOf(xml, 'open-psa'), 0.1 * Math.exp(-0.876));
  });

  test('changes the names that are no identifiers, and keeps them as labels', () => {
    const reading = readSource('f = "pump A" & pump_A | "3<4"\nprobability pump_A = 0.1 # <b>', 'mbf');
    const { lines, notice } = writeReading(reading, undefined, 'open-psa', 'ascii', Budget.untilStopped());
    expect(lines.filter((line) => line.includes('define-basic-event')).map((line) => line.trim())).toEqual([
      '<define-basic-event name="e3_4"><label>3&#60;4</label></define-basic-event>',
      '<define-basic-event name="pump_A_1"><label>pump A</label></define-basic-event>',
      '<define-basic-event name="pump_A"><label>&#60;b&#62;</label><float value="0.1"/></define-basic-event>',
    ]);
    expect(notice).toMatch(/2 names.*No probability is written for 3<4, pump A/);
  });
});
