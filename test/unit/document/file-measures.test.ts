import { afterEach, expect, test, vi } from 'vitest';
import * as construction from '../../../server/src/core/engines/diagrams/construction';
import { FileMeasures } from '../../../server/src/document/file-measures';
import { randomDnf } from '../../support/hard-functions';

afterEach(() => vi.restoreAllMocks());

const figures = (measures, text, indices) =>
  measures
    .read(text)
    .estimates(indices, new Set(), 1000)
    .map(({ estimate }) => estimate?.probability);

test('a new value builds no diagram, and an edit builds only those above it', () => {
  vi.spyOn(performance, 'now').mockReturnValue(0);
  const builds = vi.spyOn(construction, 'construction');
  const tree = (side, value) =>
    `left = a b\nright = ${side}\ntop = left | right\nprobability a, b, c = ${value}`;
  const measures = new FileMeasures();
  expect(figures(measures, tree('c', 0.5), [0, 1, 2])).toEqual([0.25, 0.5, 0.625]);
  expect(builds).toHaveBeenCalledTimes(3);
  expect(figures(measures, tree('c', '?'), [0, 1, 2])).toEqual([undefined, undefined, undefined]);
  expect(figures(measures, `${tree('c', 0.1)}\nmission time = 1`, [0, 1, 2])).toEqual([0.01, 0.1, 0.109]);
  expect(builds).toHaveBeenCalledTimes(3);
  expect(figures(measures, tree('a c', 0.1), [0, 1, 2])).toEqual([0.01, 0.01, 0.019]);
  expect(builds).toHaveBeenCalledTimes(5);
});

test('a hopeless function waits for the easy ones, has bounds meanwhile, and is given up', () => {
  // Each look at the clock is a step of time, so the outcome is the same on any machine.
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 2));
  const measures = new FileMeasures().read(
    `hard = ${randomDnf(100, 200, 4)}\neasy = x1\nprobability x1..x100 = 0.1`,
  );
  expect(measures.estimates([0, 1], new Set(), 250)).toMatchObject([{ index: 1, isFinal: true }]);
  expect(measures.estimates([0], new Set([0]), 250)).toMatchObject([
    { estimate: { probability: null }, isFinal: false },
  ]);
  let last = [];
  while (last.length === 0) last = measures.estimates([0], new Set(), 250);
  expect(last).toMatchObject([{ estimate: { probability: null }, isFinal: true }]);
});
