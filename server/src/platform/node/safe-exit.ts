// Node can hang at its end: it waits for a compiler thread, which waits for a garbage collection
// (github.com/nodejs/node/issues/54918). Large typed arrays make that likely, and a collection beforehand prevents it.
import { collectGarbage } from './garbage';

/** Runs the body of a process, which may end when `main` does, or by `process.exit` at any time. */
export async function withSafeExit(main: () => Promise<void>): Promise<void> {
  process.on('exit', collectGarbage);
  // By then Node has waited for its compiler threads.
  process.once('beforeExit', () => process.off('exit', collectGarbage));
  await main();
  collectGarbage();
}
