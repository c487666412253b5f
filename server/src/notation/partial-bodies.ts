// The bodies that have don't-cares, and the one way to use them: inside least(…) or greatest(…).
import { cubesOf, pointIn } from '../core/cubes';
import { meetingPair } from '../core/engines/lists/cube-index';
import type { Bound, Definition, Formula, PartialFormula } from '../core/formula';
import { partial, plainWitness, pointSetsOf } from '../core/partial';
import { bitsOf } from '../core/point';
import { inNaturalOrder, reachedVariables } from '../core/variables';
import { Mistake } from '../text/mistake';
import type { Edit, Span } from '../text/problem';
import { listed, shortened } from '../text/wording';
import { printName } from './names';
import { BOUNDS } from './operators';
import type { Reference } from './program';
import { withoutBrackets, type Chain, type Expression, type Positional, type Statement } from './syntax';
import { DONT_CARE } from './vector-bits';

type SerialList = Extract<Positional, { items: unknown }>;

export const boundNamed = (word: string): Bound['kind'] | undefined =>
  BOUNDS.find((bound) => bound === word.toLowerCase());

/** `Σm(…) + d(…)` or `ΠM(…) · d(…)`, as the lists of don't-cares and all else. */
export function splitDontCares(body: Expression): { lists: SerialList[]; rest: Chain } | undefined {
  const chain = withoutBrackets(body);
  if (chain.kind !== 'chain') return undefined;
  const { operator, operands } = chain;
  const lists = operands.filter((operand): operand is SerialList => operand.kind === 'dontcares');
  const others = operands.filter(({ kind }) => kind !== 'dontcares');
  const isJoined =
    operator === 'or' || (operator === 'and' && others.every(({ kind }) => kind === 'maxterms'));
  return isJoined && lists.length > 0 && others.length > 0
    ? { lists, rest: { ...chain, operands: others } }
    : undefined;
}

/** It is known before the statement is bound. */
export function isWrittenPartial({ body }: Statement): boolean {
  if (!body) return false;
  if (body.kind === 'vector') return body.bits.includes(DONT_CARE);
  return (
    withoutBrackets(body).kind === 'partial' ||
    (splitDontCares(body)?.lists.some(({ items }) => items.length > 0) ?? false)
  );
}

export function misplacedDontCares(node: Expression): Mistake {
  const message =
    node.kind === 'partial'
      ? 'partial(…) is a whole body. Give it a definition of its own, and use least(…) or greatest(…) of that here.'
      : "Don't-cares are added to a whole body, as in f(a, b, c) = Σm(3, 7) + d(1, 5).";
  return new Mistake(node, 'partial', message);
}

/** Where both the true and the false points are given, they are DNFs, so that a clash takes no search to find. */
export function formulaOfSets(
  node: Expression & { kind: 'partial' },
  operands: readonly Formula[],
): PartialFormula {
  if (operands.length < 2) throw new Mistake(node, 'arity', 'Give at least two of true:, false: and open:.');
  const formula = partial(Object.fromEntries(node.sets.map((set, at) => [set, operands[at]])));
  if (!node.sets.includes('true') || !node.sets.includes('false')) return formula;
  const variables = inNaturalOrder(reachedVariables(formula));
  const [ones, zeros] = (['true', 'false'] as const).map((set) => {
    const at = node.sets.indexOf(set);
    const cubes = cubesOf(operands[at], variables);
    if (cubes) return cubes;
    const message =
      'With both true: and false:, each is a DNF of variables. Any formula will do beside open: alone.';
    throw new Mistake(node.items[at], 'partial', message);
  });
  const clash = meetingPair(ones, zeros);
  if (!clash) return formula;
  const point = pointIn(clash.flat(), variables.length, 0);
  const on = listed(variables.filter((_, at) => point[at]).map(printName));
  const place = on
    ? `where only ${on} ${point.indexOf(1) === point.lastIndexOf(1) ? 'is' : 'are'} 1`
    : 'where all variables are 0';
  throw new Mistake(
    node,
    'partial',
    `This is both true and false ${place}. Take that point out of one of the two.`,
  );
}

/** `use` is the name, or the whole of a call. */
export function partialInFormula(reference: Reference, use: Span): Mistake {
  const name = shortened(printName(reference.name));
  const isOwnWord =
    reference.source.kind !== 'run' &&
    reference.source.end - reference.source.start === reference.end - reference.start;
  const around = (bound: string): Edit[] => [
    { start: use.start, end: use.start, text: `${bound}(` },
    { start: use.end, end: use.end, text: ')' },
  ];
  return new Mistake(
    reference,
    'partial',
    `${name} has don't-cares, so it has no value at some points. Write least(${name}) or greatest(${name}).`,
    isOwnWord ? BOUNDS.map((bound) => ({ title: `Use ${bound}(${name})`, edits: around(bound) })) : undefined,
  );
}

const witnesses = new WeakMap<Definition, ReturnType<typeof plainWitness>>();

/** Refuses a definition that plainly has no such bound. Of any other, its own verdict tells. */
export function boundOf(kind: Bound['kind'], definition: Definition, span: Span): Bound {
  if (!witnesses.has(definition))
    witnesses.set(definition, plainWitness(pointSetsOf(definition.body), definition.variables));
  const witness = witnesses.get(definition);
  if (!witness) return { kind, definition };
  const [lower, upper] = [witness.lower, witness.upper].map((point) => shortened(bitsOf(point)));
  throw new Mistake(
    span,
    'not-monotone',
    `No monotone function agrees with ${shortened(printName(definition.name ?? ''))}: it is true at ${lower}, but false at ${upper} above it. Change one of the two.`,
  );
}
