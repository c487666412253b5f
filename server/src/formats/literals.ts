import { not, variable, type Formula } from '../core/formula';

/** For each variable its negation and itself, so that a bit picks one, and all terms share them. */
export function literalsOf(variables: readonly string[]): (readonly [Formula, Formula])[] {
  return variables.map(variable).map((node) => [not(node), node]);
}
