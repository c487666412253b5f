// Answers questions about a partial function, by asking them of whole ones that are made from it.
import { refusingOverflow, withinBudget, type Budget } from './budget';
import { cubeOfPoint, dnfOf, downwards } from './cubes';
import { primeExtraction } from './engines/diagrams/prime-extraction';
import { primesMeeting } from './engines/diagrams/useful-primes';
import { ZddPrimes } from './engines/diagrams/zdd-primes';
import type { Batches } from './engines/lists/batches';
import type { Primes, Solver } from './engines/solver';
import { and, not, or, variable, type Definition, type Formula, type PointSet } from './formula';
import { MAX_TABLE_VARIABLES } from './limits';
import { isPartial, plainWitness, pointSetsOf, type PointSets } from './partial';
import type { Bit, Point, Witness } from './point';
import { solverFor } from './solver-for';
import type { Form, Term } from './term';

/** `possible` is true or open, `breach` is false but above a true point, and `gap` is left open by monotonicity too. */
type Derived = PointSet | 'least' | 'greatest' | 'possible' | 'breach' | 'gap';

const PAIR_SEARCH_MILLISECONDS = 2000;

/** Asks for both points at once, as clause learning may answer that where no diagram fits. */
function breachingPair(sets: PointSets, variables: readonly string[], budget: Budget): Witness | null {
  // No name has a line end.
  const raised = variables.map((name) => `\n${name}`);
  const operands = variables.map((name, at) => or([variable(name), variable(raised[at])]));
  const above: Formula = { kind: 'call', definition: { name: null, variables, body: sets.false }, operands };
  const both = { variables: [...variables, ...raised], body: and([sets.true, above]) };
  const point = solverFor(both, budget).truePoint(budget);
  if (!point) return null;
  const lower = point.slice(0, variables.length);
  return { lower, upper: lower.map((bit, at) => bit | point[variables.length + at]) };
}

/** Its methods mean what those of `Solver` do, and give the same for a function that has no open point. */
export class PartialSolver {
  private readonly formulas: PointSets & Readonly<Record<Derived, Formula>>;
  private readonly solvers = new Map<Derived, Solver>();
  private readonly useful = new Map<Form, Primes>();
  private found: Witness | null | undefined;

  constructor(private readonly definition: Definition) {
    const sets = pointSetsOf(definition.body);
    const [least, greatest] = [
      { kind: 'least', definition },
      { kind: 'greatest', definition },
    ] as const;
    this.formulas = {
      ...sets,
      least,
      greatest,
      possible: not(sets.false),
      breach: and([least, sets.false]),
      gap: and([greatest, not(least)]),
    };
  }

  whole(name: Derived, budget: Budget): Solver {
    const { variables } = this.definition;
    const solver = this.solvers.get(name) ?? solverFor({ variables, body: this.formulas[name] }, budget);
    this.solvers.set(name, solver);
    return solver;
  }

  /** Undefined at an open point. */
  valueAt(point: Point, budget: Budget): Bit | undefined {
    if (this.whole('true', budget).evaluate(point)) return 1;
    return this.whole('false', budget).evaluate(point) ? 0 : undefined;
  }

  /** Undefined if some monotone function agrees with it. The two points need not be neighbours. */
  witness(budget: Budget): Witness | undefined {
    if (this.found === undefined) {
      const plain = plainWitness(this.formulas, this.definition.variables);
      this.found = plain === undefined ? this.searchForWitness(budget) : plain;
    }
    return this.found ?? undefined;
  }

  /** How many monotone functions agree with it. */
  fits(budget: Budget): 'none' | 'one' | 'several' {
    if (this.witness(budget)) return 'none';
    return this.whole('gap', budget).truePoint(budget) ? 'several' : 'one';
  }

  lfmt(budget: Budget): Point | undefined {
    return this.witness(budget) ? undefined : this.whole('least', budget).lfmt(budget);
  }

  llmf(budget: Budget): Point | undefined {
    return this.witness(budget) ? undefined : this.whole('greatest', budget).llmf(budget);
  }

  /** If it is monotone, the paper's temporary prime implicants or clauses. Else the primes that decide a specified point. */
  primes(form: Form, budget: Budget, maxSize = Infinity): Primes {
    if (!this.witness(budget))
      return this.whole(form === 'implicants' ? 'least' : 'greatest', budget).primes(form, budget, maxSize);
    const primes = this.usefulPrimes(form, budget);
    return maxSize === Infinity ? primes : primes.filter({ maxSize }, budget);
  }

  /** The primes that its don't-cares allow, and that decide a specified point. */
  usefulPrimes(form: Form, budget: Budget): Primes {
    const primes = this.useful.get(form) ?? refusingOverflow(() => this.findUsefulPrimes(form, budget));
    this.useful.set(form, primes);
    return primes;
  }

  positivePrimes(form: Form, budget: Budget, maxSize = Infinity): Primes {
    return this.whole('least', budget).primes(form, budget, maxSize);
  }

  streamPrimes(form: Form, budget: Budget, maxSize = Infinity): Iterable<Term> {
    return this.primes(form, budget, maxSize).terms();
  }

  streamBatches(form: Form, budget: Budget, maxSize = Infinity): Batches {
    return this.primes(form, budget, maxSize).batches();
  }

  countPrimes(form: Form, budget: Budget, maxSize = Infinity): bigint {
    return this.primes(form, budget, maxSize).count;
  }

  truePoints(budget: Budget): bigint {
    return this.whole('true', budget).truePoints(budget);
  }

  openPoints(budget: Budget): bigint {
    const all = 1n << BigInt(this.definition.variables.length);
    return all - this.truePoints(budget) - this.whole('false', budget).truePoints(budget);
  }

  private findUsefulPrimes(form: Form, budget: Budget): Primes {
    const [allowed, decided] =
      form === 'implicants' ? (['possible', 'true'] as const) : (['true', 'false'] as const);
    const bdd = this.whole(allowed, budget).diagram(budget);
    const points = this.whole(decided, budget).diagram(budget, bdd.order);
    return new ZddPrimes(
      primesMeeting(primeExtraction(bdd, form, false, budget)(budget), form, points, budget),
      budget,
    );
  }

  private searchForWitness(budget: Budget): Witness | null {
    const { variables } = this.definition;
    const isWide = variables.length > MAX_TABLE_VARIABLES;
    const shortly = budget.atMost(Math.min(budget.millisecondsLeft / 2, PAIR_SEARCH_MILLISECONDS));
    const pair = isWide ? withinBudget(() => breachingPair(this.formulas, variables, shortly)) : undefined;
    if (pair !== undefined) return pair;
    const upper = this.whole('breach', budget).truePoint(budget);
    if (!upper) return null;
    const below = dnfOf([downwards(cubeOfPoint(upper))], variables);
    const lower = solverFor({ variables, body: and([below, this.formulas.true]) }, budget).truePoint(budget);
    if (!lower) throw new Error('A point of least(f) has no true point below it.');
    return { lower, upper };
  }
}

export type AnySolver = Solver | PartialSolver;

/** For a definition that may be partial. */
export function anySolverFor(definition: Definition, budget: Budget): AnySolver {
  return isPartial(definition) ? new PartialSolver(definition) : solverFor(definition, budget);
}
