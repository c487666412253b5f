import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_NESTING } from '../../../server/src/core/limits';
import { parsePlainXml } from '../../../server/src/formats/open-psa/plain-xml';
import { parseXml } from '../../../server/src/formats/open-psa/xml';
import { ProblemLog } from '../../../server/src/formats/problem-log';

const PLAIN = `<?xml version="1.0" encoding="UTF-8"?>
<!-- a - comment -->
<m:model>\r
  <gate name="é" role="private"\n  min="2" ><label>one\r\ntwo<!---->> three</label><e name=""/></gate>
  <e /><constructor constructor="x" valueOf="y"></constructor>
</m:model>
`;

/** Whether the text is plain. If it is, saxes must agree on it. */
function isReadAlike(text) {
  const [file, log] = [{ text, start: 7 }, new ProblemLog()];
  const root = parsePlainXml(file);
  if (root) expect([root, []]).toEqual([parseXml(file, log), log.problems]);
  return root !== undefined;
}

test('plain XML is read as saxes reads it', () => {
  for (const text of [PLAIN, '<a/>', ' <a>b</a> <!-- c -->']) expect(isReadAlike(text)).toBe(true);
});

test.each([
  '',
  '<a>',
  '</a>',
  '<a></b>',
  '<a/><a/>',
  'x<a/>',
  '<a/>x',
  '<a b="1" b="2"/>',
  '<a b="1"c="2"/>',
  "<a b='1'/>",
  '<a b="\n"/>',
  '<a>&amp;</a>',
  '<a>]]></a>',
  '<a>\0</a>',
  '<a><![CDATA[x]]></a>',
  '<a><!-- -- --></a>',
  '<!DOCTYPE a><a/>',
  ' <?xml version="1.0"?><a/>',
  '<?xml version="1.1"?><a/>',
  '<?xml version="1.0" encoding="koi8-r"?><a>é</a>',
])('%j is left to saxes', (text) => {
  expect(parsePlainXml({ text, start: 0 })).toBeUndefined();
});

test('so is nesting past the limit', () => {
  const nested = (depth) => ({ text: '<a>'.repeat(depth) + '</a>'.repeat(depth), start: 0 });
  expect(parsePlainXml(nested(MAX_NESTING))).toBeDefined();
  expect(parsePlainXml(nested(MAX_NESTING + 1))).toBeUndefined();
});

test('no edit makes the two differ', () => {
  const pieces = [
    '',
    '<e/>',
    '<!--',
    '-->',
    ' a="1"',
    ']]',
    ...'<>/="\'&-:.!? \t\r\na1\x01\x85\xa0\u2028\ufeff\uffff😀',
  ];
  const edit = fc.tuple(fc.nat(PLAIN.length), fc.nat(2), fc.constantFrom(...pieces));
  const applied = (text, [at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length);
  let plainCount = 0;
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      plainCount += Number(isReadAlike(edits.reduce(applied, PLAIN)));
    }),
    { numRuns: 20_000 },
  );
  expect(plainCount).toBeGreaterThan(500);
});
