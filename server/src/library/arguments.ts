// A caller in JavaScript has no compiler, so each argument is checked before any work starts.
import { Refusal } from '../core/refusal';
import type { Assumptions } from '../facts/measures/chances';
import type { ValueOptions } from './api';

export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return typeof value === 'function' || (typeof value === 'object' && value !== null)
    ? `a value of type ${typeof value}`
    : String(value);
}

export function requireOneOf(name: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.some((choice) => choice === value)) return;
  throw new Refusal(`${name} is one of ${choices.join(', ')}, not ${shown(value)}.`);
}

export function requireCount(name: string, value: unknown): void {
  if (value === undefined || value === Infinity || (Number.isInteger(value) && Number(value) >= 0)) return;
  throw new Refusal(`${name} is a whole number of at least 0, not ${shown(value)}.`);
}

export function requireTimeout(value: unknown): void {
  if (value === undefined || (typeof value === 'number' && value >= 0)) return;
  throw new Refusal(`timeout is a number of milliseconds, not ${shown(value)}.`);
}

export function assumptionsOf({ default: fallback, missionTime }: ValueOptions): Assumptions {
  const isUpTo = (most: number, value: unknown): boolean =>
    value === undefined || (typeof value === 'number' && value >= 0 && value <= most);
  if (!isUpTo(1, fallback))
    throw new Refusal(`default is a probability from 0 to 1, not ${shown(fallback)}.`);
  if (!isUpTo(Number.MAX_VALUE, missionTime))
    throw new Refusal(`missionTime is a number of at least 0, not ${shown(missionTime)}.`);
  return { fallback, missionTime };
}
