// Even a glance at each statement of a long file takes longer than all that a keystroke redoes. So what is asked
// of every statement is kept in an array beside them, and only the entries that an edit renewed are made again.

/** How the statements of one version of a file follow from those of the version before. */
export interface Renewal {
  readonly length: number;
  /** This many at the start, and at the end, stand as they did. */
  readonly keptAbove: number;
  readonly keptBelow: number;
  /** The indices of those that were bound anew, wherever they stand. Ascending. */
  readonly rebound: readonly number[];
}

const MAX_SEARCHES = 100;

/** An entry for each statement. `before` has those of the version before. */
export function renewed<T>(before: readonly T[], renewal: Renewal, entryAt: (index: number) => T): T[] {
  const { length, keptAbove, keptBelow, rebound } = renewal;
  const end = length - keptBelow;
  const between = Array.from({ length: end - keptAbove }, (_, at) => entryAt(keptAbove + at));
  const entries = before.slice(0, keptAbove).concat(between, before.slice(before.length - keptBelow));
  for (const index of rebound) if (index < keptAbove || index >= end) entries[index] = entryAt(index);
  return entries;
}

/** Ascending. A native search for each of a few touches none of the others. */
export function indicesAmong<T>(all: readonly T[], some: ReadonlySet<T>): number[] {
  const indices =
    some.size > MAX_SEARCHES
      ? all.map((one, index) => (some.has(one) ? index : -1))
      : Array.from(some, (one) => all.indexOf(one));
  return indices.filter((index) => index >= 0).sort((a, b) => a - b);
}

export function without<T>(all: readonly T[], some: ReadonlySet<T>): T[] {
  const gaps = indicesAmong(all, some);
  let passed = 0;
  return all.filter((_, index) => {
    if (passed === gaps.length || gaps[passed] !== index) return true;
    passed++;
    return false;
  });
}
