import { LRUCache } from 'lru-cache';
import { Budget, withinBudget } from '../core/budget';
import type { Solver } from '../core/engines/solver';
import { dependenciesOf, type Definition } from '../core/formula';
import { solverFor } from '../core/solver-for';

/** For all that is kept, and as much again for the diagram that is being built. */
export const DIAGRAM_BYTES = 2 ** 29;
const GIVING_UP_MILLISECONDS = 5000;
/** Rough figures for what a solver holds beside a finished diagram, and before it has one. */
const [BYTES_PER_GATE, BYTES_PER_MILLISECOND] = [400, 50_000];

/** The solvers of a file's definitions. Each builds its diagram over many short turns, or is given up. */
export class KeptDiagrams {
  private readonly solvers = new LRUCache<Definition, Solver>({ maxSize: DIAGRAM_BYTES });
  /** The time that each diagram has had without being finished. */
  private readonly spent = new WeakMap<Definition, number>();

  keepOnly(alive: ReadonlySet<Definition | undefined>): void {
    for (const definition of [...this.solvers.keys()])
      if (!alive.has(definition)) this.solvers.delete(definition);
  }

  isUnfinished(definition: Definition): boolean {
    return this.spent.has(definition);
  }

  isGivenUp(definition: Definition): boolean {
    return (this.spent.get(definition) ?? 0) >= GIVING_UP_MILLISECONDS;
  }

  /** Compiling cannot be resumed, so it is not held to a turn. */
  solverOf(definition: Definition): Solver | undefined {
    const budget = new Budget(GIVING_UP_MILLISECONDS, DIAGRAM_BYTES);
    return this.solvers.get(definition) ?? withinBudget(() => solverFor(definition, budget));
  }

  /** Undefined if the budget did not suffice. `question` is to spend that budget. */
  ask<T>(definition: Definition, budget: Budget, question: (solver: Solver) => T): T | undefined {
    if (this.isGivenUp(definition)) return undefined;
    const started = performance.now();
    const solver = this.solverOf(definition);
    const answer = solver && withinBudget(() => question(solver));
    if (solver?.diagramBytes !== undefined) this.spent.delete(definition);
    else if (answer === undefined) this.charge(definition, performance.now() - started, budget);

    // Set again, the same solver would keep its old size.
    this.solvers.delete(definition);
    if (solver && !this.isGivenUp(definition)) {
      const held = solver.diagramBytes ?? BYTES_PER_MILLISECOND * (this.spent.get(definition) ?? 0);
      this.solvers.set(definition, solver, {
        size: Math.ceil(held + BYTES_PER_GATE * solver.circuit.gates.length),
      });
    }
    return answer;
  }

  private charge(definition: Definition, milliseconds: number, budget: Budget): void {
    const lacksMemory = budget.millisecondsLeft > 0;
    const hasHopelessPart = [...dependenciesOf(definition.body)].some((part) => this.isGivenUp(part));
    const spent = (this.spent.get(definition) ?? 0) + milliseconds;
    this.spent.set(definition, lacksMemory || hasHopelessPart ? Infinity : spent);
  }
}
