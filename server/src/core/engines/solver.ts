import { BudgetExceeded, overflowAsRefusal, withinBudget, type Budget } from '../budget';
import type { Chances } from '../chance';
import { evaluate, type Circuit } from '../circuit';
import { MAX_TABLE_VARIABLES } from '../limits';
import { pointAt, type Bit, type Point, type Witness } from '../point';
import { Refusal } from '../refusal';
import type { Form, Term } from '../term';
import { countTrue, trueSerials, type TruthTable } from '../truth-table';
import { flatten } from './circuits/flatten';
import { plainVote, type Vote } from './circuits/shape';
import type { Level } from './diagrams/nodes';
import type { Bdd } from './diagrams/store';
import { lfmt, llmf } from './extremes';
import { termsIn, type Batches } from './lists/batches';
import { narrowingBounds, type Bounds } from './measures/bounds';
import { sensitivitiesOf, type Sensitivity } from './measures/importance';
import { powersOf, type VoterPower } from './measures/power';
import { probabilityOf } from './measures/probability';
import { PrimeSearch } from './prime-search';
import type { Primes } from './primes';
import { countTruePoints, essentialVariables, isSelfDual } from './properties/census';
import { truePointOf } from './properties/points';
import { refutesRegularity, refutesSelfDuality } from './properties/probes';
import { strengthClasses } from './properties/regularity';
import { signsOf, type Sign } from './properties/signs';
import { thresholdOf } from './properties/threshold';
import type { Resumable } from './race';
import { Representations } from './representations';
import { truePointSearch } from './sat/point-search';

export type { PrimeFilter, Primes } from './primes';
export type { Bounds, Sensitivity, Sign, VoterPower };

/** All that a solver has built, finished or not. */
interface Work {
  readonly held: Representations;
  readonly searches: Partial<Record<Form, PrimeSearch>>;
  truePointRace?: Resumable<Point | undefined>;
  classes?: Level[][] | false;
}

/**
 * Answers questions about one function, and keeps what it has built for the next. Each method throws
 * `BudgetExceeded` when its budget is spent; asked again, it goes on. See docs/engines.md.
 */
export class Solver {
  /** The same function as the circuit that was given, but its gates may have been merged. */
  readonly circuit: Circuit;
  private work: Work | undefined;

  constructor(circuit: Circuit) {
    this.circuit = flatten(circuit);
  }

  get arity(): number {
    return this.circuit.arity;
  }

  evaluate(point: Point): Bit {
    return evaluate(this.circuit, point);
  }

  /** Undefined if the function is monotone. */
  witness(budget: Budget): Witness | undefined {
    return this.ask(({ held }) => held.witness(budget));
  }

  /** The lexicographically first minimal true point. Undefined for the constant 0, or if not monotone. */
  lfmt(budget: Budget): Point | undefined {
    return this.ask(({ held }) => (held.witness(budget) ? undefined : lfmt(this.circuit, budget)));
  }

  /** The lexicographically last maximal false point. Undefined for the constant 1, or if not monotone. */
  llmf(budget: Budget): Point | undefined {
    return this.ask(({ held }) => (held.witness(budget) ? undefined : llmf(this.circuit, budget)));
  }

  /** Undefined for the constant 0. */
  truePoint(budget: Budget): Point | undefined {
    return this.ask((work) => {
      const { circuit, arity } = this;
      const { held } = work;
      if (held.isTabular) {
        const [serial = -1] = trueSerials(held.table(budget));
        return serial < 0 ? undefined : pointAt(serial, arity);
      }
      if (held.isMonotoneByConstruction) return lfmt(circuit, budget);
      work.truePointRace ??= held.race([
        { share: 1, start: () => (turn) => truePointOf(held.bdd(turn), arity, turn) },
        { share: 1, start: (turn) => truePointSearch(circuit, turn) },
      ]);
      return work.truePointRace(budget);
    });
  }

  table(budget: Budget): TruthTable {
    if (this.arity <= MAX_TABLE_VARIABLES) return this.ask(({ held }) => held.table(budget));
    throw new Refusal(`A truth table holds at most ${MAX_TABLE_VARIABLES} variables.`);
  }

  /** With `maxSize`, the short primes of a monotone function may be found even if there are too many in all. */
  primes(form: Form, budget: Budget, maxSize = Infinity): Primes {
    return this.ask((work) => searchOf(work, form).primes(budget, maxSize));
  }

  /** The primes of the least monotone function above: in a fault tree, the cut sets of failures alone. */
  positivePrimes(form: Form, budget: Budget, maxSize = Infinity): Primes {
    if (this.ask(({ held }) => held.isMonotoneByConstruction)) return this.primes(form, budget, maxSize);
    return this.ask((work) => searchOf(work, form).positivePrimes(budget, maxSize));
  }

  /** In no set order. The transversals of a hypergraph start to come before all are known. */
  *streamBatches(form: Form, budget: Budget, maxSize = Infinity): Batches {
    const work = this.ask((current) => current);
    try {
      for (const batch of searchOf(work, form).stream(budget, maxSize)) {
        budget.spend(batch.weight);
        yield batch;
        // Another question has failed meanwhile, perhaps in a diagram that this stream is waiting for.
        if (this.work !== work) throw new BudgetExceeded('stack');
      }
    } catch (error) {
      if (!(error instanceof Refusal)) this.work = undefined;
      throw overflowAsRefusal(error);
    }
  }

  /** The same, term by term. */
  streamPrimes(form: Form, budget: Budget, maxSize = Infinity): Iterable<Term> {
    return termsIn(this.streamBatches(form, budget, maxSize));
  }

  /** Unlike `primes`, it keeps no list. */
  countPrimes(form: Form, budget: Budget, maxSize = Infinity): bigint {
    return this.ask((work) => searchOf(work, form).count(budget, maxSize));
  }

  /** The variables on which the value depends, ascending. */
  essential(budget: Budget): number[] {
    return this.ask(({ held }) => {
      const written = held.plainForms.at(0);
      if (!written) return essentialVariables(held.bdd(budget));
      const variables = new Set<number>();
      for (const term of this.streamPrimes(written, budget))
        for (const variable of term) variables.add(variable);
      return [...variables].sort((a, b) => a - b);
    });
  }

  signs(budget: Budget): Sign[] {
    if (this.witness(budget)) return this.ask(({ held }) => signsOf(held.bdd(budget), this.arity, budget));
    const signs = new Array<Sign>(this.arity).fill('0');
    for (const variable of this.essential(budget)) signs[variable] = '+';
    return signs;
  }

  selfDual(budget: Budget): boolean {
    return this.ask(({ held }) => !refutesSelfDuality(this.circuit, budget) && isSelfDual(held.bdd(budget)));
  }

  /** Whether the function is monotone, and of any two variables one can always stand in for the other. */
  regular(budget: Budget): boolean {
    return this.ask((work) => plainVote(this.circuit) !== undefined || classesOf(work, budget) !== false);
  }

  /** Whole weights ≥ 0 and a quota, or false if there are none. A function written as a vote keeps its own. */
  threshold(budget: Budget): Vote | false {
    return this.ask((work) => {
      const written = plainVote(this.circuit);
      if (written) return written;
      const classes = classesOf(work, budget);
      return classes && thresholdOf(work.held.bdd(budget), classes, this.arity, budget);
    });
  }

  truePoints(budget: Budget): bigint {
    return this.ask(({ held }) =>
      held.isTabular
        ? BigInt(countTrue(held.table(budget)))
        : countTruePoints(held.bdd(budget), this.arity, budget),
    );
  }

  /** Only the first call builds a diagram. With other chances, the next is one pass over it. */
  probability(chances: Chances, budget: Budget): number {
    return this.ask(({ held }) => probabilityOf(held.modularBdd(budget), chances, budget));
  }

  /** For a function whose diagram is out of reach. It uses all of the budget, and always has an answer. */
  probabilityBounds(chances: Chances, budget: Budget): Bounds {
    let bounds: Bounds = [0, 1];
    withinBudget(() => {
      const modules = this.ask(({ held }) => held.modules(budget));
      for (bounds of narrowingBounds(modules, chances, budget));
    });
    return bounds;
  }

  sensitivities(chances: Chances, budget: Budget): Sensitivity[] {
    return this.ask(({ held }) => {
      const modules = held.isMonotoneByConstruction ? held.modularBdd(budget) : [held.bdd(budget)];
      return sensitivitiesOf(modules, chances, budget);
    });
  }

  /** The function must be monotone. */
  powers(budget: Budget): VoterPower[] {
    return this.ask(({ held }) => powersOf(held.bdd(budget), this.arity, budget));
  }

  /** For an engine that reads two functions, the second must be built in the `order` of the first. */
  diagram(budget: Budget, order?: readonly number[]): Bdd {
    return this.ask(({ held }) => (order ? held.bddUnder(order, budget) : held.bdd(budget)));
  }

  /** What its BDDs take, or undefined while none is finished. */
  get diagramBytes(): number | undefined {
    return this.work?.held.diagramBytes;
  }

  /**
   * A budget throws only where an engine can go on. A stack overflow can strike halfway through growing a store,
   * so then all is dropped, and before any call that might overflow again.
   */
  private ask<T>(question: (work: Work) => T): T {
    try {
      return question((this.work ??= { held: new Representations(this.circuit), searches: {} }));
    } catch (error) {
      if (!(error instanceof Refusal)) this.work = undefined;
      throw overflowAsRefusal(error);
    }
  }
}

function searchOf({ held, searches }: Work, form: Form): PrimeSearch {
  return (searches[form] ??= new PrimeSearch(held, form));
}

function classesOf(work: Work, budget: Budget): Level[][] | false {
  const { held } = work;
  return (work.classes ??=
    !held.witness(budget) &&
    !refutesRegularity(held.circuit, budget) &&
    strengthClasses(held.bdd(budget), budget));
}
