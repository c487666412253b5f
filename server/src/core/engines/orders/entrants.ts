// Which orders are tried on which circuits.
import type { Circuit } from '../../circuit';
import { sharedFirstOrder, widestFirstOrder } from './depth-first';
import { forceOrder } from './force';
import { frontierOrder, sharedFrontierOrder } from './frontier';
import { heaviestFirstOrder } from './heaviest';
import { declaredOrder, type Ordering } from './ordering';
import { overlapOrder } from './overlap';
import { hasFewSupports } from './supports';

export interface Entrant {
  readonly ordering: Ordering;
  /** Its work, relative to that of the others. */
  readonly share: number;
}

/** A list of terms has little structure to go by, and whoever numbered its variables knew more. */
export const FOR_LISTS: readonly Entrant[] = [
  { ordering: declaredOrder, share: 3 },
  { ordering: heaviestFirstOrder, share: 1 },
  { ordering: forceOrder, share: 1 },
  { ordering: sharedFirstOrder, share: 1 },
];

const FOR_LARGE_CIRCUITS: readonly Entrant[] = [
  { ordering: heaviestFirstOrder, share: 1 },
  { ordering: forceOrder, share: 1 },
  { ordering: sharedFirstOrder, share: 1 },
  { ordering: declaredOrder, share: 1 / 2 },
];

const FOR_CIRCUITS: readonly Entrant[] = [
  { ordering: frontierOrder, share: 1 },
  { ordering: sharedFrontierOrder, share: 1 / 2 },
  { ordering: overlapOrder, share: 1 / 2 },
  { ordering: widestFirstOrder, share: 1 / 2 },
  { ordering: heaviestFirstOrder, share: 1 / 4 },
  { ordering: forceOrder, share: 1 / 8 },
  { ordering: declaredOrder, share: 1 / 8 },
];

export function entrantsFor(circuit: Circuit): readonly Entrant[] {
  return hasFewSupports(circuit) ? FOR_CIRCUITS : FOR_LARGE_CIRCUITS;
}
