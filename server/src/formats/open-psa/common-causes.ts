// A common-cause group as independent events, one for each set of members that can fail together. The formulas are
// those of NUREG/CR-5485 as SCRAM applies them: alpha factors are not staggered, and a phi factor is not divided.
import { MAX_VARIABLES } from '../../core/limits';
import { applied, chanceAt, DEFAULT_MISSION_TIME, fixed, type Quantity } from '../../core/quantity';
import { fail } from '../../text/mistake';
import { grouped } from '../../text/wording';
import { quantityAt } from '../fault-trees/value-table';
import { quoted } from '../scanning';
import type { Expressions } from './expressions';
import type { CommonCauseGroup } from './model';
import type { ModelEvent } from './namespace';
import { attributeOf, childOf, type XmlElement } from './element';

export interface CommonCause {
  /** `[a b]`, as SCRAM has it. */
  readonly name: string;
  readonly members: readonly ModelEvent[];
  /** Of a member's total probability. */
  readonly share: number;
}

interface FactorModel {
  /** The level of its first factor, in a group of m. */
  readonly firstLevel: (m: number) => number;
  /** By the number of members that fail, the share of one such event. */
  readonly shares: (factors: readonly number[], m: number) => [size: number, share: number][];
}

const PHI_TOLERANCE = 1e-4;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const choose = (n: number, k: number): number => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

const MODELS = new Map<string, FactorModel>([
  [
    'beta-factor',
    {
      firstLevel: (m) => m,
      shares: ([beta], m) => [
        [1, 1 - beta],
        [m, beta],
      ],
    },
  ],
  [
    'MGL',
    {
      firstLevel: () => 2,
      shares: (factors, m) =>
        [...factors, 0].map((next, at) => [
          at + 1,
          factors.slice(0, at).reduce((a, b) => a * b, 1 - next) / choose(m - 1, at),
        ]),
    },
  ],
  [
    'alpha-factor',
    {
      firstLevel: () => 1,
      shares(factors, m) {
        const total = sum(factors.map((alpha, at) => (at + 1) * alpha));
        return factors.map((alpha, at) => [at + 1, ((at + 1) * alpha) / total / choose(m - 1, at)]);
      },
    },
  ],
  ['phi-factor', { firstLevel: () => 1, shares: (factors) => factors.map((phi, at) => [at + 1, phi]) }],
]);

function* subsets<T>(items: readonly T[], size: number, from = 0): Generator<T[]> {
  if (size === 0 || size === items.length - from) yield items.slice(from, from + size);
  else
    for (let at = from; at + size <= items.length; at++)
      for (const rest of subsets(items, size - 1, at + 1)) yield [items[at], ...rest];
}

/** In the order of their levels, which run on from `firstLevel`. */
function factorsOf(group: CommonCauseGroup, firstLevel: number, expressions: Expressions): number[] {
  const { element, scope, members } = group;
  const written = (childOf(element, 'factors') ?? element).children.filter(({ tag }) => tag === 'factor');
  const levels = written.map(({ attributes }, at) => Number(attributes.level ?? firstLevel + at));
  const lastLevel = firstLevel + written.length - 1;
  const factors = written.map((_, at) => written[levels.indexOf(firstLevel + at)] as XmlElement | undefined);
  if (
    written.length === 0 ||
    lastLevel > members.length ||
    !factors.every((factor) => factor !== undefined)
  ) {
    const wanted =
      firstLevel === members.length
        ? `the level ${firstLevel}`
        : `each level from ${firstLevel} on, up to at most ${members.length}`;
    fail(
      element,
      'arity',
      `This group needs a factor for ${wanted}, but has ${levels.join(', ') || 'none'}.`,
    );
  }
  return factors.map((factor) => {
    const quantity = expressions.within(factor, scope);
    if (quantity.kind === 'number' && quantity.value >= 0 && quantity.value <= 1) return quantity.value;
    fail(factor, 'probability', 'A factor is a number from 0 to 1.');
  });
}

/** The probability of each member, from all causes together. */
export function totalOf({ element, scope }: CommonCauseGroup, expressions: Expressions): Quantity {
  const distribution =
    childOf(element, 'distribution') ?? fail(element, 'probability', 'This group has no <distribution>.');
  const total = expressions.within(distribution, scope);
  // A share of a wrong total could pass for a probability.
  return quantityAt(distribution, () =>
    total.kind === 'number' ? fixed(chanceAt(total, DEFAULT_MISSION_TIME).p) : total,
  );
}

export const quantityOfCause = ({ share }: CommonCause, total: Quantity): Quantity =>
  applied('mul', [fixed(share), total]);

export function commonCausesOf(group: CommonCauseGroup, expressions: Expressions): CommonCause[] {
  const { element, members } = group;
  const kind = attributeOf(element, 'model');
  const model =
    MODELS.get(kind) ??
    fail(element, 'unsupported', `The model ${quoted(kind)} is none of ${[...MODELS.keys()].join(', ')}.`);
  if (
    members.length < 2 ||
    new Set(members).size < members.length ||
    members.some(({ type }) => type !== 'basic-event')
  )
    fail(element, 'arity', 'The members of a group are two or more different basic events.');
  const factors = factorsOf(group, model.firstLevel(members.length), expressions);
  if (kind === 'phi-factor' && Math.abs(sum(factors) - 1) > PHI_TOLERANCE)
    fail(
      element,
      'probability',
      `Phi factors add up to 1, but these to ${Number(sum(factors).toPrecision(6))}.`,
    );
  if (kind === 'alpha-factor' && sum(factors) === 0)
    fail(element, 'probability', 'These alpha factors are all 0.');

  const shares = model.shares(factors, members.length);
  if (
    sum(shares.map(([size]) => choose(members.length, Math.min(size, members.length - size)))) > MAX_VARIABLES
  )
    fail(
      element,
      'limit',
      `This group makes more events than the limit of ${grouped(MAX_VARIABLES)} variables.`,
    );
  return shares.flatMap(([size, share]) =>
    Array.from(subsets(members, size), (some) => ({
      name: `[${some.map(({ name }) => name).join(' ')}]`,
      members: some,
      // Without the noise of the last digits, which an import would print.
      share: Number(share.toPrecision(15)),
    })),
  );
}
