import type { Bit, Point } from '../point';
import type { Knowledge } from './knowledge';
import type { Answer, Query, Questions } from './query';
import { strategyFor, type Strategy, type StrategyChoice } from './strategies';
import { TableKnowledge } from './table-knowledge';
import { TermKnowledge } from './term-knowledge';

/** Two answers that no monotone function gives: true at `lower`, and false at `upper` above it. */
export interface Contradiction {
  readonly lower: Point;
  readonly upper: Point;
}

function prepare(strategy: Strategy, arity: number): [Knowledge, Questions] {
  if (strategy.needsTable) {
    const table = new TableKnowledge(arity);
    return [table, strategy.start(table)];
  }
  const terms = new TermKnowledge(arity);
  return [terms, strategy.start(terms)];
}

/** Drives a strategy for whoever answers: a known function, a person, a command or a journal. */
export class Identification {
  readonly knowledge: Knowledge;
  /** The answers that told something new, in order. */
  readonly trace: (Query & Answer)[] = [];
  /** The answers at points whose value already followed from the trace. */
  readonly checks: Answer[] = [];
  contradiction: Contradiction | undefined;

  private readonly questions: Questions;
  private pending: IteratorResult<Query, void> | undefined;

  /**
   * `earlier` may come from any strategy, with any of its answers left out. What is `given` was never asked, and none
   * of it follows from or contradicts the rest.
   */
  constructor(
    name: StrategyChoice,
    arity: number,
    earlier: Iterable<Answer> = [],
    readonly given: readonly Answer[] = [],
  ) {
    [this.knowledge, this.questions] = prepare(strategyFor(name, arity), arity);
    for (const { point, value } of given) this.knowledge.learn(point, value);
    for (const answer of earlier) {
      if (this.knowledge.valueAt(answer.point) === undefined) this.record({ ...answer, step: 'journal' });
      else this.check(answer);
    }
  }

  /** What to ask now. Undefined once the function is known, or known not to be monotone. */
  get query(): Query | undefined {
    if (this.contradiction) return undefined;
    this.pending ??= this.questions.next(this.trace.at(-1)?.value ?? 0);
    return this.pending.done ? undefined : this.pending.value;
  }

  answer(value: Bit): void {
    const { query } = this;
    if (!query) throw new Error('There is no query to answer.');
    this.record({ ...query, value });
    this.pending = undefined;
  }

  /** Holds an answer at a known point against what the trace implies there. */
  check(answer: Answer): void {
    const { point, value } = answer;
    this.checks.push(answer);
    if (this.contradiction || this.knowledge.valueAt(point) === value) return;
    this.contradiction = [...this.given, ...this.trace]
      .filter((earlier) => earlier.value !== value)
      .map((earlier) =>
        value ? { lower: point, upper: earlier.point } : { lower: earlier.point, upper: point },
      )
      .find(({ lower, upper }) => lower.every((bit, variable) => bit <= upper[variable]));
  }

  private record(answered: Query & Answer): void {
    this.knowledge.learn(answered.point, answered.value);
    this.trace.push(answered);
  }
}
