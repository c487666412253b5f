import { Budget, BudgetExceeded } from '../budget';

/** A computation that throws when its budget is spent, and goes on from there when it is called again. */
export type Resumable<T> = (budget: Budget) => T;

export interface Contender<T> {
  /** Called at its first turn. All that it holds is let go when it leaves the race. */
  readonly start: () => Resumable<T>;
  /** Its time, relative to that of the others. */
  readonly share: number;
}

interface Runner<T> extends Contender<T> {
  resume?: Resumable<T>;
  milliseconds: number;
}

/** A turn lasts this part of the time that its runner has had, so the work lost at each stop stays small. */
const TURN_GROWTH = 0.5;

/**
 * Gives the contenders turns until one ends, and from then on returns its result. They share the memory
 * equally, and one that overruns its part leaves it to the others.
 */
export function race<T>(contenders: readonly Contender<T>[], firstTurn: number): Resumable<T> {
  let runners: Runner<T>[] = [];
  let finish: { result: T } | undefined;

  function takeTurn(budget: Budget): void {
    const runner = runners.reduce((a, b) => (b.milliseconds / b.share < a.milliseconds / a.share ? b : a));
    const turn = Math.max(firstTurn * runner.share, runner.milliseconds * TURN_GROWTH);
    const time = Math.min(runners.length > 1 ? turn : Infinity, budget.millisecondsLeft);
    const started = performance.now();
    try {
      runner.resume ??= runner.start();
      finish = { result: runner.resume(new Budget(time, budget.memoryBytes / runners.length)) };
      runners = [];
    } catch (error) {
      if (!(error instanceof BudgetExceeded)) throw error;
      runner.milliseconds += performance.now() - started;
      if (error.resource === 'memory') runners = runners.filter((other) => other !== runner);
      if (runners.length === 0) throw error;
      if (budget.millisecondsLeft === 0) throw new BudgetExceeded('time');
    }
  }

  return (budget) => {
    if (!finish && runners.length === 0) runners = contenders.map((each) => ({ ...each, milliseconds: 0 }));
    while (!finish) takeTurn(budget);
    return finish.result;
  };
}

/** What is left of a budget for further work, while `bytes` stay in use. */
export function beside(bytes: number, budget: Budget): Budget {
  return new Budget(budget.millisecondsLeft, budget.memoryBytes - bytes);
}
