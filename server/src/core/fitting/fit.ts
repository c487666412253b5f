// The monotone function that contradicts the fewest observations, as a shortest DNF.
import type { Budget } from '../budget';
import { downwards, opposite, upwards } from '../cubes';
import { absorption } from '../engines/lists/absorption';
import { byLiterals, CubeIndex } from '../engines/lists/cube-index';
import { isShorter } from '../minimization/length';
import { monotoneInterval } from '../minimization/interval';
import { shortestDnf, type ShortestForm } from '../minimization/shortest-dnf';
import type { Bit } from '../point';
import { compareTerms, type Term } from '../term';
import { keptByMinimumCut, type WeightedCube } from './minimum-cut';

export interface Observation {
  /** A string of bits. */
  readonly point: string;
  readonly value: Bit;
}

export interface Fit extends ShortestForm {
  /** The indices of the observations that the terms contradict. */
  readonly contradicted: readonly number[];
}

/** Up to so many distinct points, a second cut costs nothing that a person would notice. */
const MOST_POINTS_FOR_BOTH_CUTS = 5000;

const cubeOf = (bits: string): Term => Array.from(bits, (bit, index) => (bit === '1' ? index : ~index));

/** For each point its true rows less its false ones. Where that is 0, either value contradicts as many. */
function balancesOf(observations: readonly Observation[]): Map<string, number> {
  const balances = new Map<string, number>();
  for (const { point, value } of observations)
    balances.set(point, (balances.get(point) ?? 0) + 2 * value - 1);
  return balances;
}

/** The cut always runs to its end. `milliseconds` is for the search for a short form. */
export function fit(
  observations: readonly Observation[],
  variables: readonly string[],
  milliseconds: number,
  budget: Budget,
): Fit {
  const balances = balancesOf(observations);
  const points = [...balances.keys()]
    .sort()
    .map((bits) => ({ bits, cube: cubeOf(bits), balance: balances.get(bits) ?? 0 }));
  const side = (sign: number, widened: (cube: Term) => Term): WeightedCube[] =>
    points
      .filter(({ balance }) => sign * balance > 0)
      .map(({ cube, balance }) => ({ cube: widened(cube), weight: sign * balance }));
  const [ones, zeros] = [side(1, upwards), side(-1, downwards)];
  const least = keptByMinimumCut(ones, zeros, budget);
  const search = budget.atMost(milliseconds);

  function ruleFor([kept, barred]: readonly Term[][]): ShortestForm {
    const [implicants, implicates] = [kept, barred.map(opposite)].map((terms) => [
      ...absorption(terms, variables.length)(budget).terms(),
    ]);
    const interval = monotoneInterval(variables, 'implicants', implicants, implicates);
    return shortestDnf(interval, search) ?? { terms: implicants, fewest: 0, isShortest: false };
  }

  let rule = ruleFor(least);
  // Of the corrections that are equally small, those that keep the fewest and the most true rows are both tried.
  if (rule.isShortest && points.length <= MOST_POINTS_FOR_BOTH_CUTS) {
    const greatest = keptByMinimumCut(zeros, ones, budget).reverse();
    const other = greatest[0].length > least[0].length ? ruleFor(greatest) : rule;
    if (other.isShortest && isShorter(other.terms, rule.terms)) rule = other;
  }
  const index = new CubeIndex(rule.terms.toSorted(byLiterals));
  const valueAt = new Map(points.map(({ bits, cube }) => [bits, Number(index.meets(cube))]));
  const contradicted = [...observations.keys()].filter(
    (row) => valueAt.get(observations[row].point) !== observations[row].value,
  );
  return { ...rule, terms: rule.terms.toSorted(compareTerms), contradicted };
}
