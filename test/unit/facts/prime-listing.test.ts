import { afterEach, expect, test, vi } from 'vitest';
import { loadSnapshot } from '../../../server/src/document/snapshot';
import { primeListing } from '../../../server/src/facts/prime-listing';
import { disjointPairs, randomDnf } from '../../support/hard-functions';

afterEach(() => vi.restoreAllMocks());

/** On a clock that gains a second each time it is read. */
function listing(text, question) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  const chunks = primeListing(loadSnapshot({ text }), { form: 'implicates', as: 'words', ...question });
  return Array.from(chunks, (chunk) => new TextDecoder().decode(chunk)).join('');
}

test('a hopeless count ends by itself, and says what to try', () => {
  expect(() => listing(randomDnf(300, 1000, 6), { as: 'count' })).toThrow(/more than 60 s.*--max-size/);
});

test('a listing that has begun has no time limit but the one that was given', () => {
  const pairs = disjointPairs(18);
  expect(listing(`x19 y19 & (${pairs})`, {}).trim().split('\n')).toHaveLength(2 ** 18 + 2);
  expect(() => listing(`x19 y19 & (${pairs})`, { milliseconds: 60_000 })).toThrow('out of time');
});
