// The shortest DNF that is true at some points and false at others. A chart of all useful primes gives it exactly. Where
// the primes are too many, other engines give what they can. See docs/engines.md.
//
// Invariant: `best` is such a DNF, and none has fewer terms than `fewest`.
import { BudgetExceeded, withinBudget, type Budget } from '../budget';
import { cubeOfPoint, pointIn } from '../cubes';
import { irredundantCover } from '../engines/diagrams/irredundant-cover';
import { primeExtraction } from '../engines/diagrams/prime-extraction';
import type { Bdd, Zdd } from '../engines/diagrams/store';
import { primesMeeting } from '../engines/diagrams/useful-primes';
import { termsOf } from '../engines/diagrams/zdd-listing';
import { countSets } from '../engines/diagrams/zdd-measures';
import { byLiterals, CubeIndex } from '../engines/lists/cube-index';
import type { Formula } from '../formula';
import { solverFor } from '../solver-for';
import type { Term } from '../term';
import { chartOf } from './chart';
import { CubeExpansion, type Covers } from './cube-expansion';
import { groupsOf } from './grouping';
import type { Interval } from './interval';
import { isShorter } from './length';
import { primesAtPoints } from './point-primes';
import { solveSetCover } from './set-cover/solve';
import { primeAround, TermGrowth } from './term-growth';

/** The primes that are true at a wanted point. Where all literals have one sign, only the extreme points count. */
export interface PrimeChart {
  readonly primes: readonly Term[];
  /** Those that are the only one at some point. */
  readonly essential: readonly Term[];
}

export interface ShortestForm {
  readonly terms: readonly Term[];
  /** No such form has fewer terms. */
  readonly fewest: number;
  /** Whether it is proved to have the fewest terms, and then the fewest literals. */
  readonly isShortest: boolean;
  /** Missing if the primes were too many. */
  readonly chart?: PrimeChart;
}

/** Of a form, and of a chart. */
export const MAX_TERMS = 500_000;
/** Up to here the primes come sooner from a diagram than point by point. */
const MAX_DIAGRAM_VARIABLES = 20;
/** Each of the time that is left. */
const SHARES = { primesAtPoints: 1 / 3, diagrams: 3 / 4, growth: 1 / 2 };

function listed(zdd: Zdd, budget: Budget): Term[] {
  if (countSets(zdd.store, budget)[zdd.root] > MAX_TERMS) throw new BudgetExceeded('memory');
  return [...termsOf(zdd)];
}

class Minimization {
  private best: readonly Term[] | undefined;
  private fewest = 0;

  constructor(
    private readonly interval: Interval,
    private readonly budget: Budget,
  ) {}

  run(): ShortestForm | undefined {
    const { variables, first, lists, covers, sign } = this.interval;
    this.best = first;
    const arePoints =
      lists && (sign !== undefined || lists.wanted.every(({ length }) => length === variables.length));
    const isWide = variables.length > MAX_DIAGRAM_VARIABLES;
    const exact = isWide && arePoints ? this.byPoints(lists) : this.byDiagrams();
    if (exact) return exact;
    if (lists) this.approximate(lists, arePoints ? this.asPoints(lists.wanted) : undefined);
    else if (covers) this.expand(covers);
    return (
      this.best && {
        terms: this.best,
        fewest: Math.max(this.fewest, Math.min(1, this.best.length)),
        isShortest: false,
      }
    );
  }

  /** Undefined if the share of the time was not enough. */
  private attempt<T>(share: keyof typeof SHARES, work: (budget: Budget) => T): T | undefined {
    return withinBudget(() => work(this.budget.atMost(this.budget.millisecondsLeft * SHARES[share])));
  }

  private offer(terms: readonly Term[]): readonly Term[] {
    return (this.best = this.best && !isShorter(terms, this.best) ? this.best : terms);
  }

  /** Where all literals have one sign, a term that holds the farthest point of a cube holds all of it. */
  private asPoints(cubes: readonly Term[]): readonly Term[] {
    const { sign, variables } = this.interval;
    return sign
      ? cubes.map((cube) => cubeOfPoint(pointIn(cube, variables.length, sign === 'positive' ? 0 : 1)))
      : cubes;
  }

  private byPoints({ wanted, barred }: NonNullable<Interval['lists']>): ShortestForm | undefined {
    const points = this.asPoints(wanted);
    const primes =
      barred.length > 0
        ? this.attempt('primesAtPoints', (turn) => primesAtPoints(points, barred, MAX_TERMS, turn))
        : [[]];
    return primes && this.byChart(points, primes);
  }

  private byDiagrams(): ShortestForm | undefined {
    const { variables, wanted, allowed, lists, sign } = this.interval;
    const found = this.attempt('diagrams', (turn) => {
      const diagramOf = (body: Formula, order?: readonly number[]): Bdd =>
        solverFor({ variables, body }, turn).diagram(turn, order);
      const upper = diagramOf(allowed);
      const lower = wanted === allowed ? upper : diagramOf(wanted, upper.order);
      const first = listed(irredundantCover(lower, upper, turn), turn);
      this.offer(first);
      const all = primeExtraction(upper, 'implicants', sign === 'positive', turn)(turn);
      if (lower === upper) return { cubes: first, primes: listed(all, turn) };
      const primes = listed(primesMeeting(all, 'implicants', lower, turn), turn);
      return { cubes: lists?.wanted ?? listed(irredundantCover(lower, lower, turn), turn), primes };
    });
    return found && this.byChart(this.asPoints(found.cubes), found.primes);
  }

  private byChart(cubes: readonly Term[], given: readonly Term[]): ShortestForm | undefined {
    const primes = given.toSorted(byLiterals);
    const rows = this.attempt('diagrams', (turn) =>
      chartOf(cubes, primes, this.interval.variables.length, turn),
    );
    if (!rows) return undefined;
    const { columns, fewest, isCheapest } = solveSetCover(
      rows,
      primes.map(({ length }) => length),
      this.budget,
    );
    const termsAt = (some: Iterable<number>): Term[] => Array.from(some, (column) => primes[column]);
    const terms = termsAt(columns);
    return {
      terms: this.best && isShorter(this.best, terms) ? this.best : terms,
      fewest,
      isShortest: isCheapest,
      chart: {
        primes: this.interval.sign || rows.length === 0 ? termsAt(new Set(rows.flat())) : primes,
        essential: termsAt(new Set(rows.filter(({ length }) => length === 1).flat())),
      },
    };
  }

  private expand(covers: Covers): void {
    const expansion = new CubeExpansion(covers, this.interval.variables.length);
    withinBudget(() => expansion.improve(this.budget));
    this.offer(expansion.terms);
    this.fewest = expansion.fewest;
  }

  private approximate(lists: NonNullable<Interval['lists']>, points: readonly Term[] | undefined): void {
    const barred = new CubeIndex(lists.barred.toSorted(byLiterals));
    const growth = new TermGrowth(lists.wanted, barred);
    if (points) this.attempt('growth', (turn) => growth.improve(turn));
    else withinBudget(() => growth.improve(this.budget));
    const { length } = this.offer(growth.terms);
    if (!points) return;
    withinBudget(() => {
      for (this.fewest = 1; this.fewest < length; this.fewest++) {
        const groups = groupsOf(points, barred, this.fewest, this.budget);
        if (groups) return void this.offer(groups.map((cube) => primeAround(cube, barred, this.budget)));
      }
    });
  }
}

/** When the budget is spent, the best that was found. Undefined if that is none. */
export function shortestDnf(interval: Interval, budget: Budget): ShortestForm | undefined {
  return new Minimization(interval, budget).run();
}
