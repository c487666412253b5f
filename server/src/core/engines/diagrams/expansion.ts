// Puts each group of twins back, on neighbouring levels, into the BDD of a contracted circuit. A node that tests
// a group becomes a chain that tests its members: for an *and* any 0 leads low, and for an *or* any 1 leads high.
//
// Invariant: `expanded` has the new node of each old one before `node`, and so of its children.
import type { Budget } from '../../budget';
import type { Twins } from '../circuits/twins';
import { Portion, type Resumable } from '../race';
import { arrayOf, levelAt, ONE, type BddNode } from './nodes';
import { finished, Store, type Bdd, type BddStore } from './store';

export function expansion(
  { store, root, order }: Bdd,
  groups: readonly Twins[],
  firstBudget: Budget,
): Resumable<Bdd> {
  const groupOf = new Map(groups.map((group) => [group.variables[0], group]));
  const levels = order.map(
    (variable): Twins => groupOf.get(variable) ?? { kind: 'or', variables: [variable] },
  );
  const starts = [0];
  levels.forEach(({ variables }, level) => starts.push(starts[level] + variables.length));
  const target: BddStore = new Store(firstBudget);
  const expanded = arrayOf<BddNode>(store.size).fill(ONE, ONE);
  let node = store.first;
  return (budget) => {
    target.budget = new Portion(budget, store.bytes);
    for (; node < store.size; node++) {
      const level = store.label(node);
      const isAnd = levels[level].kind === 'and';
      const low = expanded[store.low(node)];
      const high = expanded[store.high(node)];
      budget.spend(starts[level + 1] - starts[level]);
      expanded[node] = isAnd ? high : low;
      for (let twin = levelAt(starts[level + 1] - 1); twin >= starts[level]; twin--) {
        expanded[node] = isAnd
          ? target.node(twin, low, expanded[node])
          : target.node(twin, expanded[node], high);
      }
    }
    return finished(
      target,
      expanded[root],
      levels.flatMap(({ variables }) => variables),
    );
  };
}
