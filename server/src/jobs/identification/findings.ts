// What some answers show, in the shapes that views and the command line print.
import { Budget, withinBudget } from '../../core/budget';
import { and, not, or, variable, type Formula } from '../../core/formula';
import { isProvenPrime, type Knowledge } from '../../core/identification/knowledge';
import type { Answer, Query } from '../../core/identification/query';
import { TableKnowledge } from '../../core/identification/table-knowledge';
import { bitsOf } from '../../core/point';
import { solverFor } from '../../core/solver-for';
import { compareTerms, type Form, type Term } from '../../core/term';
import { countTrue } from '../../core/truth-table';
import { defaultVariables } from '../../core/variables';
import { literalNames, printForm, type Notation } from '../../notation/terms';
import type { AnsweredPoint, Findings, KnownTerms, TracePage } from '../../protocol';

const SHOWN_TERMS = 100;
/** The count is a nicety, and must not hold up the next question. */
const COUNTING_MILLISECONDS = 20;

export interface Naming {
  readonly variables: readonly string[];
  readonly notation: Notation;
}

export function sortedTerms(knowledge: Knowledge, form: Form): Term[] {
  return knowledge.terms(form).toSorted(compareTerms);
}

export function tracePage(trace: readonly (Query & Answer)[], offset = 0, limit = Infinity): TracePage {
  const describe = ({ point, value, ...origin }: Query & Answer): AnsweredPoint => ({
    point: bitsOf(point),
    value,
    ...origin,
  });
  return { offset, items: trace.slice(offset, offset + limit).map(describe) };
}

export function findingsOf(knowledge: Knowledge, isComplete: boolean, naming: Naming): Findings {
  const known = (form: Form): KnownTerms => {
    const terms = sortedTerms(knowledge, form);
    const shown = terms.slice(0, SHOWN_TERMS);
    return {
      count: terms.length,
      items: shown.map((term) => ({
        names: literalNames(term, naming.variables),
        prime: isComplete || isProvenPrime(knowledge, term, form),
      })),
      text: printForm(shown, form, naming.variables, naming.notation),
    };
  };
  return {
    implicants: known('implicants'),
    implicates: known('implicates'),
    unknownPoints: isComplete ? '0' : (countUnknown(knowledge)?.toString() ?? null),
  };
}

function countUnknown(knowledge: Knowledge): number | bigint | undefined {
  if (knowledge instanceof TableKnowledge) return countTrue(knowledge.unknown);
  const variables = defaultVariables(knowledge.arity);
  const literals = variables.map(variable);
  const operands = (form: Form): Formula[][] =>
    knowledge.terms(form).map((term) => term.map((index) => literals[index]));
  const body = and([not(or(operands('implicants').map(and))), ...operands('implicates').map(or)]);
  const budget = new Budget(COUNTING_MILLISECONDS);
  return withinBudget(() => solverFor({ variables, body }, budget).truePoints(budget));
}
