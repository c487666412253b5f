import { Identification } from '../../core/identification/identification';
import { pointWith, VALUE_OF_FORM } from '../../core/identification/knowledge';
import { pointAt, serialOf } from '../../core/point';
import type { Form } from '../../core/term';
import type { Replay, StrategyName } from '../../protocol';
import { findingsOf, tracePage, type Naming } from './findings';

const TRACE_PAGE = 50;
export const MAX_DRAWN_VARIABLES = 8;

/** A finished identification as it stood after `wanted` queries. */
export function replayOf(
  run: Identification,
  strategy: StrategyName,
  wanted: number,
  naming: Naming,
): Replay {
  const { arity } = run.knowledge;
  const queries = run.trace.length;
  const step = Math.max(0, Math.min(Math.floor(wanted), queries));
  const then = step === queries ? run : new Identification(strategy, arity, run.trace.slice(0, step));
  return {
    variables: naming.variables,
    strategy,
    queries,
    result: findingsOf(run.knowledge, true, naming),
    step,
    trace: tracePage(run.trace, Math.floor(Math.max(0, step - 1) / TRACE_PAGE) * TRACE_PAGE, TRACE_PAGE),
    findings: findingsOf(then.knowledge, step === queries, naming),
    cube: arity <= MAX_DRAWN_VARIABLES ? cubeOf(then) : null,
  };
}

function cubeOf({ knowledge, trace }: Identification): Replay['cube'] {
  const { arity } = knowledge;
  const points = Array.from({ length: 2 ** arity }, (_, serial) => pointAt(serial, arity));
  const serials = (form: Form): number[] =>
    knowledge.terms(form).map((term) => serialOf(pointWith(VALUE_OF_FORM[form], term, arity)));
  return {
    values: points.map((point) => knowledge.valueAt(point) ?? '?').join(''),
    asked: trace.map(({ point }) => serialOf(point)),
    minTrue: serials('implicants'),
    maxFalse: serials('implicates'),
  };
}
