import type { Budget } from '../../budget';
import type { Twins } from '../circuits/twins';
import { Portion, type Resumable } from '../race';
import { finished, ONE, Store, type Diagram } from './store';

/** Puts each group of twins back, on neighbouring levels, into the BDD of a contracted circuit. */
export function expansion(
  { store, root, order }: Diagram,
  groups: readonly Twins[],
  firstBudget: Budget,
): Resumable<Diagram> {
  const groupOf = new Map(groups.map((group) => [group.variables[0], group]));
  const levels = order.map(
    (variable): Twins => groupOf.get(variable) ?? { kind: 'or', variables: [variable] },
  );
  const starts = [0];
  levels.forEach(({ variables }, level) => starts.push(starts[level] + variables.length));
  const target = new Store(firstBudget);
  const expanded = new Int32Array(store.size).fill(ONE, ONE);
  let node = ONE + 1;
  return (budget) => {
    target.budget = new Portion(budget, store.bytes);
    for (; node < store.size; node++) {
      const level = store.label(node);
      const isAnd = levels[level].kind === 'and';
      const low = expanded[store.low(node)];
      const high = expanded[store.high(node)];
      budget.spend(starts[level + 1] - starts[level]);
      expanded[node] = isAnd ? high : low;
      for (let twin = starts[level + 1] - 1; twin >= starts[level]; twin--) {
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
