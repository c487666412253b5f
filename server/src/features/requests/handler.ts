import type { Notation } from '../../notation/terms';
import type { Files } from '../../platform/platform';
import type { Call } from '../../protocol';

export interface RequestContext<Progress> {
  /** Aborted when the client cancels the request, or goes away. */
  readonly signal: AbortSignal;
  readonly onProgress: (progress: Progress) => void;
  /** How the person wants forms printed. */
  readonly notation: Notation;
  readonly files: Files;
  /** Writes to the client's log what went wrong without failing the request. */
  readonly warn: (message: string) => void;
}

/** The message of what a handler throws reaches the person. */
export type Handlers<Requests> = {
  readonly [M in keyof Requests]: Requests[M] extends Call<infer Params, infer Result, infer Progress>
    ? (params: Params, context: RequestContext<Progress>) => Result | Promise<Result>
    : never;
};
