import { pointFromBits, type Point } from '../core/point';
import { Refusal } from '../core/refusal';
import { counted, listed, shortened } from '../text/wording';
import { shown } from './arguments';

/** Reads a point that is given as bits, or as the names of its true variables. */
export function pointReader(variables: readonly string[]): (given: string | Iterable<string>) => Point {
  const indexOf = new Map(variables.map((name, index) => [name, index]));
  const refusal = (found: unknown): Refusal =>
    new Refusal(
      `A point is a string of ${counted(variables.length, 'bit')}, or a list of the true ones among ${listed(variables) || 'no variables'}. Here it has ${shortened(shown(found))}.`,
    );
  return (given) => {
    if (typeof given === 'string' && given.length === variables.length && /^[01]*$/.test(given))
      return pointFromBits(given);
    if (typeof given === 'string' || !(Symbol.iterator in Object(given))) throw refusal(given);
    const point = new Uint8Array(variables.length);
    for (const name of given) {
      const index = indexOf.get(name);
      if (index === undefined) throw refusal(name);
      point[index] = 1;
    }
    return point;
  };
}
