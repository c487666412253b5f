import type { Term } from '../core/term';
import type { Report } from '../jobs/identification/report';
import { literalNames } from '../notation/terms';
import type { StrategyName } from '../protocol';
import type { Identified } from './api';

export function identifiedOf(
  report: Report,
  variables: readonly string[],
  strategy: StrategyName,
): Identified {
  const form = (terms: readonly Term[]): Identified['implicants'] => ({
    count: String(terms.length),
    items: terms.map((term) => literalNames(term, variables)),
  });
  return {
    strategy,
    variables,
    queries: report.trace.length,
    trace: report.trace,
    implicants: form(report.implicants),
    implicates: form(report.implicates),
  };
}
