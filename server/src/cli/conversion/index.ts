import type { Command } from 'commander';

export const conversionCommands: readonly Command[] = [];
