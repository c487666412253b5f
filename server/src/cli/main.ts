#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { withSafeExit } from '../platform/node/safe-exit';
import { conversionCommands } from './conversion';
import { enumerationCommands } from './enumeration';
import { EXIT_REFUSED, reportFailure } from './failure';
import { identificationCommands } from './identification';
import { languageCommands } from './language';
import { measureCommands } from './measures';
import { shortestCommands } from './shortest';

/** Set by esbuild.mjs. */
declare const PRODUCT_VERSION: string;

const program = new Command('mbf')
  .description('Check, measure, minimize, fit, generate and identify monotone Boolean functions.')
  .version(PRODUCT_VERSION)
  .exitOverride();

for (const command of [
  ...languageCommands,
  ...measureCommands,
  ...shortestCommands,
  ...enumerationCommands,
  ...identificationCommands,
  ...conversionCommands,
]) {
  program.addCommand(command.copyInheritedSettings(program));
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, as `head` has, is no failure.
  if (error.code !== 'EPIPE') reportFailure(error);
  process.exit();
});

await withSafeExit(async () => {
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_REFUSED;
    else reportFailure(error);
  }
});
