/** A recursive function written as a generator: it yields each call that it makes, and is sent the result. */
export type Recursion<T> = Generator<Recursion<T>, T, T>;

/** Runs a recursion on the heap, so that its depth is not bounded by the call stack. */
export function unwind<T>(root: Recursion<T>): T {
  const callers: Recursion<T>[] = [];
  let running = root;
  let step = running.next();
  while (true) {
    if (!step.done) {
      callers.push(running);
      running = step.value;
      step = running.next();
      continue;
    }
    const caller = callers.pop();
    if (!caller) return step.value;
    running = caller;
    step = running.next(step.value);
  }
}
