// Monotone vectors from sources other than Gen.
import fc from 'fast-check';
import { serials } from './brute-force';

/** M_n in lexicographic order, by the generator that the paper compares Gen with: gh for all g ≤ h in M_(n−1). */
export function joinedPairs(n) {
  if (n === 0) return ['0', '1'];
  const halves = joinedPairs(n - 1);
  return halves.flatMap((g) =>
    halves.filter((h) => [...g].every((bit, at) => bit <= h[at])).map((h) => g + h),
  );
}

const aboveAny = (n, points) =>
  serials(n)
    .map((serial) => Number(points.some((point) => (point & serial) === point)))
    .join('');

/** The least monotone vector that has all the ones of this one. */
export function closure(vector) {
  const n = Math.log2(vector.length);
  const ones = serials(n).filter((serial) => vector[serial] === '1');
  return aboveAny(n, ones);
}

export const monotoneVector = (n) =>
  fc.array(fc.nat(2 ** n - 1), { maxLength: 12 }).map((points) => aboveAny(n, points));
