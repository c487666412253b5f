import type { Bit, Point } from '../point';
import type { Form, Term } from '../term';
import { VALUE_OF_FORM, variablesWith, type Knowledge } from './knowledge';

/** Knowledge as the two lists TPI and TPC. Its size follows the answers, whatever the number of variables. */
export class TermKnowledge implements Knowledge {
  private readonly termsByValue: [implicates: Term[], implicants: Term[]] = [[], []];

  constructor(readonly arity: number) {}

  valueAt(point: Point): Bit | undefined {
    if (this.implies(1, point)) return 1;
    return this.implies(0, point) ? 0 : undefined;
  }

  learn(point: Point, value: Bit): void {
    const learnt = variablesWith(value, point);
    const isAbsorbed = (term: Term): boolean => term.length > learnt.length && includesAll(term, learnt);
    this.termsByValue[value] = this.termsByValue[value].filter((term) => !isAbsorbed(term));
    this.termsByValue[value].push(learnt);
  }

  terms(form: Form): readonly Term[] {
    return this.termsByValue[VALUE_OF_FORM[form]];
  }

  private implies(value: Bit, point: Point): boolean {
    for (const term of this.termsByValue[value]) {
      let matched = 0;
      while (matched < term.length && point[term[matched]] === value) matched++;
      if (matched === term.length) return true;
    }
    return false;
  }
}

function includesAll(term: Term, part: Term): boolean {
  let matched = 0;
  for (let at = 0; at < term.length && matched < part.length && term[at] <= part[matched]; at++) {
    if (term[at] === part[matched]) matched++;
  }
  return matched === part.length;
}
