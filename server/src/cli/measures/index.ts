import type { Command } from 'commander';
import { powerCommand } from './power';
import { probabilityCommand } from './probability';

export const measureCommands: readonly Command[] = [probabilityCommand, powerCommand];
