// A probability as a file states it: a number, or a law of the mission time. The laws are those of Open-PSA.
import { chanceOf, opposite, type Chance } from './chance';
import { Refusal } from './refusal';

/** A year in hours, as SCRAM has it. */
export const DEFAULT_MISSION_TIME = 8760;

/** Of its parts, counted as often as they are used. That also bounds its depth. */
export const MAX_QUANTITY_SIZE = 500;

/** A value that cannot be what it stands for. Whoever knows its place adds that. */
export class BadValue extends Refusal {}

/** The result of `compute`, or what is wrong with it. */
export function orBadValue<T>(compute: () => T): T | BadValue {
  try {
    return compute();
  } catch (error) {
    if (error instanceof BadValue) return error;
    throw error;
  }
}

interface Law {
  /** Without the time, which comes after them. */
  readonly parameters: readonly string[];
  readonly chance: (...values: number[]) => Chance;
}

const afterHazard = (hazard: number): Chance => ({ p: -Math.expm1(-hazard), q: Math.exp(-hazard) });

function requirePositive(name: string, value: number): void {
  if (value === 0) throw new BadValue(`The ${name} must be above 0.`);
}

export const LAWS = {
  exponential: { parameters: ['rate'], chance: (rate, time) => afterHazard(rate * time) },
  weibull: {
    parameters: ['scale', 'shape', 'start'],
    chance(scale, shape, start, time) {
      requirePositive('scale', scale);
      requirePositive('shape', shape);
      return afterHazard((Math.max(0, time - start) / scale) ** shape);
    },
  },
  /** Open-PSA's GLM. */
  repairable: {
    parameters: ['probability at the start', 'failure rate', 'repair rate'],
    chance(initial, failure, repair, time) {
      if (initial > 1) throw new BadValue(`The probability at the start is ${initial}, and so above 1.`);
      const rate = failure + repair;
      if (rate === 0) return chanceOf(initial);
      const { p: settled, q: unsettled } = afterHazard(rate * time);
      return {
        p: Math.min(1, initial * unsettled + (failure / rate) * settled),
        q: Math.min(1, (1 - initial) * unsettled + (repair / rate) * settled),
      };
    },
  },
  /** Each test mends it at once. At the moment of a test, it is not yet mended. */
  tested: {
    parameters: ['rate', 'interval', 'time of the first test'],
    chance(rate, interval, first, time) {
      requirePositive('interval', interval);
      if (time <= first) return afterHazard(rate * time);
      // 0.9 is three intervals of 0.3, but for its last digit.
      const sinceTest = (time - first) % interval;
      return afterHazard(rate * (sinceTest > Number.EPSILON * 4 * time ? sinceTest : interval));
    },
  },
} satisfies Record<string, Law>;

const ARITHMETIC = {
  neg: (values) => -values[0],
  add: (values) => values.reduce((a, b) => a + b),
  sub: (values) => values.reduce((a, b) => a - b),
  mul: (values) => values.reduce((a, b) => a * b),
  div: (values) => values.reduce((a, b) => a / b),
} satisfies Record<string, (values: number[]) => number>;

export type LawName = keyof typeof LAWS;
export type Arithmetic = keyof typeof ARITHMETIC;

export type Quantity =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'time' }
  | { readonly kind: LawName | Arithmetic; readonly operands: readonly Quantity[]; readonly size: number };

/** What a file says of how likely its variables are. */
export interface Stochastics {
  /** By the name of the variable. */
  readonly quantities: ReadonlyMap<string, Quantity>;
  readonly missionTime?: number;
}

export const NO_STOCHASTICS: Stochastics = { quantities: new Map() };
export const TIME: Quantity = { kind: 'time' };

export const isLawName = (name: string): name is LawName => Object.hasOwn(LAWS, name);
export const dependsOnTime = ({ kind }: Quantity): boolean => kind !== 'number';
export const fixed = (value: number): Quantity => ({ kind: 'number', value });

/** What does not depend on the time is worked out at once. */
export function applied(kind: LawName | Arithmetic, operands: readonly Quantity[]): Quantity {
  const size = operands.reduce((sum, operand) => sum + ('size' in operand ? operand.size : 1), 1);
  const quantity = { kind, operands, size };
  if (!operands.some(dependsOnTime)) return fixed(amountAt(quantity, 0));
  if (size <= MAX_QUANTITY_SIZE) return quantity;
  throw new BadValue(`A value that depends on the time may have ${MAX_QUANTITY_SIZE} parts.`);
}

function lawAt(name: LawName, operands: readonly Quantity[], time: number): Chance {
  const { parameters, chance }: Law = LAWS[name];
  const values = operands.map((operand) => amountAt(operand, time));
  const at = values.findIndex((value) => value < 0);
  if (at >= 0) throw new BadValue(`The ${parameters.at(at) ?? 'time'} is ${values[at]}, and so negative.`);
  return chance(...values);
}

/** Of a law, and of 1 less a law, whose digits a subtraction would lose. */
function chanceOfLaw(quantity: Quantity, time: number): Chance | undefined {
  if (!('operands' in quantity)) return undefined;
  const { kind, operands } = quantity;
  if (isLawName(kind)) return lawAt(kind, operands, time);
  const [whole, part] = operands;
  const isRest = kind === 'sub' && operands.length === 2 && whole.kind === 'number' && whole.value === 1;
  const chance = isRest && isLawName(part.kind) ? chanceOfLaw(part, time) : undefined;
  return chance && opposite(chance);
}

export function amountAt(quantity: Quantity, time: number): number {
  if (quantity.kind === 'number') return quantity.value;
  if (quantity.kind === 'time') return time;
  const { kind, operands } = quantity;
  const amount = isLawName(kind)
    ? lawAt(kind, operands, time).p
    : (chanceOfLaw(quantity, time)?.p ??
      ARITHMETIC[kind](operands.map((operand) => amountAt(operand, time))));
  if (Number.isFinite(amount)) return amount;
  throw new BadValue(kind === 'div' ? 'This divides by zero.' : 'This is too large for a number.');
}

/** Throws `BadValue` unless it is from 0 to 1 at that time. */
export function chanceAt(quantity: Quantity, time: number): Chance {
  const p = amountAt(quantity, time);
  if (p >= 0 && p <= 1) return chanceOfLaw(quantity, time) ?? chanceOf(p);
  const when = dependsOnTime(quantity) ? ` at the time ${time}` : '';
  throw new BadValue(`A probability lies from 0 to 1, but this is ${Number(p.toPrecision(12))}${when}.`);
}
