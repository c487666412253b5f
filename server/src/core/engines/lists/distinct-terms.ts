import { PackedTerms } from '../../packed-terms';
import { TermLookup } from './term-lookup';

/**
 * Terms without negations as their gates would have them: the first of each variable in a term, and the first of
 * all terms that are then spelled alike.
 */
export function distinctTerms({ literals, starts, count, size }: PackedTerms, arity: number): PackedTerms {
  const distinct = new PackedTerms(size);
  const known = new TermLookup(distinct, count);
  const lastTermWith = new Int32Array(arity).fill(-1);
  for (let term = 0; term < count; term++) {
    for (let at = starts[term]; at < starts[term + 1]; at++) {
      if (lastTermWith[literals[at]] !== term) distinct.push(literals[at]);
      lastTermWith[literals[at]] = term;
    }
    distinct.close();
    if (!known.admit(distinct.count - 1)) distinct.cutTo(distinct.count - 1);
  }
  return distinct;
}
