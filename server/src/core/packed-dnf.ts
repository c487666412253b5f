// A DNF without negations that a reader has packed, as a formula and as a circuit. The engines for such lists take
// the terms as they are, so operands and gates are made only for a question that walks them.
//
// Invariant: no term is empty, and each variable is in some term. A term may repeat a variable, or another term.
import type { Circuit, Gate } from './circuit';
import { CircuitBuilder } from './circuit-builder';
import { and, variable, type Formula } from './formula';
import type { PackedTerms } from './packed-terms';

export class PackedDnf {
  readonly kind = 'or';
  private unpacked: readonly Formula[] | undefined;

  constructor(
    readonly variables: readonly string[],
    readonly terms: PackedTerms,
  ) {}

  /** One term, or a list of single variables, is a CNF too, however often it repeats itself. */
  get isSurelyNoCnf(): boolean {
    const { terms, variables } = this;
    const { literals, starts } = terms;
    const mayHaveAll = (term: number): boolean => terms.sizeOf(term) >= variables.length;
    const mayBeSingle = (term: number): boolean => literals[starts[term]] === literals[starts[term + 1] - 1];
    return !terms.every(mayHaveAll) && !terms.every(mayBeSingle);
  }

  get operands(): readonly Formula[] {
    if (this.unpacked) return this.unpacked;
    const nodes = this.variables.map(variable);
    return (this.unpacked = Array.from(this.terms, (term) => and(term.map((index) => nodes[index]))));
  }
}

/** Its gates are a DNF, and no CNF. */
export class PackedCircuit implements Circuit {
  private unpacked: readonly Gate[] | undefined;

  constructor(
    readonly arity: number,
    readonly terms: PackedTerms,
  ) {}

  get gates(): readonly Gate[] {
    if (this.unpacked) return this.unpacked;
    const builder = new CircuitBuilder(this.arity);
    const output = builder.or(
      Array.from(this.terms, (term) => builder.and(term.map((index) => builder.variable(index)))),
    );
    return (this.unpacked = builder.finish(output).gates);
  }
}
