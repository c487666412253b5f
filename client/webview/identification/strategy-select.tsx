import type { VNode } from 'preact';
import { STRATEGY_NAMES, type StrategyName } from '../../../server/src/protocol';
import { Select } from '../kit/controls';

interface StrategySelectProps {
  readonly value: StrategyName;
  readonly onChange: (strategy: StrategyName) => void;
}

export function StrategySelect(props: StrategySelectProps): VNode {
  return <Select label="Strategy" options={STRATEGY_NAMES} {...props} />;
}
