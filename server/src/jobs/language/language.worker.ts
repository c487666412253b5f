import { Budget } from '../../core/budget';
import { editsOf, type Change } from '../../document/changes';
import { readNotationFile } from '../../document/notation-file';
import { loadSnapshot } from '../../document/snapshot';
import { primeWithin, type WrittenTerm } from '../../document/term';
import { summarize, type Summary } from '../../facts/summary';
import { decide, type Verdict } from '../../facts/verdict';
import { readProgram } from '../../notation/bind';
import type { Edit } from '../../text/problem';
import { serveTasks } from '../job';

/** `text` is a snapshot's. */
interface About<Question> {
  readonly text: string;
  readonly question: Question;
  readonly milliseconds: number;
}

export interface Decision {
  readonly index: number;
  /** Missing when work on the statement starts. */
  readonly verdict?: Verdict;
}

/** Each statement gets a short turn first, so that a hopeless one does not hold up the verdicts on the others. */
const FIRST_TURN_MILLISECONDS = 200;

const tasks = {
  /** Here `text` is a whole file, and the question is the indices of statements. */
  decideAll(
    { text, question, milliseconds }: About<readonly number[]>,
    report: (decision: Decision) => void,
  ): void {
    const { statements } = readProgram(text);
    const attempt = (index: number, time: number): Verdict => {
      report({ index });
      return decide(statements[index], new Budget(time));
    };
    const hard = question.filter((index) => {
      const verdict = attempt(index, FIRST_TURN_MILLISECONDS);
      if (verdict.kind !== 'undecided') report({ index, verdict });
      return verdict.kind === 'undecided';
    });
    for (const index of hard) report({ index, verdict: attempt(index, milliseconds) });
  },
  summarize: (about: About<number>, report: (summary: Summary) => void): Summary =>
    summarize(loadSnapshot(about), about.question, new Budget(about.milliseconds), report),
  primeWithin: (about: About<WrittenTerm>): ReturnType<typeof primeWithin> =>
    primeWithin(loadSnapshot(about), about.question, new Budget(about.milliseconds)),
  /** Here too `text` is a whole file. */
  edits: (about: About<Change>): Edit[] =>
    editsOf(readNotationFile(about.text), about.question, new Budget(about.milliseconds)),
};

export type LanguageTasks = typeof tasks;
serveTasks(tasks);
