import type { Command } from 'commander';
import { checkCommand } from './check';
import { fmtCommand } from './fmt';
import { infoCommand } from './info';
import { lspCommand } from './lsp';
import { primesCommand } from './primes';

export const languageCommands: readonly Command[] = [
  checkCommand,
  infoCommand,
  primesCommand,
  fmtCommand,
  lspCommand,
];
