// Whether a monotone function is the first of its class under renaming. Variables go by their bit in a serial number.
// Two monotone vectors first differ at a minimal true point of one of them, so only those points are looked at.
import { lowestOne } from '../bits';
import { minTrue } from '../monotone-table';
import { trueSerials, valueAt, type TruthTable } from '../truth-table';

/** Past every serial number. */
const NEVER = 2 ** 30;

/**
 * Undefined if no renaming of the variables gives a smaller vector. Otherwise a position such that
 * every function which agrees with this one up to there has a smaller renaming too.
 */
export function smallerRenamingAt(table: TruthTable): number | undefined {
  const primes = [...trueSerials(minTrue(table))];
  const weaker: number[] = [];
  let position = NEVER;
  for (let high = 0; high < table.arity; high++) {
    weaker.push(0);
    for (let low = 0; low < high; low++) {
      const gain = firstChange(table, primes, high, low);
      const loss = firstChange(table, primes, low, high);
      if (loss < gain) position = Math.min(position, loss);
      if (loss === NEVER) weaker[high] |= 1 << low;
    }
  }
  return position < NEVER ? position : searchRenamings(table, primes, weaker);
}

/** Among the primes that turn false when `from` is traded for `to`: the least later point of such a trade. */
function firstChange(table: TruthTable, primes: readonly number[], from: number, to: number): number {
  const both = (1 << from) | (1 << to);
  for (const prime of primes) {
    if ((prime & both) === 1 << from && !valueAt(table, prime ^ both)) return Math.max(prime, prime ^ both);
  }
  return NEVER;
}

function moveBits(serial: number, places: readonly number[]): number {
  let moved = 0;
  for (let bits = serial; bits !== 0; bits &= bits - 1) moved |= 1 << places[lowestOne(bits)];
  return moved;
}

/**
 * Gives out the places from the lowest. Each one settles twice as much of the renamed vector, and the search goes on
 * only while that is the same as the function's own. In a first vector a variable stands above those that are
 * `weaker` (it can replace them in every true point), so no other order is tried.
 */
function searchRenamings(
  table: TruthTable,
  primes: readonly number[],
  weaker: readonly number[],
): number | undefined {
  const variableAt: number[] = [];
  const placeOf = weaker.map(() => 0);

  function search(place: number, placed: number): number | undefined {
    for (let variable = 0; variable < table.arity; variable++) {
      if (placed & (1 << variable) || weaker[variable] & ~placed) continue;
      const within = placed | (1 << variable);
      variableAt[place] = variable;
      placeOf[variable] = place;
      let [gain, loss] = [NEVER, NEVER];
      for (const prime of primes) {
        if (loss === NEVER && prime >> place === 1 && !valueAt(table, moveBits(prime, variableAt)))
          loss = prime;
        if ((prime & within) !== prime || !(prime & (1 << variable))) continue;
        const renamed = moveBits(prime, placeOf);
        if (renamed < gain && !valueAt(table, renamed)) gain = renamed;
      }
      const found = loss < gain ? within : gain === NEVER ? search(place + 1, within) : undefined;
      if (found !== undefined) return found;
    }
    return undefined;
  }
  return search(0, 0);
}
