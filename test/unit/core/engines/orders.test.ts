import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget, BudgetExceeded } from '../../../../server/src/core/budget';
import { orderRace } from '../../../../server/src/core/engines/diagrams/order-race';
import { entrantsFor, FOR_LISTS } from '../../../../server/src/core/engines/orders/entrants';
import { declaredOrder } from '../../../../server/src/core/engines/orders/ordering';
import { circuitOf, circuits, dnf, range, trees, vectorOfBdd, vectorOfCircuit } from './oracle';

const budget = Budget.untilStopped();
const anyCircuits = (maxArity) =>
  fc.oneof(circuits({ monotone: false, maxArity }), trees({ monotone: false, maxArity }));

it('puts each variable once in each order', () =>
  fc.assert(
    fc.property(anyCircuits(20), (circuit) => {
      for (const { ordering } of [...entrantsFor(circuit), ...FOR_LISTS])
        expect(ordering(circuit, budget).sort((a, b) => a - b)).toEqual(declaredOrder(circuit));
    }),
  ));

it('keeps the ends of a gate together in each order but the declared', () => {
  const circuit = circuitOf(40, (b, x) => b.or(range(20).map((at) => b.and([x[at], x[20 + at]]))));
  for (const entrant of entrantsFor(circuit).filter(({ ordering }) => ordering !== declaredOrder))
    expect(orderRace(circuit, [entrant])(budget).store.size, entrant.ordering.name).toBe(2 + 40);
});

it('puts the voters of a weighted vote in the order of their weights', () => {
  const weights = range(30).map((at) => BigInt(1 + ((7 * at) % 30)));
  const vote = circuitOf(30, (b, x) => b.vote(200n, weights, x));
  const { order } = orderRace(vote, entrantsFor(vote))(budget);
  expect(order.map((voter) => Number(weights[voter]))).toEqual(range(30).map((at) => 30 - at));
});

describe('a race of orders', () => {
  /** In the declared order, its BDD has 2^41 nodes. */
  const pairs = dnf(
    80,
    range(40).map((at) => [at, 40 + at]),
  );
  const sideBySide = range(40).flatMap((at) => [at, 40 + at]);
  const [bad, good] = [declaredOrder, () => sideBySide].map((ordering) => ({ ordering, share: 1 }));

  it('builds the BDD of the circuit', () =>
    fc.assert(
      fc.property(anyCircuits(8), (circuit) => {
        const bdd = orderRace(circuit, entrantsFor(circuit))(budget);
        expect(vectorOfBdd(bdd, circuit.arity)).toBe(vectorOfCircuit(circuit));
      }),
    ));

  it('works out no other order for an easy circuit', () => {
    const unwanted = { ordering: () => expect.unreachable(), share: 1 };
    expect(orderRace(pairs, [good, unwanted])(budget).order).toEqual(sideBySide);
  });

  it('is won by a later order where the first is hopeless', () => {
    expect(orderRace(pairs, [bad, good])(budget).order).toEqual(sideBySide);
  });

  it('goes on after a time-out', () => {
    const resume = orderRace(pairs, [bad, good]);
    expect(() => resume(new Budget(0))).toThrow(new BudgetExceeded('time'));
    expect(resume(budget).order).toEqual(sideBySide);
  });

  it('gives the memory of an order that has run out to the others, and fails with the last', () => {
    const small = () => new Budget(Infinity, 2 ** 20);
    expect(orderRace(pairs, [bad, { ...good, share: 1e-6 }])(small()).order).toEqual(sideBySide);
    expect(() => orderRace(pairs, [bad, bad])(small())).toThrow(new BudgetExceeded('memory'));
  });
});
