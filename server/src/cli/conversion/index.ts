import type { Command } from 'commander';
import { convertCommand } from './convert';

export const conversionCommands: readonly Command[] = [convertCommand];
