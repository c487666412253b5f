import { withinBudget, type Budget } from '../core/budget';
import type { Primes, Solver } from '../core/engines/solver';
import type { Definition } from '../core/formula';
import type { ShortestWish } from '../core/minimization/minimize';
import { requireWhole } from '../core/partial';
import { anySolverFor, type AnySolver } from '../core/partial-solver';
import type { Stochastics } from '../core/quantity';
import { Refusal } from '../core/refusal';
import { FORMS, type Form } from '../core/term';
import { printVariables } from '../notation/names';
import { printForm, printTerm, type Notation } from '../notation/terms';
import {
  MAX_PICTURED_VARIABLES,
  TERMS_PER_PAGE,
  type InspectedForm,
  type Inspection,
  type LikelyTerm,
  type Pictures,
  type Power,
  type PropertyRow,
  type Risk,
  type ShortestChart,
  type TermFilter,
  type TermPage,
} from '../protocol';
import { jsonOf } from './description';
import { findFacts } from './find-facts';
import type { ShortestPrimes } from './form-words';
import { assess } from './measures/chances';
import { isWrittenAsVote, powerOf } from './measures/power';
import { likeliestOf } from './measures/probability';
import { riskOf } from './measures/risk';
import { picturesOf } from './pictures';
import { chartFor, shortestOrRefusal } from './shortest';
import { keepsSigns } from './signs';
import {
  applyingTo,
  FACT_NAMES,
  FACT_OF,
  missingFrom,
  nothingKnownOf,
  PROPERTY_NAMES,
  PROPERTY_OF,
  type FactValues,
  type PropertyName,
  type Summary,
} from './summary';

const MAX_FORMULA_LENGTH = 240;
/** Of the time that is left when a form is found, for counting its terms by size. */
const SHARE_FOR_SIZES = 1 / 4;

/** The Inspector pages the forms, and takes variables by index. */
const FACTS_AS_JSON = FACT_NAMES.filter((name) => !['implicants', 'implicates', 'essential'].includes(name));

/** One function as the Inspector shows it. What has been computed stays, so a further page costs little. */
export class Inspector {
  private solver: AnySolver | undefined;
  private summary: Summary;
  private readonly sizes = new Map<Form, Map<number, bigint>>();
  private pictures: Pictures | undefined;
  private filtered: { key: string; primes: Primes } | undefined;

  constructor(private readonly definition: Definition) {
    this.summary = nothingKnownOf(definition);
  }

  /** All that is known once the budget is spent. `onFact` hears it each time it grows. */
  inspect(budget: Budget, notation: Notation, onFact: (inspection: Inspection) => void): Inspection {
    const solver = withinBudget(() => this.prepare(budget));
    const { variables, inhibitors } = this.definition;
    const names = {
      variables,
      declaration: printVariables(variables, inhibitors),
      isVote: isWrittenAsVote(this.definition),
    };
    if (!solver) return { ...names, ...this.facts(notation) };
    if (variables.length <= MAX_PICTURED_VARIABLES)
      this.pictures ??= withinBudget(() => picturesOf(solver, budget));
    const counted = new Set(this.sizes.keys());
    findFacts(solver, TERMS_PER_PAGE, budget, (found) => {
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
      const solver = this.prepare(budget);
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

  risk(
    stochastics: Stochastics,
    labels: ReadonlyMap<string, string>,
    budget: Budget,
    onPart: (risk: Risk) => void,
  ): Risk | null {
    const labelled = (risk: Risk): Risk => ({
      ...risk,
      importance: risk.importance?.map((row) => ({ ...row, label: labels.get(row.variable) })),
    });
    const risk = riskOf(
      this.whole('A probability', budget),
      this.definition.variables,
      stochastics,
      budget,
      (part) => onPart(labelled(part)),
    );
    return risk && labelled(risk);
  }

  likeliest(stochastics: Stochastics, count: number, notation: Notation, budget: Budget): LikelyTerm[] {
    const { variables } = this.definition;
    const { chances } = assess(variables, stochastics);
    if (!chances) throw new Refusal('Not every variable has a probability.');
    const primes = this.prepare(budget).primes('implicants', budget);
    return likeliestOf(primes, 'implicants', chances, count, budget).map(({ term, probability }) => ({
      text: printTerm(term, 'implicants', variables, notation),
      size: term.length,
      probability,
    }));
  }

  power(budget: Budget): Power {
    return powerOf(this.whole('Power', budget), this.definition.variables, budget);
  }

  shortest(wish: ShortestWish, notation: Notation, budget: Budget): ShortestChart {
    return chartFor(
      shortestOrRefusal(this.definition, wish, budget),
      wish.form,
      this.definition.variables,
      notation,
    );
  }

  private countSizes(form: Form, solver: AnySolver, budget: Budget): void {
    const sizes = withinBudget(() => solver.primes(form, budget).countsBySize(budget));
    if (sizes) this.sizes.set(form, sizes);
  }

  private prepare(budget: Budget): AnySolver {
    return (this.solver ??= anySolverFor(this.definition, budget));
  }

  private whole(need: string, budget: Budget): Solver {
    requireWhole(this.definition, need);
    return this.prepare(budget) as Solver;
  }

  private facts(notation: Notation): Omit<Inspection, 'variables' | 'declaration' | 'isVote'> {
    const { summary } = this;
    const { variables } = this.definition;
    return {
      ...Object.fromEntries(
        applyingTo(summary, FACTS_AS_JSON).map((name) => [name, jsonOf(name, summary, variables)]),
      ),
      ...(keepsSigns(this.definition, summary.signs) && { keepsSigns: true }),
      ...(summary.isPartial && { isPartial: true }),
      implicants: this.describeForm('implicants', notation),
      implicates: this.describeForm('implicates', notation),
      essential: summary.essential,
      pictures: this.pictures,
      properties: applyingTo(summary, PROPERTY_NAMES).map((name) =>
        propertyRow(name, summary[name], variables),
      ),
      missing: missingFrom(summary, FACT_NAMES).map((name) => FACT_OF[name].noun),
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

function propertyRow<Name extends PropertyName>(
  name: Name,
  value: FactValues[Name] | undefined,
  variables: readonly string[],
): PropertyRow {
  const { label, cell } = PROPERTY_OF[name];
  return value === undefined ? { label } : { label, text: cell(value, variables) };
}
