import type { Command } from 'commander';
import { fitCommand } from './fit';
import { minimizeCommand } from './minimize';

export const shortestCommands: readonly Command[] = [minimizeCommand, fitCommand];
