import type { Bit, Point } from '../point';
import type { Form, Term } from '../term';
import { variablesWith, type Knowledge } from './knowledge';
import { TermSet } from './term-set';

/** Knowledge as the two sets TPI and TPC. Its size follows the answers, whatever the number of variables. */
export class TermKnowledge implements Knowledge {
  private readonly implicants: TermSet;
  private readonly implicates: TermSet;

  constructor(readonly arity: number) {
    this.implicants = new TermSet(arity);
    this.implicates = new TermSet(arity);
  }

  valueAt(point: Point): Bit | undefined {
    if (this.implicants.hasTermWithout(variablesWith(0, point))) return 1;
    return this.implicates.hasTermWithout(variablesWith(1, point)) ? 0 : undefined;
  }

  learn(point: Point, value: Bit): void {
    (value ? this.implicants : this.implicates).add(variablesWith(value, point));
  }

  terms(form: Form): readonly Term[] {
    return this[form].list();
  }
}
