import { lowestOne } from '../bits';

/** A set of elements: element i is bit i % 32 of word ⌊i / 32⌋. */
export type ElementSet = Int32Array;

/** The matrix of a partial order, as P_n is that of the cube: row i holds i and the elements above it. */
export type Poset = readonly ElementSet[];

export const emptySet = (size: number): ElementSet => new Int32Array(Math.ceil(size / 32));

export function addElement(set: ElementSet, element: number): void {
  set[element >> 5] |= 1 << (element & 31);
}

export function elementsOf(set: ElementSet): number[] {
  const elements: number[] = [];
  set.forEach((word, index) => {
    for (let bits = word; bits !== 0; bits &= bits - 1) elements.push(32 * index + lowestOne(bits));
  });
  return elements;
}

/** The order that `uppers` (for each element, some that are above it) generates, or a cycle in them. */
export function closeOrder(uppers: readonly (readonly number[])[]): { poset: Poset } | { cycle: number[] } {
  const poset = uppers.map(() => emptySet(uppers.length));
  const states = uppers.map((): 'new' | 'open' | 'closed' => 'new');
  const done = uppers.map(() => 0);
  for (const root of uppers.keys()) {
    const path = states[root] === 'new' ? [root] : [];
    for (let element = path.at(-1); element !== undefined; element = path.at(-1)) {
      const upper = uppers[element].at(done[element]);
      const row = poset[element];
      states[element] = upper === undefined ? 'closed' : 'open';
      if (upper === undefined) {
        addElement(row, element);
        path.pop();
      } else if (states[upper] === 'open') {
        return { cycle: [...path.slice(path.indexOf(upper)), upper] };
      } else if (states[upper] === 'new') {
        path.push(upper);
      } else {
        for (let index = 0; index < row.length; index++) row[index] |= poset[upper][index];
        done[element]++;
      }
    }
  }
  return { poset };
}

/** For each element, those that are below it or above it, and itself. */
export function comparabilities(poset: Poset): ElementSet[] {
  const comparable = poset.map((row) => row.slice());
  poset.forEach((row, lower) => {
    for (const upper of elementsOf(row)) addElement(comparable[upper], lower);
  });
  return comparable;
}
