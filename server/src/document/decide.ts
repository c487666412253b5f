import type { Budget } from '../core/budget';
import { decideAssertion, decideMonotone, UNDECIDED, type Verdict } from '../facts/verdict';
import type { BoundStatement } from '../notation/program';

/** Whether a definition is monotone, or an assertion holds. */
export function decide({ syntax, value }: BoundStatement, budget: Budget): Verdict {
  if (!value) return UNDECIDED;
  return syntax.kind === 'assertion' ? decideAssertion(value, budget) : decideMonotone(value, budget);
}
