// Whether k terms can hold some listed points, with no list of primes. Points can share a term just if the smallest
// cube around them meets no barred cube. So this is a colouring, and the point with the fewest choices is placed
// next (Brélaz, 1979).
//
// Invariant: each group's cube is the smallest around its points, and meets no barred cube.
import type { Budget } from '../budget';
import type { CubeIndex } from '../engines/lists/cube-index';
import { variableOf, type Term } from '../term';

/** A cube, and for each point what would become of it if that joined. */
interface Group {
  readonly cube: Term;
  readonly fates: Uint8Array;
}

const [BARRED, GROWS, HOLDS] = [0, 1, 2];

/** Each point has a literal of every variable. Undefined if `count` cubes are too few. */
export function groupsOf(
  points: readonly Term[],
  barred: CubeIndex,
  count: number,
  budget: Budget,
): Term[] | undefined {
  const around = (cube: Term, point: Term): Term =>
    cube.filter((literal) => point[variableOf(literal)] === literal);

  function joined(group: Group | undefined, point: Term): Group {
    const cube = group ? around(group.cube, point) : point.filter((literal) => barred.having(~literal));
    const fates = new Uint8Array(points.length).map((_, index) => {
      if (group && group.fates[index] !== GROWS) return group.fates[index];
      budget.spend(cube.length + barred.all.length);
      const wider = around(cube, points[index]);
      return wider.length === cube.length ? HOLDS : barred.meets(wider) ? BARRED : GROWS;
    });
    return { cube, fates };
  }

  /** Of the points that no group holds, the one that fewest can take. -1 if all are held. */
  function hardest(groups: readonly Group[]): number {
    let [found, fewest] = [-1, Infinity];
    for (let index = 0; index < points.length && fewest > 0; index++) {
      let choices = 0;
      for (const { fates } of groups) choices += fates[index] === HOLDS ? Infinity : fates[index];
      if (choices < fewest) [found, fewest] = [index, choices];
    }
    return found;
  }

  function place(groups: readonly Group[]): Term[] | undefined {
    budget.spend(points.length);
    const index = hardest(groups);
    if (index < 0) return groups.map(({ cube }) => cube);
    for (const [at, group] of groups.entries()) {
      const found =
        group.fates[index] === GROWS ? place(groups.with(at, joined(group, points[index]))) : undefined;
      if (found) return found;
    }
    return groups.length < count ? place([...groups, joined(undefined, points[index])]) : undefined;
  }

  return place([]);
}
