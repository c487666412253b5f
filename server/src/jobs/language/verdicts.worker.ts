import { Budget } from '../../core/budget';
import { decide } from '../../document/decide';
import type { Verdict } from '../../facts/verdict';
import { EMPTY_PROGRAM } from '../../notation/program';
import { readProgram } from '../../notation/read';
import { serveTasks } from '../job';

export interface Turn {
  /** A whole file. */
  readonly text: string;
  readonly indices: readonly number[];
  /** For each statement. No further one is begun once this time has passed. */
  readonly milliseconds: number;
}

/** Kept from turn to turn, so that here too an edit costs only itself. */
let program = EMPTY_PROGRAM;

const tasks = {
  /** Reports null once the text is read, and then a verdict for each statement that it gets to. */
  decide({ text, indices, milliseconds }: Turn, report: (verdict: Verdict | null) => void): void {
    if (text !== program.text) program = readProgram(text, program);
    report(null);
    const turn = new Budget(milliseconds);
    for (const index of indices) {
      report(decide(program.statements[index], new Budget(milliseconds)));
      if (turn.millisecondsLeft === 0) return;
    }
  },
};

export type VerdictTasks = typeof tasks;
serveTasks(tasks);
