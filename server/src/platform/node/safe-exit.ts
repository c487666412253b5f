// Node can hang at its end: it waits for a compiler thread, which waits for a garbage collection
// (github.com/nodejs/node/issues/54918). Large typed arrays make that likely, and a collection beforehand prevents it.
import { collectGarbage } from './garbage';

/** A compiler thread waits only once the heap is at its limit, which V8 sets at least this far above what it holds. */
const LEAST_HEADROOM_BYTES = 8 * 2 ** 20;

function bytesInUse(): number {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Runs the body of a process, which may end when `main` does, or by `process.exit` at any time. */
export async function withSafeExit(main: () => Promise<void>): Promise<void> {
  const bytesAtStart = bytesInUse();
  const makeRoom = (): void => {
    if (bytesInUse() - bytesAtStart >= LEAST_HEADROOM_BYTES / 2) collectGarbage();
  };
  process.on('exit', makeRoom);
  process.once('beforeExit', () => {
    // By now Node has waited for its compiler threads.
    process.off('exit', makeRoom);
    // Left to itself, it would free the heap first.
    process.exit();
  });
  await main();
  makeRoom();
}
