import type { Identification } from '../../core/identification/identification';
import type { Form, Term } from '../../core/term';
import type { AnsweredPoint } from '../../protocol';
import { sortedTerms, tracePage } from './findings';

/** A whole identification, with nothing cut. */
export interface Report extends Readonly<Record<Form, readonly Term[]>> {
  readonly trace: readonly AnsweredPoint[];
}

export function reportOf({ trace, knowledge }: Identification): Report {
  return {
    trace: tracePage(trace).items,
    implicants: sortedTerms(knowledge, 'implicants'),
    implicates: sortedTerms(knowledge, 'implicates'),
  };
}
