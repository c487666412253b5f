/**
 * A pattern that is made when it is first needed. V8 takes up to half a millisecond to make one with a class such as
 * `\p{L}`, and as long again for its first match. So keep those out of a module's start, and off the way of ASCII.
 */
export function lazyPattern(make: () => RegExp): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= make());
}
