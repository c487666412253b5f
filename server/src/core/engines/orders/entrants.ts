// Which orders are tried on which circuits.
import type { Circuit, Gate } from '../../circuit';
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

/** Only a depth-first order puts heavy voters first. In any other, the ZDD of the primes can be out of reach. */
const FOR_WEIGHTS: Entrant = { ordering: sharedFirstOrder, share: 2 };

const hasWeights = (gate: Gate): boolean =>
  gate.kind === 'vote' && gate.weights.some((weight) => weight !== gate.weights[0]);

export function entrantsFor(circuit: Circuit): readonly Entrant[] {
  const usual = hasFewSupports(circuit) ? FOR_CIRCUITS : FOR_LARGE_CIRCUITS;
  if (!circuit.gates.some(hasWeights)) return usual;
  return [FOR_WEIGHTS, ...usual.filter(({ ordering }) => ordering !== FOR_WEIGHTS.ordering)];
}
