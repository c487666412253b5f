// A process and no thread, so that it outlives a killed parent long enough to end the command.
import { Identification } from '../../../core/identification/identification';
import { spotChecks } from '../../../core/identification/spot-checks';
import { bitsOf, pointFromBits, type Bit, type Point } from '../../../core/point';
import { messageOf, Refusal } from '../../../core/refusal';
import { disk } from '../../../platform/node/disk';
import { withSafeExit } from '../../../platform/node/safe-exit';
import type { JournalEntry } from '../../../protocol';
import { asDefinition } from '../definitions';
import { Journal } from '../journal';
import { appendToJournalFile, readJournalFile } from '../journal-file';
import type { OracleMessage, OracleResult, OracleRun } from '../oracle';
import { reportOf } from '../report';
import { requireValidSubject, stateOf } from '../run-state';
import { askCommand } from './oracle-command';

const PROGRESS_MILLISECONDS = 100;

const stopped = new AbortController();

/** The callback also takes the error of a parent that has gone. */
function send(message: OracleMessage, then = (): void => undefined): void {
  process.send?.(message, then);
}

async function identify({
  subject,
  strategy,
  journal: path,
  notation,
  given = [],
  save,
  ...settings
}: OracleRun): Promise<OracleResult> {
  requireValidSubject(subject);
  const naming = { variables: subject.variables, notation };
  const arity = subject.variables.length;
  const file = path === undefined ? undefined : await readJournalFile(disk, path);
  const journal = file && new Journal(file, subject);
  const store = async (...entries: JournalEntry[]): Promise<void> => {
    if (file && journal) await appendToJournalFile(disk, file.path, journal.add(entries));
  };
  const start = given.map(({ point, value }) => ({ point: pointFromBits(point), value }));
  const identification = new Identification(strategy, arity, journal?.answers, start);
  const saveFindings = async (): Promise<void> => {
    if (save && !identification.contradiction)
      await disk.replace(save.path, `${asDefinition(identification, save.name, naming)}\n`);
  };

  let underWay: Point | undefined;
  let reported: Point | undefined;
  const reportProgress = (): void => {
    if (underWay === reported) return;
    reported = underWay;
    send({ kind: 'progress', state: stateOf(identification, naming, { next: underWay }) });
  };
  const ask = async (point: Point): Promise<Bit> => {
    // Finds out that the file cannot be written before an answer has been paid for.
    if (!underWay) await store();
    underWay = point;
    const value = await askCommand(subject, point, settings, {
      signal: stopped.signal,
      onTree: (tree) => send({ kind: 'command', tree }),
    });
    const bits = bitsOf(point);
    await store({ point: bits, value }).catch((error: unknown) => {
      throw new Refusal(`${messageOf(error)}\nOnly the last answer is not in it: ${value} at ${bits}.`);
    });
    return value;
  };

  const timer = setInterval(reportProgress, PROGRESS_MILLISECONDS);
  try {
    for (let query = identification.query; query; query = identification.query) {
      identification.answer(await ask(query.point));
    }
    let checksLeft = settings.verify ?? 0;
    for (const point of spotChecks(arity, [...start, ...identification.trace, ...identification.checks])) {
      if (checksLeft-- <= 0 || identification.contradiction) break;
      identification.check({ point, value: await ask(point) });
    }
  } catch (error) {
    reportProgress();
    if (identification.trace.length > 0) {
      await saveFindings().catch((failure: unknown) => {
        throw new Refusal(`${messageOf(error)}\nWhat was found is not saved. ${messageOf(failure)}`);
      });
    }
    throw error;
  } finally {
    clearInterval(timer);
  }
  await saveFindings();
  return { state: stateOf(identification, naming), report: reportOf(identification) };
}

async function serve(run: OracleRun): Promise<void> {
  const outcome = await identify(run).then(
    (result): OracleMessage => ({ kind: 'result', result }),
    (error: unknown): OracleMessage => ({ kind: 'failure', message: messageOf(error) }),
  );
  // What a command left running may hold its pipes, and with them this process.
  send(outcome, () => process.exit());
}

process.on('message', (order: OracleRun | 'stop') =>
  order === 'stop' ? stopped.abort() : void withSafeExit(() => serve(order)),
);
for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.on(event, () => stopped.abort());
