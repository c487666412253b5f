// What an interview and a command's run have in common.
import type { Identification } from '../../core/identification/identification';
import { bitsOf, type Point } from '../../core/point';
import { Refusal } from '../../core/refusal';
import { ANSWERS_PER_PAGE, faultInVariables, type JournalSubject, type RunState } from '../../protocol';
import { findingsOf, tracePage, type Naming } from './findings';

export function requireValidSubject(subject: JournalSubject): void {
  const fault = faultInVariables(subject.variables, 'command' in subject ? 'command' : 'person');
  if (fault) throw new Refusal(fault);
  if ('command' in subject && subject.command.trim() === '') throw new Refusal('The command is empty.');
}

/** `next` is the point under way, where that is not the strategy's own. */
export function stateOf(
  identification: Identification,
  naming: Naming,
  { answers = ANSWERS_PER_PAGE, next = identification.query?.point }: { answers?: number; next?: Point } = {},
): RunState {
  const { trace, checks, knowledge, contradiction, query } = identification;
  return {
    queries: trace.length,
    resumed: trace.findLastIndex(({ step }) => step === 'journal') + 1,
    trace: tracePage(trace, Math.max(0, trace.length - answers)),
    checks: checks.length,
    next: next ? bitsOf(next) : null,
    findings: findingsOf(knowledge, !query && !contradiction, naming),
    witness: contradiction
      ? { lower: bitsOf(contradiction.lower), upper: bitsOf(contradiction.upper) }
      : null,
  };
}
