import { withinBudget, type Budget } from '../core/budget';
import { solverFor } from '../core/solver-for';
import { isKnownMonotone } from '../facts/known-monotone';
import { withSign } from '../facts/signs';
import type { Reading } from '../formats/reading';

const MILLISECONDS_PER_RULE = 5000;

/** A network with each rule's inhibitors declared. It allows any function if signs are not enough for some rule. */
export function withSignsDeclared(network: Reading, budget: Budget): Reading {
  let allowsNotMonotone = false;
  const definitions = network.definitions.map((placed) => {
    const { name, variables, body } = placed.definition;
    if (isKnownMonotone(placed.definition)) return placed;
    const turn = budget.atMost(MILLISECONDS_PER_RULE);
    const signs = withinBudget(() => solverFor(placed.definition, turn).signs(turn));
    allowsNotMonotone ||= !signs || signs.includes('±');
    const inhibitors = new Set(withSign('-', signs ?? [], variables));
    return inhibitors.size > 0 ? { ...placed, definition: { name, variables, body, inhibitors } } : placed;
  });
  return { ...network, definitions, allowsNotMonotone };
}
