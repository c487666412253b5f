// Diagram operations recurse once for each level, and 10,000 levels do not fit on a browser's stack. Generators
// would fit, but cost an allocation for each call. So operations recurse natively, and a descent counts their
// calls. When they go too deep it abandons them, solves by itself the call that was open halfway down, and starts
// again, now knowing that result. What had finished before is in the operation's own memos.
//
// Invariant: at most 2 · HALFWAY calls are open. A deferred result is never forgotten while the outermost call
// lasts, so no call is deferred twice, however lossy the memos are. Deferring the deepest call would pay for a
// new start with perhaps a single step; the one halfway has at least HALFWAY steps under it.
import { UNKNOWN } from './nodes';

/** A power of two. */
const HALFWAY = 256;

type Operand = number | bigint;

/** A recursive function whose result depends on these arguments alone. */
export type Operation<Self, A, B, C, Result> = (descent: Self, a: A, b: B, c: C) => Result;

interface Call<Result> {
  readonly key: string;
  readonly solve: () => Result;
}

const TOO_DEEP = new Error('A descent went too deep, and nothing deferred it.');

/** Keeps within a small stack the operations that it is passed to. Their three numbers tell all calls apart. */
export class Descent<Result> {
  private depth = 0;
  private halfway: Call<Result> | undefined;
  private deferredResults: Map<string, Result> | undefined;

  /**
   * An operation calls this with itself and its arguments before it recurses. It gets its result, or else
   * `UNKNOWN`, and must then work the result out and call `leave`.
   */
  enter<A extends Operand, B extends Operand, C extends Operand>(
    operation: Operation<this, A, B, C, Result>,
    a: A,
    b: B,
    c: C,
  ): Result | typeof UNKNOWN {
    return this.depth++ & (HALFWAY - 1) ? UNKNOWN : this.enterAtMark(operation, a, b, c);
  }

  leave(): void {
    this.depth--;
  }

  private outermost<A, B, C>(operation: Operation<this, A, B, C, Result>, a: A, b: B, c: C): Result {
    try {
      while (true) {
        try {
          return operation(this, a, b, c);
        } catch (error) {
          this.solveDeferred(this.deferredBy(error));
        }
      }
    } finally {
      this.depth = 0;
      this.halfway = this.deferredResults = undefined;
    }
  }

  /** Apart from `enter`, which must stay small enough to be inlined in each operation. */
  private enterAtMark<A, B, C>(
    operation: Operation<this, A, B, C, Result>,
    a: A,
    b: B,
    c: C,
  ): Result | typeof UNKNOWN {
    if (this.depth === 1) return this.outermost(operation, a, b, c);
    if (this.depth > 2 * HALFWAY) throw TOO_DEEP;
    return this.passHalfway(operation, a, b, c);
  }

  private passHalfway<A, B, C>(
    operation: Operation<this, A, B, C, Result>,
    a: A,
    b: B,
    c: C,
  ): Result | typeof UNKNOWN {
    const key = [a, b, c].join();
    const result = this.deferredResults?.get(key);
    if (result === undefined) this.halfway = { key, solve: () => operation(this, a, b, c) };
    else this.leave();
    return result ?? UNKNOWN;
  }

  /** The call to solve before those that `error` has ended start again. Any other error passes on. */
  private deferredBy(error: unknown): Call<Result> {
    if (error !== TOO_DEEP || !this.halfway) throw error;
    this.depth = 1;
    return this.halfway;
  }

  private solveDeferred(first: Call<Result>): void {
    const results = (this.deferredResults ??= new Map<string, Result>());
    const waiting = [first];
    for (let call = waiting.pop(); call; call = waiting.pop()) {
      try {
        results.set(call.key, call.solve());
      } catch (error) {
        waiting.push(call, this.deferredBy(error));
      }
    }
  }
}
