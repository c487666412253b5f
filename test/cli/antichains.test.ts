import { expect, it } from 'vitest';
import { file, mbf, output } from '../support/mbf';

const antichains = (input, ...options) => output(['antichains', '-', ...options], { input });

it('lists each antichain once, with names in the order of the file', () => {
  const poset = '# a V, and a loner\r\ntop>{1,2} // above\r\n\r\nC# < top\r\né';
  expect(antichains(poset).split('\n').slice(0, -1).sort()).toEqual(
    ['', 'top', '{1,2}', 'C#', '{1,2} C#'].flatMap((rest) => [rest, `${rest} é`.trim()]).sort(),
  );
  expect(antichains(poset, '--count')).toBe('10\n');
});

it('gives the empty poset its one antichain', () => {
  expect([antichains(''), antichains('', '--count')]).toEqual(['\n', '1\n']);
});

it.each([
  ['a < b\nb < c < a', /:2:7: error: .*a < b < c < a.*\[cycle\]/],
  ['a < a', /:1:3: error: .*a < a.*\[cycle\]/],
  ['a b', /:1:3: error: Expected < or >, but found "b"/],
  ['a <= b', /:1:3: error: Expected < or >, but found "<="/],
  ['a\n< b', /:2:1: error: Expected a name/],
  ['a <', /:1:3: error: A name must follow </],
])('places the mistake in %j', (text, message) => {
  const run = mbf(['antichains', file('bad.poset', text)]);
  expect(run).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

it('names its limit', () => {
  const input = [...Array(10_001).keys()].join('\n');
  expect(mbf(['antichains', '-'], { input }).stderr).toContain('10,000 elements');
});
