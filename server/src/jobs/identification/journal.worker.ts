import { Identification } from '../../core/identification/identification';
import { Refusal } from '../../core/refusal';
import type { Form } from '../../core/term';
import { printHeader } from '../../notation/names';
import { printForm, type Notation } from '../../notation/terms';
import type { Appendix } from '../../platform/platform';
import type { JournaledRun, JournalEntry, JournalSubject, ListedJournal, RunState } from '../../protocol';
import { serveTasks } from '../job';
import { sortedTerms } from './findings';
import { Journal } from './journal';
import type { JournalFile } from './journal-file';
import { readEntry } from './journal-format';
import { requireValidSubject, stateOf } from './run-state';

interface StoredRun extends JournaledRun {
  readonly file: JournalFile;
  readonly notation: Notation;
}

function resume({ subject, strategy, file }: StoredRun): Identification {
  requireValidSubject(subject);
  return new Identification(strategy, subject.variables.length, new Journal(file, subject).answers);
}

const tasks = {
  appendix({
    file,
    subject,
    entry,
  }: {
    file: JournalFile;
    subject: JournalSubject;
    entry: JournalEntry;
  }): Appendix {
    requireValidSubject(subject);
    const arity = subject.variables.length;
    const journal = new Journal(file, subject);
    const valid = readEntry(entry, arity);
    if (!valid) throw new Refusal(`An answer needs a point of ${arity} bits, and the value 0 or 1.`);
    return journal.add(valid);
  },

  state({ answers, ...run }: StoredRun & { answers?: number }): RunState {
    return stateOf(resume(run), { variables: run.subject.variables, notation: run.notation }, { answers });
  },

  definitions(run: StoredRun): string[] {
    const { variables } = run.subject;
    const { knowledge, query, contradiction } = resume(run);
    if (contradiction) throw new Refusal('No monotone function gives these answers.');
    const define = (name: string, form: Form, note: string): string => {
      const body = printForm(sortedTerms(knowledge, form), form, variables, run.notation);
      return `# ${note}\n${printHeader(name, variables)} = ${body}`;
    };
    if (!query)
      return [define('identified', 'implicants', 'Identified on the assumption that it is monotone.')];
    return [
      define('lower_bound', 'implicants', 'By the answers so far, the function is true wherever this is.'),
      define('upper_bound', 'implicates', 'By the answers so far, the function is false wherever this is.'),
    ];
  },

  describe(file: JournalFile): ListedJournal {
    const { subject, answers } = new Journal(file);
    return { journal: file.path, subject, answers: answers.length };
  },
};

export type JournalTasks = typeof tasks;
serveTasks(tasks);
