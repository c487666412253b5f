import type { Budget } from '../budget';
import { evaluate, type Circuit } from '../circuit';
import { MAX_TABLE_VARIABLES } from '../limits';
import { pointAt, type Bit, type Point, type Witness } from '../point';
import { Refusal } from '../refusal';
import type { Form, Term } from '../term';
import { countTrue, trueSerials, type TruthTable } from '../truth-table';
import { flatten } from './circuits/flatten';
import { plainVote, type Vote } from './circuits/shape';
import { lfmt, llmf } from './extremes';
import { PrimeSearch } from './prime-search';
import type { Primes } from './primes';
import { countTruePoints, essentialVariables, isSelfDual } from './properties/census';
import { truePointOf } from './properties/points';
import { refutesRegularity, refutesSelfDuality } from './properties/probes';
import { strengthClasses } from './properties/regularity';
import { thresholdOf } from './properties/threshold';
import type { Resumable } from './race';
import { truePointSearch } from './sat/point-search';
import { Representations } from './representations';

export type { PrimeFilter, Primes } from './primes';

/**
 * Answers questions about one function, and keeps what it has built for the next. Each method throws
 * `BudgetExceeded` when its budget is spent; asked again, it goes on. See docs/engines.md.
 */
export class Solver {
  private readonly held: Representations;
  private readonly searches: Partial<Record<Form, PrimeSearch>> = {};
  private truePointRace: Resumable<Point | undefined> | undefined;
  private classes: number[][] | false | undefined;

  constructor(circuit: Circuit) {
    this.held = new Representations(flatten(circuit));
  }

  /** The same function as the circuit that was given, but its gates may have been merged. */
  get circuit(): Circuit {
    return this.held.circuit;
  }

  get arity(): number {
    return this.circuit.arity;
  }

  evaluate(point: Point): Bit {
    return evaluate(this.circuit, point);
  }

  /** Undefined if the function is monotone. */
  witness(budget: Budget): Witness | undefined {
    return this.held.witness(budget);
  }

  /** The lexicographically first minimal true point. Undefined for the constant 0, or if not monotone. */
  lfmt(budget: Budget): Point | undefined {
    return this.witness(budget) ? undefined : lfmt(this.circuit, budget);
  }

  /** The lexicographically last maximal false point. Undefined for the constant 1, or if not monotone. */
  llmf(budget: Budget): Point | undefined {
    return this.witness(budget) ? undefined : llmf(this.circuit, budget);
  }

  /** Undefined for the constant 0. */
  truePoint(budget: Budget): Point | undefined {
    const { held, circuit } = this;
    if (held.isTabular) {
      const [serial = -1] = trueSerials(held.table(budget));
      return serial < 0 ? undefined : pointAt(serial, circuit.arity);
    }
    if (held.isMonotoneByConstruction) return lfmt(circuit, budget);
    this.truePointRace ??= held.race([
      { share: 1, start: () => (turn) => truePointOf(held.bdd(turn), circuit.arity, turn) },
      { share: 1, start: (turn) => truePointSearch(circuit, turn) },
    ]);
    return this.truePointRace(budget);
  }

  table(budget: Budget): TruthTable {
    if (this.arity <= MAX_TABLE_VARIABLES) return this.held.table(budget);
    throw new Refusal(`A truth table holds at most ${MAX_TABLE_VARIABLES} variables.`);
  }

  /** With `maxSize`, the short primes of a monotone function may be found even if there are too many in all. */
  primes(form: Form, budget: Budget, maxSize = Infinity): Primes {
    return this.search(form).primes(budget, maxSize);
  }

  /** In no set order. The transversals of a hypergraph start to come before all are known. */
  streamPrimes(form: Form, budget: Budget, maxSize = Infinity): Iterable<Term> {
    return this.search(form).stream(budget, maxSize);
  }

  /** Unlike `primes`, it keeps no list. */
  countPrimes(form: Form, budget: Budget, maxSize = Infinity): bigint {
    return this.search(form).count(budget, maxSize);
  }

  /** The variables on which the value depends, ascending. */
  essential(budget: Budget): number[] {
    const written = this.held.plainForms.at(0);
    if (!written) return essentialVariables(this.held.bdd(budget));
    const variables = new Set<number>();
    for (const term of this.streamPrimes(written, budget))
      for (const variable of term) variables.add(variable);
    return [...variables].sort((a, b) => a - b);
  }

  selfDual(budget: Budget): boolean {
    return !refutesSelfDuality(this.circuit, budget) && isSelfDual(this.held.bdd(budget));
  }

  /** Whether the function is monotone, and of any two variables one can always stand in for the other. */
  regular(budget: Budget): boolean {
    return plainVote(this.circuit) !== undefined || this.strengthClasses(budget) !== false;
  }

  /** Whole weights ≥ 0 and a quota, or false if there are none. A function written as a vote keeps its own. */
  threshold(budget: Budget): Vote | false {
    const written = plainVote(this.circuit);
    if (written) return written;
    const classes = this.strengthClasses(budget);
    return classes && thresholdOf(this.held.bdd(budget), classes, this.arity, budget);
  }

  truePoints(budget: Budget): bigint {
    const { held } = this;
    if (held.isTabular) return BigInt(countTrue(held.table(budget)));
    return countTruePoints(held.bdd(budget), this.arity, budget);
  }

  private search(form: Form): PrimeSearch {
    return (this.searches[form] ??= new PrimeSearch(this.held, form));
  }

  private strengthClasses(budget: Budget): number[][] | false {
    return (this.classes ??=
      !this.witness(budget) &&
      !refutesRegularity(this.circuit, budget) &&
      strengthClasses(this.held.bdd(budget), budget));
  }
}
