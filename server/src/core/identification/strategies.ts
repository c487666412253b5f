import { MAX_TABLE_VARIABLES, MAX_VARIABLES } from '../limits';
import { Refusal } from '../refusal';
import { balanced } from './balanced';
import { border, gainanov } from './border';
import { hansel } from './hansel';
import type { Knowledge } from './knowledge';
import { identify } from './paper';
import type { Questions } from './query';
import type { TableKnowledge } from './table-knowledge';

export type Strategy = { readonly maxArity: number } & (
  | { readonly needsTable: true; readonly start: (knowledge: TableKnowledge) => Questions }
  | { readonly needsTable: false; readonly start: (knowledge: Knowledge) => Questions }
);

const STRATEGIES = {
  paper: { start: identify, needsTable: true, maxArity: MAX_TABLE_VARIABLES },
  hansel: { start: hansel, needsTable: true, maxArity: 20 },
  balanced: { start: balanced, needsTable: true, maxArity: 16 },
  border: { start: border, needsTable: false, maxArity: MAX_VARIABLES },
  gainanov: { start: gainanov, needsTable: false, maxArity: MAX_VARIABLES },
} satisfies Record<string, Strategy>;

export type StrategyChoice = keyof typeof STRATEGIES | 'auto';

/** Above this, `border` asks less about functions of a few short terms, as those met in practice are. */
const MAX_AUTO_BALANCED_ARITY = 6;

/** Refuses a size that the strategy cannot serve. */
export function strategyFor(name: StrategyChoice, arity: number): Strategy {
  const automatic = arity <= MAX_AUTO_BALANCED_ARITY ? 'balanced' : 'border';
  const strategy = STRATEGIES[name === 'auto' ? automatic : name];
  if (arity <= strategy.maxArity) return strategy;
  const advice = arity <= MAX_VARIABLES ? ' Use border, which builds no truth table.' : '';
  throw new Refusal(
    `The strategy ${name} takes up to ${strategy.maxArity} variables, not ${arity}.${advice}`,
  );
}
