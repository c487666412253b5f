// A short file gets a short try on the caller's thread, since a worker takes longer to start than most reports take.
// The try is too brief to fill the heap, and only a worker's word is taken that something cannot be found.
import { Budget, BudgetExceeded, withinBudget } from '../../core/budget';
import { reportOn, type FunctionReport, type ReportOrder } from '../../document/report';
import { readSourceText, type SourceText } from '../../document/source';
import { isComplete } from '../../facts/summary';
import type { Problem } from '../../text/problem';

const TRY_MILLISECONDS = 25;

export interface FileReport {
  readonly functions: readonly FunctionReport[];
  readonly problems: readonly Problem[];
}

/** All that the worker's `check` would report, or else undefined. */
export function quickReport(source: SourceText, order: ReportOrder): FileReport | undefined {
  return withinBudget(() => {
    const reading = readSourceText(source);
    const theTry = new Budget(TRY_MILLISECONDS);
    const isOver = (): boolean => theTry.millisecondsLeft === 0;
    const newBudget = (): Budget => {
      if (isOver()) throw new BudgetExceeded('time');
      return new Budget(order.milliseconds, theTry.memoryBytes, isOver);
    };
    const functions: FunctionReport[] = [];
    const problems = reportOn(source.text, reading, order, (report) => functions.push(report), newBudget);
    const isWhole =
      functions.every(({ summary }) => isComplete(summary)) &&
      !problems.some(({ code }) => code === 'undecided');
    return isWhole ? { functions, problems } : undefined;
  });
}
