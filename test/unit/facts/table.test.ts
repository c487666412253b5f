import { expect, test } from 'vitest';
import { Budget } from '../../../server/src/core/budget';
import { loadSnapshot } from '../../../server/src/document/snapshot';
import { describe } from '../../../server/src/facts/describe';
import { descriptionOf } from '../../../server/src/facts/description';
import { summarize } from '../../../server/src/facts/find-facts';
import { Inspector } from '../../../server/src/facts/inspection';
import { FACT_NAMES, FACT_OF, PROPERTY_NAMES } from '../../../server/src/facts/summary';

const f = loadSnapshot({ text: 'f(w, x, y, z) = y | x z' });
const summary = summarize(f, 10, Budget.untilStopped());
const inspect = (budget) => new Inspector(f).inspect(budget, 'unicode', () => undefined);
const textOf = (known) => describe(f, known, { notation: 'unicode', isBrief: true, unknown: 'pending' });

test.each(FACT_NAMES)('%s crosses threads, and its JSON is JSON', (name) => {
  const json = FACT_OF[name].json(structuredClone(summary)[name], f.variables);
  expect(JSON.parse(JSON.stringify(json))).toStrictEqual(FACT_OF[name].json(summary[name], f.variables));
});

test.each(PROPERTY_NAMES)(
  '%s reaches the text, the JSON and the Inspector, or is said to be missing',
  (name) => {
    const { words, json, noun } = FACT_OF[name];
    expect(textOf(summary)).toContain(
      words(summary[name], { variables: f.variables, notation: 'unicode', isBrief: true }) ?? 'monotone',
    );
    expect(descriptionOf(f, summary).properties[name]).toEqual(json(summary[name], f.variables));
    expect(inspect(Budget.untilStopped())).toHaveProperty(name);

    const without = { ...summary, [name]: undefined };
    expect(textOf(without)).toContain(`${noun}: pending`);
    expect(descriptionOf(f, without).properties[name]).toBeNull();
  },
);

test('the Inspector has a row for each property', () => {
  const { properties, missing } = inspect(Budget.untilStopped());
  expect(missing).toEqual([]);
  expect(Object.fromEntries(properties.map(({ label, text }) => [label, text]))).toMatchObject({
    'True points': '10 of 2⁴',
    'Essential variables': 'all but w',
    'Self-dual': 'no',
    Regular: 'yes',
    Threshold: '[2; 0, 1, 2, 1]',
  });
});
