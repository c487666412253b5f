import { Option } from 'commander';
import { STRATEGY_NAMES } from '../../protocol';

export function strategyOption(): Option {
  return new Option('--strategy <name>', 'how to choose the queries').choices(STRATEGY_NAMES).default('auto');
}
