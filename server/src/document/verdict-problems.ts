import type { Definition } from '../core/formula';
import { isMonotoneTable } from '../core/monotone-table';
import { bitsOf, serialOf, type Point } from '../core/point';
import { complement } from '../core/truth-table';
import { changedIn, MAX_POINT_BITS, pointInWords, witnessInWords } from '../facts/point-words';
import type { Verdict } from '../facts/verdict';
import { printName, printVariables } from '../notation/names';
import { headOf, type BoundStatement } from '../notation/program';
import { spanOfBit } from '../notation/vector-bits';
import { errorAt, warningAt, type Problem, type Span } from '../text/problem';
import { shortened } from '../text/wording';

/** Such a vector is monotone when reversed, when complemented and as a `lut`: the three come to the same. */
export function isFallingVector({ body, value }: BoundStatement): boolean {
  return (
    body?.kind === 'vector' && value?.body.kind === 'table' && isMonotoneTable(complement(value.body.table))
  );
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
  const { variables, inhibitors } = definition;
  const changed = variables[changedIn(verdict.witness)];
  const [name, witness] = [shortened(printName(changed)), witnessInWords(verdict.witness, variables)];
  const message = inhibitors
    ? `${subject} goes against the sign of ${name}, which is ${inhibitors.has(changed) ? '' : 'not '}declared an inhibitor: it is ${witness}. Change the sign, or its value at one of the two.`
    : `${subject} is not monotone: it is ${witness}. Change its value at one of the two.${advice()}`;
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
  const { point, left } = verdict;
  const names = point.length <= MAX_POINT_BITS ? `(${printVariables(failure.variables)}) = ` : '';
  const place = point.length > 0 ? ` at ${names}${pointInWords(point, failure.variables)}` : '';
  const message = `This assertion fails${place}: the left side is ${left}, and the right side is ${1 - left}.`;
  return errorAt(span, 'assertion-failed', message);
}

/** In the statement's own offsets. In a vector, the problem marks the two bits of the witness. */
export function verdictProblem(statement: BoundStatement, verdict: Verdict): Problem | undefined {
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
    const { start, end } = spanOfBit(syntax.text, body, serialOf(point));
    return { start, end };
  };
  return {
    ...problem,
    ...bitAt(upper),
    related: [
      {
        ...bitAt(lower),
        message: `True at ${bitsOf(lower)}, which ${value.inhibitors ? 'by the signs ' : ''}precedes ${bitsOf(upper)}.`,
      },
    ],
  };
}
