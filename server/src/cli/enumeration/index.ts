import type { Command } from 'commander';

export const enumerationCommands: readonly Command[] = [];
