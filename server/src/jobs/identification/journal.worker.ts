import { Budget } from '../../core/budget';
import { Identification } from '../../core/identification/identification';
import { bitsOf } from '../../core/point';
import { Refusal } from '../../core/refusal';
import { loadSnapshot } from '../../document/snapshot';
import { givenAnswers } from '../../facts/given-answers';
import type { Notation } from '../../notation/terms';
import type { Appendix } from '../../platform/platform';
import type {
  FunctionSnapshot,
  JournaledRun,
  JournalEntry,
  JournalSubject,
  ListedJournal,
  RunState,
} from '../../protocol';
import { shortened } from '../../text/wording';
import { serveTasks } from '../job';
import { asBounds, asDefinition } from './definitions';
import { Journal } from './journal';
import type { JournalFile } from './journal-file';
import { readEntry } from './journal-format';
import { requireValidSubject, stateOf } from './run-state';

interface StoredRun extends JournaledRun {
  readonly file: JournalFile;
  readonly notation: Notation;
}

const GIVEN_MILLISECONDS = 10_000;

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
    return journal.add([valid]);
  },

  state({ answers, ...run }: StoredRun & { answers?: number }): RunState {
    return stateOf(resume(run), { variables: run.subject.variables, notation: run.notation }, { answers });
  },

  /** Its minimal true and maximal false points, but for those that the answers imply. */
  givenAppendix({
    file,
    subject,
    from,
  }: {
    file: JournalFile;
    subject: JournalSubject;
    from: FunctionSnapshot;
  }): Appendix {
    requireValidSubject(subject);
    const { variables } = subject;
    const journal = new Journal(file, subject);
    const { knowledge } = new Identification('border', variables.length, journal.answers);
    const given = givenAnswers(loadSnapshot(from), variables, new Budget(GIVEN_MILLISECONDS));
    const denied = given.find(({ point, value }) => knowledge.valueAt(point) === 1 - value);
    if (denied)
      throw new Refusal(
        `${from.label} is ${denied.value} at ${shortened(bitsOf(denied.point))}, and the earlier answers to this question say otherwise. Change one of them, or start that run over.`,
      );
    const lacking = given.filter(({ point }) => knowledge.valueAt(point) === undefined);
    return journal.add(lacking.map(({ point, value }) => ({ point: bitsOf(point), value })));
  },

  definitions({ asPartial, ...run }: StoredRun & { asPartial?: boolean }): string[] {
    const identification = resume(run);
    const naming = { variables: run.subject.variables, notation: run.notation };
    if (!identification.query) return [asDefinition(identification, 'identified', naming)];
    return asPartial ? [asDefinition(identification, 'so_far', naming)] : asBounds(identification, naming);
  },

  describe(file: JournalFile): ListedJournal {
    const { subject, answers } = new Journal(file);
    return { journal: file.path, subject, answers: answers.length };
  },
};

export type JournalTasks = typeof tasks;
serveTasks(tasks);
