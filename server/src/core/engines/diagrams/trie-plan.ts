// The plan of a packed DNF, in time linear in its size. Its terms are factored as a trie whose equal branches are
// one, which is their ZDD, and each branch becomes steps as in Toda's dualization (2013): if its variable, then what
// is below or beside it, else what is beside it. The trie grows a level at a time, so no term need be sorted.
//
// Invariant: each term stands at the branch that spells its variables of the levels done so far. Branches are
// numbered from the top level down, so going backwards meets all that is below or beside a branch before it.
import type { Budget } from '../../budget';
import type { PackedTerms } from '../../packed-terms';
import { arrayOf, levelAt, ONE, variableLabel, ZERO, type Step } from './nodes';
import { Store, type StepStore } from './store';

const ROOT = 0;
const NONE = -1;
/** Two numbers for an occurrence of a variable, and three for the branch that it may start. */
const BYTES_PER_LITERAL = 20;

/** A linked list for each variable, through its places among the literals. */
interface Occurrences {
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly termAt: Int32Array;
}

interface Trie {
  readonly parents: Int32Array;
  /** By level, its first branch. One more entry ends the last level. */
  readonly levelStarts: readonly number[];
  /** By term, the branch at which it ends. */
  readonly ends: Int32Array;
}

function occurrencesIn({ literals, starts, size }: PackedTerms, arity: number): Occurrences {
  const first = new Int32Array(arity).fill(NONE);
  const next = new Int32Array(size);
  const termAt = new Int32Array(size);
  for (let at = 0, term = 0; at < size; at++) {
    if (at === starts[term + 1]) term++;
    termAt[at] = term;
    next[at] = first[literals[at]];
    first[literals[at]] = at;
  }
  return { first, next, termAt };
}

function trieOf(terms: PackedTerms, order: readonly number[], budget: Budget): Trie {
  const { first, next, termAt } = occurrencesIn(terms, order.length);
  const parents = new Int32Array(terms.size + 1);
  const lastChildren = new Int32Array(terms.size + 1);
  const ends = new Int32Array(terms.count);

  /** Moves each term that has the variable one branch down. New branches are numbered from `start` to the result. */
  function descend(variable: number, start: number): number {
    let end = start;
    for (let at = first[variable]; at !== NONE; at = next[at]) {
      const branch = ends[termAt[at]];
      // The term repeats the variable.
      if (branch >= start) continue;
      if (lastChildren[branch] < start) {
        parents[end] = branch;
        lastChildren[branch] = end++;
      }
      ends[termAt[at]] = lastChildren[branch];
    }
    return end;
  }

  const levelStarts = [ROOT + 1];
  order.forEach((variable, place) => {
    levelStarts.push(descend(variable, levelStarts[place]));
    budget.spend(levelStarts[place + 1] - levelStarts[place]);
  });
  return { parents, levelStarts, ends };
}

/** `order` lists all variables, from the top level down. No term is empty. */
export function triePlan(
  terms: PackedTerms,
  order: readonly number[],
  budget: Budget,
): { steps: StepStore; output: Step } {
  budget.requireMemory(BYTES_PER_LITERAL * terms.size);
  const { parents, levelStarts, ends } = trieOf(terms, order, budget);
  const steps: StepStore = new Store(budget);
  /** For each branch, the disjunction of what is below it on the levels that are done. */
  const below = arrayOf<Step>(levelStarts[order.length]);
  for (let term = 0; term < ends.length; term++) below[ends[term]] = ONE;

  function join(variable: Step, start: number, end: number): void {
    for (let branch = start; branch < end; branch++) {
      const beside = below[parents[branch]];
      // A term that ends at the parent absorbs all that go on.
      if (beside === ONE) continue;
      const rest = below[branch];
      const either = beside === ZERO || rest === ONE ? rest : steps.node(rest, beside, ONE);
      below[parents[branch]] = steps.node(variable, beside, either);
    }
  }

  for (let place = order.length - 1; place >= 0; place--) {
    budget.spend(1 + levelStarts[place + 1] - levelStarts[place]);
    join(steps.node(variableLabel(levelAt(place)), ZERO, ONE), levelStarts[place], levelStarts[place + 1]);
  }
  return { steps, output: below[ROOT] };
}
