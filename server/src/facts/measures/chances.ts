import { chanceOf, type Chance, type Chances } from '../../core/chance';
import {
  BadValue,
  chanceAt,
  DEFAULT_MISSION_TIME,
  dependsOnTime,
  orBadValue,
  type Stochastics,
} from '../../core/quantity';

/** What a caller may put over a file's own values. */
export interface Assumptions {
  readonly missionTime?: number;
  /** For each variable that has no probability. Without it, none is ever assumed. */
  readonly fallback?: number;
}

export interface Assessment {
  readonly missionTime: number;
  /** Whether any of the probabilities depends on it. */
  readonly isTimed: boolean;
  /** Undefined if any variable is missing or faulty. */
  readonly chances?: Chances;
  readonly missing: readonly string[];
  /** What is wrong with a variable's value at this time. */
  readonly faults: ReadonlyMap<string, string>;
}

export function assess(
  variables: readonly string[],
  stochastics: Stochastics,
  { missionTime = stochastics.missionTime ?? DEFAULT_MISSION_TIME, fallback }: Assumptions = {},
): Assessment {
  const chances: Chance[] = [];
  const missing: string[] = [];
  const faults = new Map<string, string>();
  let isTimed = false;
  for (const variable of variables) {
    const quantity = stochastics.quantities.get(variable);
    if (quantity) {
      const chance = orBadValue(() => chanceAt(quantity, missionTime));
      if (chance instanceof BadValue) faults.set(variable, chance.message);
      else chances.push(chance);
      isTimed ||= dependsOnTime(quantity);
    } else if (fallback === undefined) {
      missing.push(variable);
    } else {
      chances.push(chanceOf(fallback));
    }
  }
  return {
    missionTime,
    isTimed,
    missing,
    faults,
    chances: chances.length === variables.length ? chances : undefined,
  };
}
