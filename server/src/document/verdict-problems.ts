import type { Definition } from '../core/formula';
import { isMonotoneTable } from '../core/monotone-table';
import { bitsOf, serialOf, type Point, type Witness } from '../core/point';
import { complement } from '../core/truth-table';
import type { Verdict } from '../facts/verdict';
import { printName, printVariables } from '../notation/names';
import { headOf, type BoundStatement } from '../notation/program';
import { spanOfBit } from '../notation/vector-bits';
import { errorAt, warningAt, type Problem, type Span } from '../text/problem';
import { listed, shortened } from '../text/wording';

/** Longer points are hard to read as bits, and are given by the names of their ones. */
const MAX_POINT_BITS = 64;
const MAX_NAMES = 40;

export function namesWhere(point: Point, bit: number, variables: readonly string[]): string[] {
  return variables.filter((_, at) => point[at] === bit).map(printName);
}

function pointInWords(point: Point, variables: readonly string[]): string {
  if (point.length <= MAX_POINT_BITS) return bitsOf(point);
  const ones = variables
    .filter((_, at) => point[at] === 1)
    .map((name, at) => (at < MAX_NAMES ? printName(name) : name));
  return ones.length === 0 ? 'the point of all zeros' : `the point whose ones are ${listed(ones, MAX_NAMES)}`;
}

export function witnessInWords({ lower, upper }: Witness, variables: readonly string[]): string {
  const raised = shortened(printName(variables[upper.findIndex((bit, at) => bit !== lower[at])]));
  const above =
    upper.length <= MAX_POINT_BITS
      ? `at ${bitsOf(upper)}, where only ${raised} has risen`
      : `once ${raised} rises too`;
  return `true at ${pointInWords(lower, variables)}, but false ${above}`;
}

/** Such a vector is monotone when reversed, when complemented and as a `lut`: the three come to the same. */
export function isFallingVector({ body, value }: BoundStatement): boolean {
  return (
    body?.kind === 'vector' && value?.body.kind === 'table' && isMonotoneTable(complement(value.body.table))
  );
}

/** A verdict outlives edits elsewhere, and its words take a pass over thousands of variables. */
const messages = new WeakMap<Verdict, string>();

function messageOn(verdict: Verdict, write: () => string): string {
  const message = messages.get(verdict) ?? write();
  messages.set(verdict, message);
  return message;
}

/** What to tell of a fault of this program. */
export function crashInWords(cause: string): string {
  return `MBF failed (${shortened(cause)}). This is a bug: its output channel has the details.`;
}

export function monotonicityProblem(
  definition: Definition,
  span: Span,
  verdict: Verdict,
  advice = (): string => '',
): Problem | undefined {
  const subject = definition.name === null ? 'This function' : `“${shortened(definition.name)}”`;
  if (verdict.kind === 'undecided') {
    return warningAt(
      span,
      'undecided',
      `${subject} may not be monotone: that was not settled in the time and memory allowed. Give it longer in the Inspector, or with --timeout.`,
    );
  }
  if (verdict.kind !== 'not-monotone') return undefined;
  const message = messageOn(
    verdict,
    () =>
      `${subject} is not monotone: it is ${witnessInWords(verdict.witness, definition.variables)}. Change its value at one of the two.${advice()}`,
  );
  return errorAt(span, 'not-monotone', message);
}

function assertionProblem(failure: Definition, span: Span, verdict: Verdict): Problem | undefined {
  if (verdict.kind === 'undecided') {
    return warningAt(
      span,
      'undecided',
      'This assertion was not settled in the time and memory allowed. Give it longer with mbf check --timeout.',
    );
  }
  if (verdict.kind !== 'counterexample') return undefined;
  const message = messageOn(verdict, () => {
    const { point, left } = verdict;
    const names = point.length <= MAX_POINT_BITS ? `(${printVariables(failure.variables)}) = ` : '';
    const place = point.length > 0 ? ` at ${names}${pointInWords(point, failure.variables)}` : '';
    return `This assertion fails${place}: the left side is ${left}, and the right side is ${1 - left}.`;
  });
  return errorAt(span, 'assertion-failed', message);
}

/** In a vector, the problem marks the two bits of the witness. */
export function verdictProblem(
  text: string,
  statement: BoundStatement,
  verdict: Verdict,
): Problem | undefined {
  const { value, body, syntax } = statement;
  if (!value || verdict.kind === 'holds') return undefined;
  if (verdict.kind === 'crashed')
    return warningAt(headOf(statement), 'undecided', `This was not checked. ${crashInWords(verdict.cause)}`);
  if (syntax.kind === 'assertion') return assertionProblem(value, syntax, verdict);
  const problem = monotonicityProblem(value, headOf(statement), verdict, () =>
    isFallingVector(statement)
      ? ' Or check its bit order: it is monotone when reversed, complemented or read as lut(…).'
      : '',
  );
  if (!problem || verdict.kind !== 'not-monotone' || body?.kind !== 'vector') return problem;

  const { lower, upper } = verdict.witness;
  const bitAt = (point: Point): Span => {
    const { start, end } = spanOfBit(text, body, serialOf(point));
    return { start, end };
  };
  return {
    ...problem,
    ...bitAt(upper),
    related: [{ ...bitAt(lower), message: `True at ${bitsOf(lower)}, which precedes ${bitsOf(upper)}.` }],
  };
}
