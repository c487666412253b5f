import { bitsOf, type Point } from '../point';
import { randomNumbers } from '../random';
import type { Answer } from './query';

/** Steps to the next serial number, and from the last to the first. */
function increment(point: Point): void {
  const lastZero = point.lastIndexOf(0);
  point.fill(0, lastZero + 1);
  if (lastZero >= 0) point[lastZero] = 1;
}

/**
 * Every point that has no answer yet, each once. They are drawn at all distances above the true answers and
 * below the false ones, since uniform points of a large cube would all have about half of their variables set.
 */
export function* spotChecks(arity: number, answers: readonly Answer[]): Generator<Point> {
  const random = randomNumbers();
  const asked = new Set(answers.map(({ point }) => bitsOf(point)));
  while (asked.size < 2 ** arity) {
    const origin = answers[Math.floor(random() * answers.length)];
    const distance = random();
    const point = origin.point.map((bit) => (random() < distance ? origin.value : bit));
    while (asked.has(bitsOf(point))) increment(point);
    asked.add(bitsOf(point));
    yield point;
  }
}
