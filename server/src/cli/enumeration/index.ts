import type { Command } from 'commander';
import { antichainsCommand } from './antichains';
import { countCommand } from './count';
import { genCommand } from './gen';
import { rankCommand } from './rank';

export const enumerationCommands: readonly Command[] = [
  genCommand,
  rankCommand,
  countCommand,
  antichainsCommand,
];
