// The power of each voter in a monotone function. Its swings are its Birnbaum measure at even chances, counted in
// integers. Its Shapley–Shubik index is the integral of that measure while all chances go from 0 to 1 together
// (Owen, 1972). The integrand is a polynomial of degree below n, so Gauss's rule of n/2 points is exact for it. Counts
// by the size of the coalition would take n long integers at each node.
import type { Budget } from '../../budget';
import type { Chance } from '../../chance';
import type { Bdd } from '../diagrams/store';
import { toTenDigits } from './birnbaum';
import { evenChances, slopesByLevel } from './integer-fold';

export interface VoterPower {
  /** The losing coalitions that the voter turns into winning ones. */
  readonly swings: bigint;
  readonly shapleyShubik: number;
}

const NEWTON_STEPS = 5;

/** The Legendre polynomial at cos(angle), and its derivative by the angle. */
function legendre(degree: number, angle: number): { value: number; slope: number } {
  // By differences from 1: near it the cosine has lost the digits of the angle.
  const drop = 2 * Math.sin(angle / 2) ** 2;
  let value = 1;
  let difference = 0;
  for (let k = 1; k <= degree; k++) {
    difference = ((k - 1) * difference - (2 * k - 1) * drop * value) / k;
    value += difference;
  }
  return { value, slope: (degree * (difference - drop * value)) / Math.sin(angle) };
}

/** The points and weights of Gauss–Legendre quadrature from 0 to 1. */
function gaussRule(count: number, budget: Budget): { chance: Chance; weight: number }[] {
  return Array.from({ length: count }, (_, at) => {
    budget.spend(count);
    const mirror = count - 1 - at;
    let angle = (Math.PI * (Math.min(at, mirror) + 0.75)) / (count + 0.5);
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { value, slope } = legendre(count, angle);
      angle -= value / slope;
    }
    const [near, far] = [Math.sin(angle / 2) ** 2, Math.cos(angle / 2) ** 2];
    const chance = at < mirror ? { p: near, q: far } : { p: far, q: near };
    return { chance, weight: 1 / legendre(count, angle).slope ** 2 };
  });
}

function shapleyShubikByLevel(bdd: Bdd, arity: number, budget: Budget): Float64Array {
  const { length } = bdd.order;
  const rule = gaussRule(Math.ceil(length / 2), budget);
  return toTenDigits((pass) => {
    const sums = { values: new Float64Array(length), errors: new Float64Array(length) };
    for (const { chance, weight } of rule) {
      const { values, errors } = pass(bdd, new Array<Chance>(arity).fill(chance), budget);
      for (let level = 0; level < length; level++) {
        sums.values[level] += weight * values[level];
        sums.errors[level] += weight * errors[level];
      }
    }
    return sums;
  });
}

export function powersOf(bdd: Bdd, arity: number, budget: Budget): VoterPower[] {
  const { order } = bdd;
  const slopes = slopesByLevel(bdd, evenChances(bdd), budget);
  const indices = shapleyShubikByLevel(bdd, arity, budget);
  const all = new Array<VoterPower>(arity).fill({ swings: 0n, shapleyShubik: 0 });
  order.forEach((variable, level) => {
    const swings = (slopes[level] << BigInt(arity - 1)) >> BigInt(2 * order.length);
    all[variable] = { swings, shapleyShubik: indices[level] };
  });
  return all;
}
