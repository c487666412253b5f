import { expect, test } from 'vitest';
import { Budget } from '../../../server/src/core/budget';
import { loadSnapshot } from '../../../server/src/document/snapshot';
import { describe } from '../../../server/src/facts/describe';
import { summarize } from '../../../server/src/facts/find-facts';

const wide = loadSnapshot({ text: 'f = atleast(51, m1..m101)' });
const linesOf = (isBrief) =>
  describe(wide, summarize(wide, 20, Budget.untilStopped()), {
    notation: 'unicode',
    isBrief,
    unknown: '',
  }).split('\n');

test('in brief, a wide function keeps the ends of its terms and points', () => {
  const lines = linesOf(true);
  expect(lines).toContainEqual(expect.stringMatching(/^IDNF .* the first 7:$/));
  expect(lines).toContainEqual(expect.stringMatching(/^ +∨ m1 m2 m3 .* … .* m49 m50 m52$/));
  expect(lines).toContainEqual(expect.stringMatching(/^LFMT {2}ones: m51, m52, .* … .*, m101$/));
});

test('in full, nothing that is listed is cut', () => {
  const lines = linesOf(false);
  expect(lines).toContainEqual(expect.stringMatching(/^IDNF .* the first 20:$/));
  expect(lines).toContain(`LFMT  ${'0'.repeat(50)}${'1'.repeat(51)}`);
  expect(lines.join()).not.toContain(' … ');
});
