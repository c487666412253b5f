// Birnbaum's measure of all variables at once: the sum, over the nodes of a level, of the probability of arriving
// there times the difference between the children (Dutuit and Rauzy, 2001). That difference can be far smaller than
// the children, so doubles will not do. The values are held as pairs of doubles, with 31 digits (Dekker, 1971), and
// the error is bounded on the way. Where too few digits are left, the passes are made again in long integers.
//
// Invariant: only the smaller of p and q is ever multiplied by. The two need not add up to 1 exactly, and a path
// that tests a variable would then differ from one that skips it.
import type { Budget } from '../../budget';
import type { Chance, Chances } from '../../chance';
import { ONE } from '../diagrams/nodes';
import type { Bdd } from '../diagrams/store';
import { quotient, slopesByLevel } from './integer-fold';
import { arrivalsByNode, newPass } from './probability';

/** For each level a value, and how far it may be off. */
export interface Estimates {
  readonly values: Float64Array;
  readonly errors: Float64Array;
}

export type BirnbaumPass = (bdd: Bdd, chances: Chances, budget: Budget) => Estimates;

const TOLERANCE = 1e-10;
/** What one level adds to the relative error of a double, and of a pair. */
const [DOUBLE_ERROR, PAIR_ERROR] = [2 ** -51, 2 ** -100];
const SPLITTER = 2 ** 27 + 1;

/** What was lost in rounding a + b to `sum`. */
function lostInSum(a: number, b: number, sum: number): number {
  const ofB = sum - a;
  return a - (sum - ofB) + (b - ofB);
}

function lostInProduct(a: number, b: number, product: number): number {
  const aHead = SPLITTER * a - (SPLITTER * a - a);
  const bHead = SPLITTER * b - (SPLITTER * b - b);
  return aHead * bHead - product + aHead * (b - bHead) + (a - aHead) * bHead + (a - aHead) * (b - bHead);
}

const inPairsOfDoubles: BirnbaumPass = (bdd, chances, budget) => {
  const { store, order } = bdd;
  const arrivals = arrivalsByNode(bdd, chances, budget);
  const [heads, tails] = [newPass(bdd, budget), newPass(bdd, budget)];
  const [values, errors] = [new Float64Array(order.length), new Float64Array(order.length)];
  heads[ONE] = 1;
  for (let node = store.first; node < store.size; node++) {
    const level = store.label(node);
    const { p, q } = chances[order[level]];
    const likely = p <= q ? store.low(node) : store.high(node);
    const unlikely = p <= q ? store.high(node) : store.low(node);
    const weight = Math.min(p, q);

    const rough = heads[unlikely] - heads[likely];
    const rest = lostInSum(heads[unlikely], -heads[likely], rough) + (tails[unlikely] - tails[likely]);
    const gap = rough + rest;
    const step = weight * gap;
    const stepTail = lostInProduct(weight, gap, step) + weight * lostInSum(rough, rest, gap);
    const sum = heads[likely] + step;
    const tail = lostInSum(heads[likely], step, sum) + (tails[likely] + stepTail);
    heads[node] = sum + tail;
    tails[node] = tail - (heads[node] - sum);

    const error = PAIR_ERROR * (heads[likely] + heads[unlikely]) + DOUBLE_ERROR * Math.abs(gap);
    values[level] += arrivals[node] * (p <= q ? gap : -gap);
    errors[level] += arrivals[node] * error * order.length;
  }
  return { values, errors };
};

/** Multiplies by p, with no error but the last place. */
function weigherOf({ p, q }: Chance): (amount: bigint) => bigint {
  let [whole, places] = [Math.min(p, q), 0];
  for (; !Number.isInteger(whole); places++) whole *= 2;
  const [factor, shift] = [BigInt(whole), BigInt(places)];
  return p <= q ? (amount) => (amount * factor) >> shift : (amount) => amount - ((amount * factor) >> shift);
}

const inIntegers =
  (bits: number): BirnbaumPass =>
  (bdd, chances, budget) => {
    const weighers = bdd.order.map((variable) => weigherOf(chances[variable]));
    const slopes = slopesByLevel(bdd, { bits, weigh: (amount, level) => weighers[level](amount) }, budget);
    const one = 1n << BigInt(2 * bits);
    const values = Float64Array.from(slopes, (slope) => quotient(slope, one));
    const { store } = bdd;
    const errors = new Float64Array(values.length);
    // A level without a node has no error, and must not call for more digits.
    for (let node = store.first; node < store.size; node++)
      errors[store.label(node)] = 4 * store.size * 2 ** -bits;
    return { values, errors };
  };

/** The error of the last is smaller than any double. */
const PASSES = [inPairsOfDoubles, inIntegers(256), inIntegers(1152)];

/** What `estimate` makes of the quickest kind of pass that leaves ten digits of every value. */
export function toTenDigits(estimate: (pass: BirnbaumPass) => Estimates): Float64Array {
  for (let at = 0; ; at++) {
    const { values, errors } = estimate(PASSES[at]);
    const arePrecise = values.every((value, level) => errors[level] <= TOLERANCE * Math.abs(value));
    if (arePrecise || at === PASSES.length - 1) return values;
  }
}
