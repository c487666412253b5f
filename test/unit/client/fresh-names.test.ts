import { expect, test } from 'vitest';
import { withFreshNames } from '../../../client/src/editor/fresh-names';

test.each([
  ['a free name stays', 'f(x, y) = x y', 'g = fx', 'f(x, y) = x y'],
  ['a definition has it', 'f(x, y) = x y', 'f = a', 'f_2(x, y) = x y'],
  ['a variable has it', 'f = x', 'g = e | f', 'f_2 = x'],
  ['another spelling has it', 'f = x', 'f = a\nf₂ = b\nf3 = c', 'f_4 = x'],
  ['a comment comes first', '# 5 queries, m = 4\nf = x', 'f = a', '# 5 queries, m = 4\nf_2 = x'],
  ['each of several', 'low = x\nhigh = x | y', 'low = a\nhigh = b', 'low_2 = x\nhigh_2 = x | y'],
  ['a quoted name', '"a \\"b" = x', '"a \\"b" = y', '"a \\"b_2" = x'],
  ['a bare vector has no name', '0011', '0011', '0011'],
])('%s', (_, definition, file, expected) => {
  expect(withFreshNames(definition, file)).toBe(expected);
});
