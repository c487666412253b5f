// What is known of a function f beside a diagram g that is nearly it, and how that passes through a step of a plan.
// Events that share no variable are independent, so they meet with the product of their probabilities. Any others
// meet with at most the smaller.
//
// Invariant: each number but `probability` is an upper bound, and may be loose.

export interface Approximation {
  /** Of g. */
  readonly probability: number;
  /** Of f. */
  readonly ceiling: number;
  /** Of f ∧ ¬g. */
  readonly lacking: number;
  /** Of g ∧ ¬f. */
  readonly surplus: number;
  /** A bit for each level that either may depend on. */
  readonly support: bigint;
}

/** More than the relative error that doubles gather on the longest path. */
export const SLACK = 1e-10;

export function exactly(probability: number, support = 0n): Approximation {
  return { probability, ceiling: probability, lacking: 0, surplus: 0, support };
}

/** Its `probability` errs upwards, which is all that `both` needs of it. */
function negated({ probability, lacking, surplus, support }: Approximation): Approximation {
  const rest = Math.min(1, 1 - probability + SLACK);
  return {
    probability: rest,
    ceiling: Math.min(1, rest + surplus),
    lacking: surplus,
    surplus: lacking,
    support,
  };
}

/** An error in one operand counts only where the other is true. */
function both(a: Approximation, b: Approximation): Approximation {
  const meet = (a.support & b.support) === 0n ? (x: number, y: number) => x * y : Math.min;
  return {
    probability: meet(a.probability, b.probability),
    ceiling: meet(a.ceiling, b.ceiling),
    lacking: meet(a.lacking, b.ceiling) + meet(b.lacking, a.probability),
    surplus: meet(a.surplus, b.probability) + meet(b.surplus, a.probability),
    support: a.support | b.support,
  };
}

/** Of "if `condition` then `high` else `low`", whose diagram has `probability` after it has `lost` some to rounding. */
export function afterChoice(
  [condition, high, low]: readonly Approximation[],
  { probability, lost }: { probability: number; lost: number },
): Approximation {
  const [yes, no] = [both(condition, high), both(negated(condition), low)];
  const isDisjunction = high.support === 0n && high.probability === 1;
  const { lacking, surplus } = isDisjunction
    ? negated(both(negated(condition), negated(low)))
    : { lacking: yes.lacking + no.lacking, surplus: yes.surplus + no.surplus };
  const ceiling = Math.min(1, yes.ceiling + no.ceiling, probability + lacking + lost);
  return {
    probability,
    ceiling,
    lacking: Math.min(ceiling, lacking + lost),
    surplus: Math.min(probability, surplus),
    support: yes.support | no.support,
  };
}
