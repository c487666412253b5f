import { Refusal } from './refusal';

const DEFAULT_MEMORY_BYTES = 1.5 * 2 ** 30;

/** Reading the clock costs about as much as fifty steps of an engine. */
const STEPS_PER_CLOCK_READING = 4096;

/**
 * Not a template: V8 would join its constant parts on a compiler thread, for each loop that `spend` is inlined in.
 * Node 20 can abort or hang if a worker or the process ends at that moment.
 */
const MESSAGES = {
  time: 'The computation ran out of time.',
  memory: 'The computation ran out of memory.',
  stack:
    'The computation ran out of stack. Start it from fewer nested calls, or in a thread with a larger stack.',
};

const NEVER = (): boolean => false;

export class BudgetExceeded extends Refusal {
  override readonly name = 'BudgetExceeded';

  constructor(readonly resource: keyof typeof MESSAGES) {
    super(MESSAGES[resource]);
  }
}

/** The time and memory that one computation may take. Engines report to it, and it throws when either is spent. */
export class Budget {
  private deadline: number;
  private stepsToClockReading = STEPS_PER_CLOCK_READING;

  /** Once `isStopped` says so, no time is left. */
  constructor(
    milliseconds: number,
    readonly memoryBytes = DEFAULT_MEMORY_BYTES,
    readonly isStopped = NEVER,
  ) {
    this.deadline = performance.now() + milliseconds;
  }

  /** No limit of time. Only for a thread or a process that a person can end, which ESLint holds. */
  static untilStopped(isStopped = NEVER): Budget {
    return new Budget(Infinity, DEFAULT_MEMORY_BYTES, isStopped);
  }

  get millisecondsLeft(): number {
    return this.isStopped() ? 0 : Math.max(0, this.deadline - performance.now());
  }

  spend(steps = 1): void {
    if ((this.stepsToClockReading -= steps) > 0) return;
    this.stepsToClockReading = STEPS_PER_CLOCK_READING;
    if (performance.now() > this.deadline || this.isStopped()) throw new BudgetExceeded('time');
  }

  /** Call before growing: `bytes` is all that the caller will then hold. */
  requireMemory(bytes: number): void {
    if (bytes > this.memoryBytes) throw new BudgetExceeded('memory');
  }

  liftTimeLimit(): void {
    this.deadline = Infinity;
  }

  /** A budget that ends after `milliseconds`, or with this one. */
  atMost(milliseconds: number): Budget {
    return new Budget(Math.min(milliseconds, this.millisecondsLeft), this.memoryBytes, this.isStopped);
  }
}

/** V8 and JavaScriptCore throw a RangeError, and SpiderMonkey an InternalError. Both have other causes too. */
function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.includes('call stack size');
  return error instanceof Error && error.name === 'InternalError' && error.message.includes('recursion');
}

/** A refusal in place of a stack overflow. Any other error stays itself. */
export function overflowAsRefusal(error: unknown): unknown {
  return isStackOverflow(error) ? new BudgetExceeded('stack') : error;
}

/** An overflow can strike between any two calls, so `compute` must change nothing that outlives it. */
export function refusingOverflow<T>(compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    throw overflowAsRefusal(error);
  }
}

/** The result of `compute`, or undefined if it overran its budget or the stack. */
export function withinBudget<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof BudgetExceeded || isStackOverflow(error)) return undefined;
    throw error;
  }
}
