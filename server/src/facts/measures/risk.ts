import { withinBudget, type Budget } from '../../core/budget';
import type { Solver } from '../../core/engines/solver';
import type { Stochastics } from '../../core/quantity';
import type { Risk } from '../../protocol';
import { assess } from './chances';
import { estimateOf, importanceOf, settled } from './probability';

const CURVE_STEPS = 200;

/** A time at which some value is no probability is left out. */
function curveOf(
  solver: Solver,
  variables: readonly string[],
  stochastics: Stochastics,
  end: number,
  budget: Budget,
): Risk['curve'] {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => settled((end * step) / CURVE_STEPS)).flatMap(
    (time) => {
      budget.spend(16 * variables.length);
      const { chances } = assess(variables, stochastics, { missionTime: time });
      return chances ? { time, probability: settled(solver.probability(chances, budget)) } : [];
    },
  );
}

/** All that the Inspector shows of a function's probability. `onPart` hears it each time it grows. */
export function riskOf(
  solver: Solver,
  variables: readonly string[],
  stochastics: Stochastics,
  budget: Budget,
  onPart: (risk: Risk) => void,
): Risk | null {
  if (!variables.some((variable) => stochastics.quantities.has(variable))) return null;
  const { chances, missing, faults, missionTime, isTimed } = assess(variables, stochastics);
  if (!chances) return { missing: [...missing, ...faults.keys()] };
  let risk: Risk = {
    missing,
    missionTime: isTimed ? missionTime : undefined,
    estimate: estimateOf(solver, chances, budget),
  };
  if (risk.estimate?.probability === null) return risk;
  onPart(risk);
  risk = { ...risk, importance: withinBudget(() => importanceOf(solver, variables, chances, budget)) };
  if (!isTimed || missionTime === 0) return risk;
  onPart(risk);
  return { ...risk, curve: withinBudget(() => curveOf(solver, variables, stochastics, missionTime, budget)) };
}
