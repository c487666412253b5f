// Each task starts from the journal, so a view that was closed or a server that was killed loses nothing.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Identification } from '../../core/identification/identification';
import { Refusal } from '../../core/refusal';
import type { Form } from '../../core/term';
import { printHeader } from '../../notation/names';
import { printForm, type Notation } from '../../notation/terms';
import type { JournaledRun, JournalEntry, ParamsOf, ResultOf, RunState } from '../../protocol';
import { serveTasks } from '../job';
import { sortedTerms } from './findings';
import { Journal } from './journal';
import { readEntry, readHeader } from './journal-format';
import { requireValidSubject, stateOf } from './run-state';

function resume({ subject, strategy, journal: path }: JournaledRun, entry?: JournalEntry): Identification {
  requireValidSubject(subject);
  const arity = subject.variables.length;
  const journal = new Journal(path, subject);
  if (entry) {
    const valid = readEntry(entry, arity);
    if (!valid) throw new Refusal(`An answer needs a point of ${arity} bits, and the value 0 or 1.`);
    journal.append(valid);
  }
  return new Identification(strategy, arity, journal.answers);
}

const tasks = {
  state({ entry, answers, notation, ...run }: ParamsOf<'mbf/inquiry'> & { notation: Notation }): RunState {
    return stateOf(resume(run, entry), { variables: run.subject.variables, notation }, { answers });
  },

  definitions({ notation, ...run }: JournaledRun & { notation: Notation }): string[] {
    const { variables } = run.subject;
    const { knowledge, query, contradiction } = resume(run);
    if (contradiction) throw new Refusal('No monotone function gives these answers.');
    const define = (name: string, form: Form, note: string): string => {
      const body = printForm(sortedTerms(knowledge, form), form, variables, notation);
      return `# ${note}\n${printHeader(name, variables)} = ${body}`;
    };
    if (!query)
      return [define('identified', 'implicants', 'Identified on the assumption that it is monotone.')];
    return [
      define('lower_bound', 'implicants', 'By the answers so far, the function is true wherever this is.'),
      define('upper_bound', 'implicates', 'By the answers so far, the function is false wherever this is.'),
    ];
  },

  journals({ folder }: ParamsOf<'mbf/journals'>): ResultOf<'mbf/journals'> {
    return (existsSync(folder) ? readdirSync(folder) : [])
      .map((name) => join(folder, name))
      .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)
      .flatMap((journal) => {
        try {
          const subject = readHeader(readFileSync(journal, 'utf8').split('\n', 1)[0]);
          const answers = new Journal(journal, subject).answers.length;
          return answers > 0 ? [{ journal, subject, answers }] : [];
        } catch {
          // One damaged file must not hide the others.
          return [];
        }
      });
  },
};

export type JournalTasks = typeof tasks;
serveTasks(tasks);
