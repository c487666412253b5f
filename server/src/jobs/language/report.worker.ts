import { Budget } from '../../core/budget';
import { reportOn, type FunctionReport, type ReportOrder } from '../../document/report';
import { chosenDefinition, readSource, type Source, type SourceText } from '../../document/source';
import { summarize } from '../../facts/find-facts';
import type { Summary } from '../../facts/summary';
import type { Problem } from '../../text/problem';
import { serveTasks } from '../job';

export interface SummaryOrder {
  readonly source: SourceText;
  readonly index: number;
  readonly termLimit: number;
  readonly milliseconds: number;
}

/** A script may ask about each function of one text in turn. */
let last: (SourceText & { reading: Source }) | undefined;

function readingOf({ text, format }: SourceText): Source {
  if (last?.text !== text || last.format !== format)
    last = { text, format, reading: readSource(text, format) };
  return last.reading;
}

const tasks = {
  check: (
    { source, order }: { source: SourceText; order: ReportOrder },
    onFunction: (report: FunctionReport) => void,
  ): Problem[] => reportOn(source.text, readingOf(source), order, onFunction),
  summarize: ({ source, index, termLimit, milliseconds }: SummaryOrder): Summary =>
    summarize(chosenDefinition(readingOf(source), { index }), termLimit, new Budget(milliseconds)),
};

export type ReportTasks = typeof tasks;
serveTasks(tasks);
