import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatEdits } from '../../../server/src/notation/format';
import { readProgram } from '../../../server/src/notation/read';
import { applyEdits } from '../../../server/src/text/problem';
import { formulas, meanings } from '../../support/notation';

const format = (text) => applyEdits(text, formatEdits(readProgram(text)));

test.each([
  [
    '\n\n  f( x,y ,z)=y|xz   # why\n\n\n\n # next\ng=0011  0111',
    'f(x, y, z) = y | xz   # why\n\n# next\ng = 0011  0111\n',
  ],
  ['f=a|\n# between\n      b c;\r\n', 'f = a |\n  # between\n  b c;\n'],
  [
    'f=atleast (2 ,x1 .. x4,\r\n[ 2 ;1,1 ]\r\n  )//end',
    'f = atleast(2, x1..x4,\r\n  [2; 1, 1]\r\n) //end\r\n',
  ],
  ["f = ! a  '  g(b)  g (c)\nassert f<=not  a", "f = !a' g(b) g (c)\nassert f <= not a\n"],
  ['f=a|   |b\ng=a', 'f=a|   |b\ng = a\n'],
  ['f = $a\\lor b$', 'f = $a \\lor b$\n'],
  ['\nf = (\r!', 'f = (\r!\r'],
  ['assign  y=And (a,b).', 'assign y = And(a, b).\n'],
  ['f=(0.5 :0.25,0.25)', 'f = (0.5: 0.25, 0.25)\n'],
  ['f=p ~ q|r', 'f = p ~ q | r\n'],
  ['f=row.paid|row.late', 'f = row.paid | row.late\n'],
  ['f=[1200;1,000, 400]', 'f = [1200; 1,000, 400]\n'],
  ['a b+c.\na+b.', 'a b + c.\n  a + b.\n'],
  ['', ''],
  ['  # alone  ', '# alone\n'],
])('%j', (text, expected) => {
  expect(format(text)).toBe(expected);
  expect(format(expected)).toBe(expected);
});

test('formatting is stable, and changes only white space', () => {
  fc.assert(
    fc.property(formulas(), formulas(), (first, second) => {
      const text = `f( a,b,c,d )=${first.text}\n\n\n${second.text} // last`;
      const tidy = format(text);
      expect([meanings(tidy), tidy.replace(/\s/g, ''), format(tidy)]).toEqual([
        meanings(text),
        text.replace(/\s/g, ''),
        tidy,
      ]);
    }),
  );
});
