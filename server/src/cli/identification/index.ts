import type { Command } from 'commander';

export const identificationCommands: readonly Command[] = [];
