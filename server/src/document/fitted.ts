// A rule fitted to a table of observations, for the command, the library and the editor.
import type { Budget } from '../core/budget';
import { fit } from '../core/fitting/fit';
import { readObservations, type ColumnChoice } from '../formats/csv/observations';
import { ProblemLog } from '../formats/problem-log';
import { printName } from '../notation/names';
import { printComment } from '../notation/print';
import type { Notation } from '../notation/terms';
import { Lines } from '../text/lines';
import { attempt } from '../text/mistake';
import { isError, type Problem } from '../text/problem';
import { counted, grouped } from '../text/wording';
import { namedForm, shortestLines, type NamedForm } from './minimized';

export interface FitOrder extends ColumnChoice {
  /** For the search for a short rule. The fewest contradictions are always found. */
  readonly milliseconds: number;
  readonly notation: Notation;
}

export interface FittedRule extends NamedForm {
  /** That of the outcome. */
  readonly name: string;
  readonly rows: number;
  /** How many rows the rule contradicts, and their lines in the file, from 1. */
  readonly changed: number;
  readonly changedRows: number[];
}

export interface Fitting {
  readonly problems: readonly Problem[];
  /** Both are missing after an error. `text` is a definition, with the contradicted rows as comments. */
  readonly rule?: FittedRule;
  readonly text?: string;
}

export function fitTable(text: string, order: FitOrder, budget: Budget): Fitting {
  const log = new ProblemLog();
  const { problems } = log;
  const table = attempt(problems, () => readObservations(text, order, log));
  if (!table || problems.some(isError)) return { problems };
  const { outcome: name, variables, cases } = table;
  const found = fit(cases, variables, order.milliseconds, budget);
  const lines = new Lines(text);
  const changed = found.contradicted.map((row) => ({
    ...cases[row],
    line: lines.positionAt(cases[row].start).line + 1,
  }));
  const summary =
    changed.length === 0
      ? `It agrees with ${cases.length === 1 ? 'the one row' : `all ${grouped(cases.length)} rows`}.`
      : `It contradicts ${grouped(changed.length)} of ${counted(cases.length, 'row')}, and no monotone rule contradicts fewer.`;
  const notes = changed.map(({ line, name: label, value }) =>
    printComment(
      `Line ${line}${label ? `, ${label}` : ''}: ${printName(name)} is ${value}, and the rule gives ${1 - value}.`,
    ),
  );
  const definition = shortestLines({ name, variables }, found, 'implicants', order.notation);
  const changedRows = changed.map(({ line }) => line);
  return {
    problems,
    rule: { name, rows: cases.length, changed: changed.length, changedRows, ...namedForm(found, variables) },
    text: `${[`# ${summary}`, ...definition, ...(notes.length > 0 ? ['', ...notes] : [])].join('\n')}\n`,
  };
}
