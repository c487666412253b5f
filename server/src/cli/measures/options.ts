import { Option, type Command } from 'commander';
import type { Assumptions } from '../../facts/measures/chances';
import { MEASURE_MILLISECONDS } from '../../library/reports';
import { duration, probability, seconds } from '../arguments';

export interface ValueFlags {
  readonly default?: number;
  readonly missionTime?: number;
}

export function withValueOptions(command: Command): Command {
  return command
    .option('--default <probability>', 'the probability of each variable that has none', probability)
    .option('--mission-time <time>', "in place of the file's, which is 8760 by default", duration);
}

export const assumptionsOf = (flags: ValueFlags): Assumptions => ({
  fallback: flags.default,
  missionTime: flags.missionTime,
});

export function measureTimeoutOption(then: string): Option {
  return new Option('--timeout <seconds>', `work this long, and ${then}`)
    .argParser(seconds)
    .default(MEASURE_MILLISECONDS / 1000);
}
