import type { CommandSubject, StrategyName } from '../../protocol';
import type { InputOptions } from '../input';

export interface IdentifyFlags extends InputOptions {
  readonly strategy: StrategyName;
  readonly trace?: boolean;
  readonly json?: boolean;
  readonly from?: string;
  readonly save?: string;
  readonly vars?: string;
  readonly oracle?: string;
  readonly trueWhen?: CommandSubject['trueWhen'];
  readonly queryTimeout?: number;
  readonly journal?: string;
  readonly verify?: number;
}
