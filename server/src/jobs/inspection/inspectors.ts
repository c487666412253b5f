import { LRUCache } from 'lru-cache';
import type { Notation } from '../../notation/terms';
import type { FunctionSnapshot, Inspection, ParamsOf } from '../../protocol';
import type { TaskInput, TaskProgress, TaskResult } from '../job';
import { JobWorker } from '../job-worker';
import { withStopFlag } from '../stop-flag';
import type { InspectorTasks } from './inspector.worker';

/** Enough for an Inspector that follows the cursor, beside two that are pinned. */
const RECENT_FUNCTIONS = 3;
/** How long the result of going on is kept after the last page of it. It may have taken as long to find. */
const KEEPING_MILLISECONDS = 60 * 60_000;

/** A thread that keeps what it has computed of one function, for the pages that follow. */
interface Entry {
  readonly worker: JobWorker<InspectorTasks>;
  factCount: number;
}

type Question = Exclude<keyof InspectorTasks, 'inspect'>;

interface Options<Progress> {
  readonly signal: AbortSignal;
  readonly notation: Notation;
  readonly onProgress?: (progress: Progress) => void;
}

const newEntry = (idleMilliseconds?: number): Entry => ({
  worker: new JobWorker('inspector', idleMilliseconds),
  factCount: 0,
});
const dispose = ({ worker }: Entry): void => void worker.close();

/** The workers behind all Inspectors, by the text of their functions. */
export class Inspectors {
  private readonly recent = new LRUCache<string, Entry>({
    max: RECENT_FUNCTIONS,
    memoMethod: () => newEntry(),
    dispose,
  });
  /** What a person chose to go on with. No other function pushes it out. */
  private readonly kept = new LRUCache<string, Entry>({
    ttl: KEEPING_MILLISECONDS,
    ttlAutopurge: true,
    updateAgeOnGet: true,
    dispose,
  });

  async inspect(
    params: ParamsOf<'mbf/inspect'>,
    { signal, notation, onProgress }: Options<Inspection>,
  ): Promise<Inspection> {
    const { text } = params.function;
    // Going on takes a worker of its own, so what is known can be paged meanwhile.
    const entry = params.goOn ? newEntry(KEEPING_MILLISECONDS) : this.entryFor(text);
    try {
      const inspection = await withStopFlag(signal, (flag, late) =>
        entry.worker.run('inspect', { ...params, notation, flag }, { signal: late, onProgress }),
      );
      entry.factCount = Object.values(inspection).filter((fact) => fact !== undefined).length;
      signal.throwIfAborted();
      return inspection;
    } finally {
      if (params.goOn) this.keepIfBetter(text, entry, signal.aborted);
    }
  }

  /** Any further question about a function goes to the thread that has its diagrams. */
  ask<Name extends Question>(
    task: Name,
    params: Omit<TaskInput<InspectorTasks[Name]>, 'notation' | 'flag'> & { function: FunctionSnapshot },
    { signal, notation, onProgress }: Options<TaskProgress<InspectorTasks[Name]>>,
  ): Promise<TaskResult<InspectorTasks[Name]>> {
    const { worker } = this.entryFor(params.function.text);
    // The next value may be typed much later, and is not to cost a new diagram.
    if (task === 'risk') worker.idleMilliseconds = KEEPING_MILLISECONDS;
    return withStopFlag(signal, (flag, late) =>
      worker.run(
        task,
        { ...params, notation, flag },
        {
          signal: late,
          onProgress,
        },
      ),
    );
  }

  private entryFor(text: string): Entry {
    return this.kept.get(text) ?? this.recent.memo(text);
  }

  /** Also after Stop, if it had found more by then. */
  private keepIfBetter(text: string, entry: Entry, wasStopped: boolean): void {
    const before = (this.kept.peek(text) ?? this.recent.peek(text))?.factCount ?? 0;
    const needed = wasStopped ? before + 1 : Math.max(1, before);
    if (entry.factCount < needed) {
      dispose(entry);
    } else {
      this.kept.set(text, entry);
      this.recent.delete(text);
    }
  }
}
