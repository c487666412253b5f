import { expect, test } from 'vitest';
import { Budget } from '../../../server/src/core/budget';
import { solverFor } from '../../../server/src/core/solver-for';
import { Revision } from '../../../server/src/document/revision';
import { loadSnapshot, snapshotOf } from '../../../server/src/document/snapshot';
import { definitionNamed } from '../../../server/src/notation/program';
import { checked, meaningOf } from '../../support/notation';

test('an edit keeps the verdicts of all but the definitions that it touched, and their users', () => {
  const before = checked('f = !a\ng = f | b\nh = !c\nk = d');
  const after = new Revision('# moved\nh = !c\nf = !!a\ng = f | b\nk = d\nd = e', before);
  const kept = after.program.statements
    .filter((one) => after.memoOf(one).verdict)
    .map(({ syntax }) => syntax.name.text);
  expect(kept).toEqual(['h']);
});

test('a snapshot holds what its function needs, and nothing else', () => {
  const { program } = checked('g = 01\nother = (\nf = g | h\n\nx2\nh = x3');
  const snapshot = snapshotOf(definitionNamed(program, 'f'));
  expect(snapshot).toEqual({ label: 'f', text: 'h = x3\n\ng = 01\n\nf = g | h' });
  expect(meaningOf(loadSnapshot(snapshot))).toBe('x1 x2 x3: 01011111');
  expect(() => loadSnapshot({ text: 'a |' })).toThrow(/Expected a name/);
});

test('calls that double at each step stay small', () => {
  const steps = Array.from({ length: 60 }, (_, i) => `g${i + 1}(a, b) = g${i}(g${i}(a, b), g${i}(b, !a))`);
  const { program } = new Revision(['g0(a, b) = a | b', ...steps].join('\n'));
  expect(
    solverFor(definitionNamed(program, 'g60').value, Budget.untilStopped()).circuit.gates.length,
  ).toBeLessThan(10);
});
