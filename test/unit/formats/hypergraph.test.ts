import { expect, test } from 'vitest';
import { formatOfExtension } from '../../../server/src/formats/catalog';
import { serials, vectorFrom } from '../../support/brute-force';
import { readerOf } from '../../support/readings';

const { functions, expectProblem } = readerOf('dat');

test.each([
  '17 2\n0\n',
  '17 2 \r\n0',
  '17\t2\r0\r',
  '\n  17,2\n\n000\n\n',
  '# two edges\n17\u00a02 2 % one\n0 // two\n\x1a',
])("%j is a term for each edge, over the file's own numbers", (text) => {
  expect(functions(text)).toEqual([`(0, 2, 17) = ${vectorFrom(3, (a, b, c) => a || (b && c))}`]);
});

test.each([
  ['1 2\n3 4x 5\n', /^2:3 error syntax: "4x" is no vertex/],
  ['1 -2\n', /^1:3 error syntax: "-2"/],
  ['1 2.5\n', /^1:3 error syntax: "2.5"/],
  ['1 9007199254740993\n', /^1:3 error limit/],
  ['# nothing\n', /^1:1 warning syntax: .*constant 0/],
])('%j is reported', expectProblem);

test('the vertex past the limit is refused', () => {
  expectProblem(serials(14).join('\n'), /^10001:1 error limit: .*10,000 variables/);
});

test('an extension tells its format in any letter case', () => {
  const formats = ['.hg', 'DAT', '.Xml', '.cnf', 'tsv', '.mbf', 'constructor'].map(formatOfExtension);
  expect(formats).toEqual(['dat', 'dat', 'open-psa', 'dimacs', 'csv', undefined, undefined]);
});
