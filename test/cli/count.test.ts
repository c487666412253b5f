import { expect, it } from 'vitest';
import { mbf, output } from '../support/mbf';

/** OEIS A000372. */
const DEDEKIND = ['2', '3', '6', '20', '168', '7581', '7828354', '2414682040998', '56130437228687557907788'];

it.each([...DEDEKIND.entries()])('computes D(%i)', (n, value) => {
  expect(output(['count', n])).toBe(`${value}\n`);
});

it.each([
  ['9', /D\(9\) is out of reach.*0 to 8/],
  ['2.5', /0 to 8/],
  ['', /0 to 8/],
])('refuses "%s"', (n, cause) => {
  expect(mbf(['count', n])).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
});
