// A question about a small function gets a short try on the caller's thread, since a worker takes longer to start.
import { Budget, withinBudget } from '../../core/budget';
import type { Definition } from '../../core/formula';

const MAX_INLINE_VARIABLES = 12;
const INLINE_MILLISECONDS = 40;

export function isSmall({ variables }: Definition): boolean {
  return variables.length <= MAX_INLINE_VARIABLES;
}

/** Undefined if the function is not small, or the time ran out. Without a function, only the time counts. */
export function tryInline<T>(about: Definition | undefined, ask: (budget: Budget) => T): T | undefined {
  return !about || isSmall(about) ? withinBudget(() => ask(new Budget(INLINE_MILLISECONDS))) : undefined;
}
