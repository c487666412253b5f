import { performance } from 'node:perf_hooks';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const LOOK_MILLISECONDS = 15_000;
/** Less work than this between two looks is rest. */
const REST_MILLISECONDS = 20;

export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  // V8 refuses a code cache that was made under other flags, and threads may yet start.
  setFlagsFromString('--no-expose-gc');
  collect();
}

/** A burst of edits grows V8's young generation to 32 MB, and only a collection in a quiet time shrinks it again. */
export function collectGarbageAtRest(): void {
  let [before, hasWorked] = [performance.eventLoopUtilization(), false];
  const look = (): void => {
    const isAtRest = performance.eventLoopUtilization(before).active < REST_MILLISECONDS;
    // The first leaves room for all that was young until then.
    if (isAtRest && hasWorked) for (let round = 0; round < 2; round++) collectGarbage();
    hasWorked = !isAtRest;
    // The collection itself is no work.
    before = performance.eventLoopUtilization();
  };
  setInterval(look, LOOK_MILLISECONDS).unref();
}
