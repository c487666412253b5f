// A partial function is a pair of whole ones: its true points and its false points.
import { cubesOf, pointIn, upwards } from './cubes';
import { CubeIndex, meetingPair } from './engines/lists/cube-index';
import { and, not, or, type Definition, type Formula, type PartialFormula, type PointSet } from './formula';
import { monotoneAbove } from './monotone-table';
import { pointAt, type Witness } from './point';
import { precedes } from './precedence';
import { Refusal } from './refusal';
import type { Term } from './term';
import { complement, intersection, trueSerials, type TruthTable } from './truth-table';

/** Each point is in just one. */
export type PointSets = Readonly<Record<PointSet, Formula>>;

export const POINT_SETS: readonly PointSet[] = ['true', 'false', 'open'];

export function partial(given: Partial<PointSets>): PartialFormula {
  const sets = POINT_SETS.filter((set) => given[set]);
  return { kind: 'partial', sets, operands: sets.flatMap((set) => given[set] ?? []) };
}

export function isPartial({ body }: Pick<Definition, 'body'>): boolean {
  return body.kind === 'partial';
}

/** Its refusal names the way out. */
export function requireWhole(
  definition: Pick<Definition, 'body'> & { name?: string | null },
  need: string,
): void {
  if (!isPartial(definition)) return;
  const name = definition.name ?? 'f';
  throw new Refusal(
    `${need} needs a value at every point, and this function has don't-cares. Define least(${name}) or greatest(${name}), and take that.`,
  );
}

/** Tables stay tables, which the engines take as they are. */
function negated(formula: Formula): Formula {
  return formula.kind === 'table' ? { ...formula, table: complement(formula.table) } : not(formula);
}

function both(a: Formula, b: Formula): Formula {
  const areAlike =
    a.kind === 'table' &&
    b.kind === 'table' &&
    a.operands.length === b.operands.length &&
    a.operands.every((operand, at) => nameOf(operand) === nameOf(b.operands[at]));
  return areAlike ? { ...a, table: intersection(a.table, b.table) } : and([a, b]);
}

const nameOf = (formula: Formula): string | Formula => (formula.kind === 'variable' ? formula.name : formula);

/** A whole function has no open points. */
export function pointSetsOf(body: Formula): PointSets {
  if (body.kind !== 'partial') return { true: body, false: negated(body), open: or([]) };
  const [ones, zeros, open] = POINT_SETS.map(
    (set): Formula | undefined => body.operands[body.sets.indexOf(set)],
  );
  const specified = (formula: Formula): Formula => (open ? both(formula, negated(open)) : formula);
  const sides = {
    true: specified(ones ?? negated(zeros ?? and([]))),
    false: specified(zeros ?? negated(ones ?? and([]))),
  };
  return {
    ...sides,
    open: open && !(ones && zeros) ? open : both(negated(sides.true), negated(sides.false)),
  };
}

/** The points of some cubes, but for those of the open cubes that meet them. */
export interface WrittenPoints {
  readonly cubes: readonly Term[];
  readonly open: readonly Term[];
}

/** Undefined unless the body gives these points as a DNF, and any open ones too. */
export function writtenPoints(
  { body, variables }: Omit<Definition, 'name'>,
  set: 'true' | 'false',
): WrittenPoints | undefined {
  const given = (name: PointSet): Formula | undefined =>
    body.kind === 'partial' ? body.operands[body.sets.indexOf(name)] : pointSetsOf(body)[name];
  const points = given(set);
  const cubes = points && cubesOf(points, variables);
  const open = cubes && cubesOf(given('open') ?? or([]), variables);
  if (!cubes || !open) return undefined;
  const index = open.length > 0 ? new CubeIndex(cubes) : undefined;
  return { cubes, open: open.filter((cube) => index?.meets(cube)) };
}

/** The table of a formula that is one, over just these variables. */
export function tableOf(formula: Formula, variables: readonly string[]): TruthTable | undefined {
  const isOverAll =
    formula.kind === 'table' &&
    formula.operands.length === variables.length &&
    formula.operands.every((operand, at) => nameOf(operand) === variables[at]);
  return isOverAll ? formula.table : undefined;
}

function witnessInTables(ones: TruthTable, zeros: TruthTable): Witness | null {
  for (const upper of trueSerials(intersection(monotoneAbove(ones), zeros))) {
    // The last is often a neighbour.
    let lower = upper;
    for (const serial of trueSerials(ones)) if (precedes(serial, upper)) lower = serial;
    return { lower: pointAt(lower, ones.arity), upper: pointAt(upper, ones.arity) };
  }
  return null;
}

/**
 * A true point below a false one, or null if there is none. Undefined unless both sets are tables or lists of
 * cubes, which take no search.
 */
export function plainWitness(sets: PointSets, variables: readonly string[]): Witness | null | undefined {
  const [trueTable, falseTable] = [tableOf(sets.true, variables), tableOf(sets.false, variables)];
  if (trueTable && falseTable) return witnessInTables(trueTable, falseTable);
  const ones = cubesOf(sets.true, variables);
  const zeros = ones && cubesOf(sets.false, variables);
  if (!ones || !zeros) return undefined;
  const pair = meetingPair(ones, zeros, upwards);
  if (!pair) return null;
  const [one, zero] = pair;
  const { length } = variables;
  return { lower: pointIn(one, length, 0), upper: pointIn([...upwards(one), ...zero], length, 0) };
}
