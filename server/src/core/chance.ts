import type { Literal } from './term';

/** The probabilities that a variable is true and that it is false. Near 1, neither follows from the other in full. */
export interface Chance {
  readonly p: number;
  readonly q: number;
}

/** One for each variable of a function, in their order. The variables are independent. */
export type Chances = readonly Chance[];

/** Below this, 1 − p loses at most two digits. */
const NEARLY_CERTAIN = 0.99;

/** 0.999999999999 leaves 1e-12, as its writer meant, and not what the nearest double does. */
export function chanceOf(p: number): Chance {
  if (p < NEARLY_CERTAIN || p >= 1) return { p, q: 1 - p };
  const decimals = String(p).slice('0.'.length);
  return { p, q: Number(10n ** BigInt(decimals.length) - BigInt(decimals)) / 10 ** decimals.length };
}

export const opposite = ({ p, q }: Chance): Chance => ({ p: q, q: p });

export function probabilityOfLiteral(literal: Literal, chances: Chances): number {
  return literal < 0 ? chances[~literal].q : chances[literal].p;
}
