// The measures of a function of a file, for the command and the library.
import { Budget, BudgetExceeded, withinBudget } from '../core/budget';
import type { Chances } from '../core/chance';
import type { Definition } from '../core/formula';
import { requireWhole } from '../core/partial';
import { NO_STOCHASTICS } from '../core/quantity';
import { Refusal } from '../core/refusal';
import { solverFor } from '../core/solver-for';
import { inferenceOf, reachedVariables } from '../core/variables';
import { assess, type Assessment, type Assumptions } from '../facts/measures/chances';
import { powerOf, whyNoPower } from '../facts/measures/power';
import { estimateOf, importanceOf } from '../facts/measures/probability';
import type { Reading } from '../formats/reading';
import { printName } from '../notation/names';
import type { Estimate, Importance, Power } from '../protocol';
import { errorAt, type Problem, type Span } from '../text/problem';
import { listed, shortened } from '../text/wording';

/** An answer, or the errors in the file that stand in its way. */
export type Measured<T> = { readonly answer: T } | { readonly problems: readonly Problem[] };

export interface ProbabilityOrder extends Assumptions {
  readonly importance?: boolean;
  readonly milliseconds: number;
}

export interface FoundProbability extends Estimate {
  readonly name: string | null;
  readonly missionTime: number;
  /** Only if it was asked for, and null if it was not found in time. By falling criticality. */
  readonly importance?: readonly Importance[] | null;
}

export interface FoundPower extends Power {
  readonly name: string | null;
}

const MAX_NAMED = 20;

export function spanOf({ definitions }: Reading, wanted: Definition): Span {
  return definitions.find(({ definition }) => definition === wanted)?.span ?? { start: 0, end: 0 };
}

function gapAdvice(definition: Definition, missing: readonly string[]): string {
  const written = inferenceOf(definition)?.range && reachedVariables(definition.body);
  const gap = written && missing.find((name) => !written.has(name));
  return gap ? ` ${gap} only fills a gap in the run of indices: declare the variables to leave it out.` : '';
}

/** A value that was not read is not a missing one, so no fallback covers it. */
export function chancesIn(
  reading: Reading,
  definition: Definition,
  assumptions: Assumptions,
): Measured<Assessment & { chances: Chances }> {
  requireWhole(definition, 'A probability');
  const { stochastics = NO_STOCHASTICS, unreadValues, valueSpans } = reading;
  const { variables } = definition;
  const assessment = assess(variables, stochastics, assumptions);
  const about = (name: string, message: string): string =>
    `The probability of “${shortened(name)}”: ${message}`;
  const problems = variables.flatMap((name): Problem | [] => {
    const [unread, fault] = [unreadValues?.get(name), assessment.faults.get(name)];
    if (unread) return { ...unread, message: about(name, unread.message) };
    const span = valueSpans?.get(name) ?? spanOf(reading, definition);
    return fault ? errorAt(span, 'probability', about(name, fault)) : [];
  });
  const missing = assessment.missing.filter((name) => !unreadValues?.has(name));
  if (missing.length > 0) {
    const message = `No probability is given for ${listed(missing.map(printName), MAX_NAMED)}. Give each one in the file, or a default for all that lack one.${gapAdvice(definition, missing)}`;
    problems.push(errorAt(spanOf(reading, definition), 'probability', message));
  }
  const { chances } = assessment;
  return chances && problems.length === 0 ? { answer: { ...assessment, chances } } : { problems };
}

export function probabilityIn(
  reading: Reading,
  definition: Definition,
  order: ProbabilityOrder,
): Measured<FoundProbability> {
  const assessed = chancesIn(reading, definition, order);
  if ('problems' in assessed) return assessed;
  const { chances, missionTime } = assessed.answer;
  const budget = new Budget(order.milliseconds);
  const solver = withinBudget(() => solverFor(definition, budget));
  const estimate: Estimate = solver
    ? estimateOf(solver, chances, budget)
    : { probability: null, bounds: [0, 1] };
  const answer = { name: definition.name, missionTime, ...estimate };
  if (!order.importance) return { answer };
  const importance =
    solver && estimate.probability !== null
      ? withinBudget(() => importanceOf(solver, definition.variables, chances, budget))
      : undefined;
  return { answer: { ...answer, importance: importance ?? null } };
}

export function powerIn(
  reading: Reading,
  definition: Definition,
  milliseconds: number,
): Measured<FoundPower> {
  requireWhole(definition, 'Power');
  const { name, variables } = definition;
  const budget = new Budget(milliseconds);
  try {
    const solver = solverFor(definition, budget);
    const witness = solver.witness(budget);
    if (!witness) return { answer: { name, ...powerOf(solver, variables, budget) } };
    return {
      problems: [errorAt(spanOf(reading, definition), 'not-monotone', whyNoPower(witness, variables))],
    };
  } catch (error) {
    if (!(error instanceof BudgetExceeded) || error.resource !== 'time') throw error;
    throw new Refusal(`${error.message} A timeout can allow more than ${milliseconds / 1000} s.`);
  }
}
