import { expect, test } from 'vitest';
import { Budget } from '../../../server/src/core/budget';
import { Revision } from '../../../server/src/document/revision';
import { loadSnapshot, snapshotOf } from '../../../server/src/document/snapshot';
import { circuitOf } from '../../../server/src/facts/circuits';
import { checked, meaningOf } from '../../support/notation';

test('an edit keeps the verdicts of all but the definitions that it touched, and their users', () => {
  const before = checked('f = !a\ng = f | b\nh = !c\nk = d');
  const after = new Revision('# moved\nh = !c\nf = !!a\ng = f | b\nk = d\nd = e', before);
  const kept = [...after.memos]
    .filter(([, memo]) => memo.verdict)
    .map(([statement]) => statement.syntax.name.text);
  expect(kept).toEqual(['h']);
});

test('a snapshot holds what its function needs, and nothing else', () => {
  const { program } = checked('g = 01\nother = (\nf = g | h\n\nx2\nh = x3');
  const snapshot = snapshotOf(program, program.byName.get('f'));
  expect(snapshot).toEqual({ label: 'f', text: 'h = x3\n\ng = 01\n\nf = g | h' });
  expect(meaningOf(loadSnapshot(snapshot))).toBe('x1 x2 x3: 01011111');
  expect(() => loadSnapshot({ text: 'a |' })).toThrow(/Expected a name/);
});

test('calls that double at each step stay small', () => {
  const steps = Array.from({ length: 60 }, (_, i) => `g${i + 1}(a, b) = g${i}(g${i}(a, b), g${i}(b, !a))`);
  const { program } = new Revision(['g0(a, b) = a | b', ...steps].join('\n'));
  expect(circuitOf(program.byName.get('g60').value, Budget.untilStopped()).gates.length).toBeLessThan(10);
});
