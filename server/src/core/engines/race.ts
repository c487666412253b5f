// No engine suits every function, and nothing cheap tells which will. So several take turns on one thread: an
// algorithm portfolio (Huberman, Lukose and Hogg, 1997). The next turn goes to whichever has had least time for
// its share, so a race costs a small multiple of its winner's time.
//
// Invariant: a contender stops only by a throw from its budget, and is then fit to go on. All of them together
// hold no more memory than the budget allows.
import { Budget, BudgetExceeded } from '../budget';

/** A computation that throws when its budget is spent, and goes on from there when it is called again. */
export type Resumable<T> = (budget: Budget) => T;

/** A part of a budget: some of its time, and the memory beside `reserved` bytes. It notes the most that it gave. */
export class Portion extends Budget {
  peakBytes = 0;
  private readonly outermost: Budget;

  constructor(
    private readonly whole: Budget,
    private readonly reserved: number,
    milliseconds = whole.millisecondsLeft,
  ) {
    super(milliseconds, whole.memoryBytes - reserved, whole.isStopped);
    this.outermost = whole instanceof Portion ? whole.outermost : whole;
  }

  /** For work that cannot be resumed: it outlasts any turn, but not the time of the whole question. */
  static forSetUp(budget: Budget): Budget {
    return budget instanceof Portion ? new Portion(budget, 0, budget.outermost.millisecondsLeft) : budget;
  }

  override requireMemory(bytes: number): void {
    if (bytes <= this.peakBytes) return;
    this.whole.requireMemory(this.reserved + bytes);
    this.peakBytes = bytes;
  }
}

/** Runs `first` to its end once, and then the computation that `setUp` makes of its result. */
export function chain<A, B>(
  first: Resumable<A>,
  setUp: (result: A, budget: Budget) => Resumable<B>,
): Resumable<B> {
  let finish: { result: A } | undefined;
  let resume: Resumable<B> | undefined;
  return (budget) => {
    finish ??= { result: first(budget) };
    return (resume ??= setUp(finish.result, Portion.forSetUp(budget)))(budget);
  };
}

export interface Contender<T> {
  /** Called before its first turn. All that it holds is let go when it leaves the race. */
  readonly start: (budget: Budget) => Resumable<T>;
  /** Its time, relative to that of the others. */
  readonly share: number;
}

interface Runner<T> extends Contender<T> {
  resume?: Resumable<T>;
  milliseconds: number;
  /** Its turn lasts until it has had this much time. */
  turnEnd: number;
  bytes: number;
}

/** Each turn is longer by this factor, so the work lost at the stops stays small. */
const TURN_GROWTH = 1.25;

/**
 * Gives the contenders turns until one ends, and from then on returns its result. One that finds no memory left
 * drops out, and leaves its own to the others. When all have dropped out, the next call starts afresh.
 */
export function race<T>(contenders: readonly Contender<T>[], shortestTurn: number): Resumable<T> {
  let runners: Runner<T>[] = [];
  let finish: { result: T } | undefined;

  function nextRunner(): Runner<T> {
    const interrupted = runners.find((runner) => runner.milliseconds < runner.turnEnd);
    if (interrupted) return interrupted;
    const due = ({ milliseconds, share }: Runner<T>): number => (milliseconds + shortestTurn) / share;
    const runner = runners.reduce((a, b) => (due(b) < due(a) ? b : a));
    runner.turnEnd = Math.max(runner.milliseconds + shortestTurn, runner.milliseconds * TURN_GROWTH);
    return runner;
  }

  function takeTurn(runner: Runner<T>, budget: Budget): void {
    const others = runners.filter((other) => other !== runner);
    const room = new Portion(
      budget,
      others.reduce((bytes, other) => bytes + other.bytes, 0),
    );
    let started = Infinity;
    try {
      runner.resume ??= runner.start(Portion.forSetUp(room));
      started = performance.now();
      const turn = others.length > 0 ? runner.turnEnd - runner.milliseconds : Infinity;
      finish = { result: runner.resume(new Portion(room, 0, Math.min(turn, budget.millisecondsLeft))) };
      runners = [];
    } catch (error) {
      if (!(error instanceof BudgetExceeded)) throw error;
      runner.milliseconds += Math.max(0, performance.now() - started);
      runner.bytes = Math.max(runner.bytes, room.peakBytes);
      if (error.resource !== 'time') runners = others;
      if (runners.length === 0) throw error;
      if (budget.millisecondsLeft === 0) throw new BudgetExceeded('time');
    }
  }

  return (budget) => {
    if (!finish && runners.length === 0) {
      runners = contenders.map(({ start, share }) => ({
        start,
        share,
        milliseconds: 0,
        turnEnd: 0,
        bytes: 0,
      }));
    }
    while (!finish) takeTurn(nextRunner(), budget);
    return finish.result;
  };
}
