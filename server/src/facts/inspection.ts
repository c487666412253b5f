import { withinBudget, type Budget } from '../core/budget';
import type { Circuit } from '../core/circuit';
import { Solver, type Primes } from '../core/engines/solver';
import type { Definition } from '../core/formula';
import { isMonotoneTable, maxFalse, minTrue } from '../core/monotone-table';
import { bitsOf } from '../core/point';
import { precedenceRow } from '../core/precedence';
import { FORMS, type Form } from '../core/term';
import { trueSerials, vectorOf, type TruthTable } from '../core/truth-table';
import { printVariables } from '../notation/names';
import { printForm, printTerm, type Notation } from '../notation/terms';
import {
  MAX_PICTURED_VARIABLES,
  TERMS_PER_PAGE,
  type InspectedForm,
  type Inspection,
  type Pictures,
  type TermFilter,
  type TermPage,
} from '../protocol';
import { circuitOf } from './circuits';
import { summarizeCircuit, type ShortestPrimes, type Summary } from './summary';

const MAX_FORMULA_LENGTH = 240;
/** Of the time that is left when a form is found, for counting its terms by size. */
const SHARE_FOR_SIZES = 1 / 4;

/** One function as the Inspector shows it. What has been computed stays, so a further page costs little. */
export class Inspector {
  private circuit: Circuit | undefined;
  private solver: Solver | undefined;
  private summary: Summary = {};
  private readonly sizes = new Map<Form, Map<number, bigint>>();
  private pictures: Pictures | undefined;
  private filtered: { key: string; primes: Primes } | undefined;

  constructor(private readonly definition: Definition) {}

  /** All that is known once the budget is spent. `onFact` hears it each time it grows. */
  inspect(budget: Budget, notation: Notation, onFact: (inspection: Inspection) => void): Inspection {
    const prepared = withinBudget(() => this.prepare(budget));
    const { variables } = this.definition;
    const names = { variables, declaration: printVariables(variables) };
    if (!prepared) return names;
    const { circuit, solver } = prepared;
    if (variables.length <= MAX_PICTURED_VARIABLES)
      this.pictures ??= withinBudget(() => picturesOf(solver.table(budget)));
    const counted = new Set(this.sizes.keys());
    summarizeCircuit(circuit, solver, TERMS_PER_PAGE, budget, (found) => {
      const forms = FORMS.filter((form) => form in found && !counted.has(form));
      if (forms.length === 0 && Object.keys(found).every((fact) => fact in this.summary)) return;
      this.summary = { ...this.summary, ...found };
      for (const form of forms) {
        counted.add(form);
        this.countSizes(form, solver, budget.atMost(budget.millisecondsLeft * SHARE_FOR_SIZES));
      }
      onFact({ ...names, ...this.facts(notation) });
    });
    return { ...names, ...this.facts(notation) };
  }

  page(form: Form, filter: TermFilter, offset: bigint, notation: Notation, budget: Budget): TermPage {
    const key = JSON.stringify([form, filter]);
    if (this.filtered?.key !== key) {
      const { solver } = this.prepare(budget);
      this.filtered = { key, primes: solver.primes(form, budget, filter.maxSize).filter(filter, budget) };
    }
    const { primes } = this.filtered;
    return this.printPage(
      { count: primes.count, terms: primes.page(offset, TERMS_PER_PAGE, budget) },
      offset,
      form,
      notation,
    );
  }

  private countSizes(form: Form, solver: Solver, budget: Budget): void {
    const sizes = withinBudget(() => solver.primes(form, budget).countsBySize(budget));
    if (sizes) this.sizes.set(form, sizes);
  }

  private prepare(budget: Budget): { circuit: Circuit; solver: Solver } {
    const circuit = (this.circuit ??= circuitOf(this.definition, budget));
    return { circuit, solver: (this.solver ??= new Solver(circuit)) };
  }

  private facts(notation: Notation): Partial<Inspection> {
    const { witness, lfmt, llmf, essential, selfDual, regular, threshold, truePoints } = this.summary;
    return {
      pictures: this.pictures,
      witness: witness && { lower: bitsOf(witness.lower), upper: bitsOf(witness.upper) },
      lfmt: lfmt && bitsOf(lfmt),
      llmf: llmf && bitsOf(llmf),
      implicants: this.describeForm('implicants', notation),
      implicates: this.describeForm('implicates', notation),
      essential,
      selfDual,
      regular,
      threshold: threshold && { quota: String(threshold.quota), weights: threshold.weights.map(String) },
      truePoints: truePoints?.toString(),
    };
  }

  private describeForm(form: Form, notation: Notation): InspectedForm | undefined {
    const listing = this.summary[form];
    if (!listing) return undefined;
    const formula = printForm(listing.terms, form, this.definition.variables, notation);
    const sizes = this.sizes.get(form) ?? [];
    return {
      formula: listing.count <= TERMS_PER_PAGE && formula.length <= MAX_FORMULA_LENGTH ? formula : undefined,
      firstPage: this.printPage(listing, 0n, form, notation),
      countsBySize: Array.from(sizes, ([size, count]) => [size, String(count)]),
    };
  }

  private printPage(
    { count, terms }: ShortestPrimes,
    offset: bigint,
    form: Form,
    notation: Notation,
  ): TermPage {
    const { variables } = this.definition;
    return {
      count: String(count),
      offset: String(offset),
      terms: terms.map((term) => ({ text: printTerm(term, form, variables, notation), size: term.length })),
    };
  }
}

function picturesOf(table: TruthTable): Pictures {
  const isMonotone = isMonotoneTable(table);
  return {
    vector: vectorOf(table),
    minTrue: isMonotone ? [...trueSerials(minTrue(table))] : [],
    maxFalse: isMonotone ? [...trueSerials(maxFalse(table))] : [],
    matrix: Array.from({ length: 2 ** table.arity }, (_, i) => vectorOf(precedenceRow(table.arity, i))),
  };
}
