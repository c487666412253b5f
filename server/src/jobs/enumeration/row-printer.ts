// A generated function as a row of the Generate view, and as the definition that its buttons take.
import { formOf, type TableForm } from '../../core/engines/lists/table-primes';
import type { Listing } from '../../core/generation/listing';
import type { Form } from '../../core/term';
import { vectorOf, type TruthTable } from '../../core/truth-table';
import { defaultVariables } from '../../core/variables';
import { printHeader } from '../../notation/names';
import { printForm, SIGNS, type Notation } from '../../notation/terms';
import type { GeneratedRow } from '../../protocol';
import { grouped } from '../../text/wording';
import { vectorParts } from './vector-parts';

const ROW_TERMS = 40;
const ROW_VECTOR_ARITY = 7;

/** The functions of M_n, written with the variables x1 to xn. */
export class RowPrinter {
  private readonly variables: readonly string[];

  constructor(
    private readonly n: number,
    private readonly notation: Notation,
  ) {
    this.variables = defaultVariables(n);
  }

  definition(name: string, table: TruthTable): string {
    const { terms } = formOf(table, 'implicants');
    return `${printHeader(name, this.variables)} = ${printForm(terms, 'implicants', this.variables, this.notation)}`;
  }

  row({ table, rank }: Listing): GeneratedRow {
    const implicants = formOf(table, 'implicants', ROW_TERMS);
    const implicates = formOf(table, 'implicates', ROW_TERMS);
    // Neighbours in the order differ at the end of their vectors.
    const end = { arity: ROW_VECTOR_ARITY, words: table.words.subarray(-4) };
    return {
      rank: rank ?? null,
      vector: this.n > ROW_VECTOR_ARITY ? `…${vectorOf(end)}` : vectorOf(table),
      vectorParts: vectorParts(table),
      idnf: this.cutForm(implicants, 'implicants'),
      icnf: this.cutForm(implicates, 'implicates'),
      lfmt: this.extreme(implicants),
      llmf: this.extreme(implicates),
    };
  }

  private cutForm({ terms, count }: TableForm, form: Form): string {
    const printed = printForm(terms, form, this.variables, this.notation);
    if (count === terms.length) return printed;
    return `${printed}${SIGNS[this.notation][form === 'implicants' ? 'or' : 'and']}… (${grouped(count)} in all)`;
  }

  private extreme({ extreme }: TableForm): string | null {
    return extreme === undefined ? null : (extreme | (1 << this.n)).toString(2).slice(1);
  }
}

/** A function is named for its rank, or else for its place in the listing. */
export const nameOf = (place: number): string => `f${place}`;
