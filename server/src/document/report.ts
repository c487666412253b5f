import { Budget } from '../core/budget';
import type { Definition } from '../core/formula';
import { summarize } from '../facts/find-facts';
import type { Signature } from '../facts/signs';
import type { Summary } from '../facts/summary';
import { decideMonotone, HOLDS, verdictOfWitness, type Verdict } from '../facts/verdict';
import type { Reading } from '../formats/reading';
import { isError, type Problem } from '../text/problem';
import { decide } from './decide';
import { Revision } from './revision';
import { findDefinition, pickDefinition, type Source } from './source';
import { monotonicityProblem } from './verdict-problems';

export interface ReportOrder {
  /** For each function and assertion. */
  readonly milliseconds: number;
  /** As the line `allow not-monotone` does for one file. */
  readonly allowsNotMonotone?: boolean;
  /** If given, functions are summarized as well as checked: the one with this name, or else all. */
  readonly summaries?: { readonly name?: string; readonly termLimit: number };
}

export interface FunctionReport extends Signature {
  readonly summary: Summary;
}

function chosen(reading: Reading, name: string | undefined): Definition[] {
  if (name === undefined) return reading.definitions.map(({ definition }) => definition);
  const mayHaveLostItsValue = reading.problems.some(isError);
  return mayHaveLostItsValue && !findDefinition(reading, name) ? [] : [pickDefinition(reading, name)];
}

/** All the problems of a file in any format, in file order. Each function and assertion gets a `newBudget`. */
export function reportOn(
  text: string,
  reading: Source,
  { milliseconds, summaries, allowsNotMonotone = false }: ReportOrder,
  onFunction: (report: FunctionReport) => void,
  newBudget = (): Budget => new Budget(milliseconds),
): Problem[] {
  const verdicts = new Map<Definition | undefined, Verdict>();
  for (const definition of summaries ? chosen(reading, summaries.name) : []) {
    const summary = summarize(definition, summaries ?? { termLimit: 0 }, newBudget());
    const { name, variables, inhibitors } = definition;
    if (!inhibitors) verdicts.set(definition, verdictOfWitness(summary.witness));
    onFunction({ name, variables, inhibitors, summary });
  }
  if (allowsNotMonotone || reading.allowsNotMonotone)
    for (const { definition } of reading.definitions) verdicts.set(definition, HOLDS);

  if (reading.program) {
    const revision = new Revision(text, undefined, reading.program);
    for (const statement of revision.unsettled())
      revision.memoOf(statement).settle(verdicts.get(statement.value) ?? decide(statement, newBudget()));
    return revision.problems();
  }
  const found = reading.definitions.flatMap(({ definition, span }) => {
    const verdict = verdicts.get(definition) ?? decideMonotone(definition, newBudget());
    return verdict.kind === 'holds' ? [] : (monotonicityProblem(definition, span, verdict) ?? []);
  });
  return [...reading.problems, ...found].sort((a, b) => a.start - b.start);
}
