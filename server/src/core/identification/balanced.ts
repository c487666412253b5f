import { pointAt } from '../point';
import { trueSerials } from '../truth-table';
import type { Questions } from './query';
import type { TableKnowledge } from './table-knowledge';

/** Asks where either answer settles about as many points as the other. */
export function* balanced(f: TableKnowledge): Questions {
  for (let serial = mostBalanced(f); serial !== undefined; serial = mostBalanced(f)) {
    yield { point: pointAt(serial, f.arity), step: 'balance' };
  }
}

/** Of equally balanced points, the first that settles the most. */
function mostBalanced(f: TableKnowledge): number | undefined {
  let best: number | undefined;
  let leastGap = Infinity;
  let mostSettled = 0;
  for (const serial of trueSerials(f.unknown)) {
    const above = f.unknownAbove(serial);
    const below = f.unknownBelow(serial);
    const gap = Math.abs(above - below);
    if (gap > leastGap || (gap === leastGap && above + below <= mostSettled)) continue;
    best = serial;
    leastGap = gap;
    mostSettled = above + below;
  }
  return best;
}
