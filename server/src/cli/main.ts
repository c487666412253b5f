import { Command, CommanderError } from 'commander';
import { withSafeExit } from '../platform/node/safe-exit';
import { EXIT_REFUSED, reportFailure } from './failure';
import { stdoutStream } from './standard-streams';
import { subcommandsFor } from './subcommands';

/** Set by esbuild.mjs. */
declare const PRODUCT_VERSION: string;

const program = new Command('mbf')
  .description('Check, measure, minimize, fit, generate and identify monotone Boolean functions.')
  .version(PRODUCT_VERSION)
  .configureOutput({ writeOut: (text) => stdoutStream().write(text) })
  .exitOverride();

/** Runs the process's arguments. `afterWork` is called if a subcommand has run to its end, without a failure. */
export function runCommand(afterWork: () => void): Promise<void> {
  return withSafeExit(async () => {
    try {
      for (const command of await subcommandsFor(process.argv.at(2)))
        program.addCommand(command.copyInheritedSettings(program));
      await program.parseAsync();
      if (process.exitCode !== EXIT_REFUSED) afterWork();
    } catch (error) {
      if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_REFUSED;
      else reportFailure(error);
    }
  });
}
