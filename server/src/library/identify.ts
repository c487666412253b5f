import { Identification } from '../core/identification/identification';
import { strategyFor } from '../core/identification/strategies';
import { bitsOf, type Bit, type Point } from '../core/point';
import { Refusal } from '../core/refusal';
import { reportOf } from '../jobs/identification/report';
import { faultInVariables, STRATEGY_NAMES } from '../protocol';
import { shortened } from '../text/wording';
import { abortable } from './abortable';
import type { Identified, IdentifyOptions, Oracle } from './api';
import { requireOneOf, requireTimeout, shown } from './arguments';
import { origins } from './boolean-function';
import { identifiedOf } from './identified';
import { askWorker } from './reports';

/** An oracle that answers at once would keep all timers from running, those of signals too. */
const MILLISECONDS_BETWEEN_PAUSES = 20;
const MAX_TIMER_MILLISECONDS = 2 ** 31 - 1;

function requireVariables(variables: unknown): void {
  const isList = Array.isArray(variables) && variables.every((name) => typeof name === 'string');
  const fault = isList
    ? faultInVariables(variables, 'person')
    : `The variables are a list of names, not ${shown(variables)}.`;
  if (fault) throw new Refusal(fault);
}

/** A forgotten `return` must not pass for false. */
function bitOf(answer: unknown, point: Point): Bit {
  if (typeof answer === 'boolean') return answer ? 1 : 0;
  throw new Refusal(
    `The oracle must answer true or false, but gave ${shown(answer)} at ${shortened(bitsOf(point))}.`,
  );
}

/**
 * Finds the primes of an unknown function, which is taken to be monotone, by asking `oracle` one point at a time.
 * It rejects with what the oracle throws, and with a TimeoutError after `timeout`.
 */
export async function identify(
  variables: readonly string[],
  oracle: Oracle,
  options: IdentifyOptions = {},
): Promise<Identified> {
  const { strategy = 'auto', timeout = Infinity, signal, from } = options;
  requireVariables(variables);
  requireOneOf('strategy', strategy, STRATEGY_NAMES);
  requireTimeout(timeout);
  strategyFor(strategy, variables.length);
  const origin = from && origins.get(from);
  if (from !== undefined && !origin)
    throw new Refusal(`from is a function that read gave, not ${shown(from)}.`);

  // Unlike the timer of AbortSignal.timeout, this one keeps a script alive whose oracle never answers.
  const late = new AbortController();
  const giveUp = (): void =>
    late.abort(new DOMException('The identification ran out of time.', 'TimeoutError'));
  const timer = timeout <= MAX_TIMER_MILLISECONDS ? setTimeout(giveUp, timeout) : undefined;
  const ended = AbortSignal.any(signal ? [signal, late.signal] : [late.signal]);
  try {
    const given = origin && (await askWorker('givenAnswers', { ...origin, variables }, ended));
    const run = new Identification(strategy, variables.length, [], given);
    let pausedAt = performance.now();
    for (let query = run.query; query; query = run.query) {
      ended.throwIfAborted();
      const { point } = query;
      run.answer(
        bitOf(await abortable(oracle(new Set(variables.filter((_, at) => point[at]))), ended), point),
      );
      if (performance.now() < pausedAt + MILLISECONDS_BETWEEN_PAUSES) continue;
      await new Promise((resolve) => setTimeout(resolve));
      pausedAt = performance.now();
    }
    return identifiedOf(reportOf(run), [...variables], strategy);
  } finally {
    clearTimeout(timer);
  }
}
