/** The index of the last item whose key is at most `value`, or -1. The keys ascend. */
export function lastAtMost<T>(items: ArrayLike<T>, value: number, key: (item: T) => number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (key(items[middle]) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
