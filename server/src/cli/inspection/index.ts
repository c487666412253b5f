import type { Command } from 'commander';

export const inspectionCommands: readonly Command[] = [];
