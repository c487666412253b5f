// The measures of the functions of a file that is being edited. A definition is the same object for as long as no
// edit touches it, and so keeps its diagram: a new probability costs one pass.
import { Budget } from '../core/budget';
import type { Chances } from '../core/chance';
import type { Definition } from '../core/formula';
import { assess } from '../facts/measures/chances';
import { powerOf } from '../facts/measures/power';
import { boundedEstimate, exactEstimate, importanceOf, likeliestOf } from '../facts/measures/probability';
import type { FunctionGlance } from '../facts/measures/words';
import { EMPTY_PROGRAM } from '../notation/program';
import { readProgram } from '../notation/read';
import type { Estimate, Importance, Power } from '../protocol';
import { DIAGRAM_BYTES, KeptDiagrams } from './kept-diagrams';

/** Null where a variable has no probability. */
export type LiveEstimate = readonly [index: number, estimate: Estimate | null];

const GLANCED_TERMS = 3;
const FIRST_TRY_MILLISECONDS = 30;
const BOUNDS_MILLISECONDS = 150;

const budgetOf = (milliseconds: number): Budget => new Budget(milliseconds, DIAGRAM_BYTES);

export class FileMeasures {
  private program = EMPTY_PROGRAM;
  private readonly diagrams = new KeptDiagrams();

  read(text: string): this {
    if (text === this.program.text) return this;
    this.program = readProgram(text, this.program);
    this.diagrams.keepOnly(new Set(this.program.statements.map(({ value }) => value)));
    return this;
  }

  /** The estimates that one turn reaches: first all that may be quick, and then the slow ones in their order. */
  estimates(indices: readonly number[], milliseconds: number): LiveEstimate[] {
    const turn = budgetOf(milliseconds);
    const found: LiveEstimate[] = [];
    const isSlow = (index: number): boolean => this.diagrams.isUnfinished(this.definitionAt(index));
    for (const index of indices.toSorted((a, b) => Number(isSlow(a)) - Number(isSlow(b)))) {
      const definition = this.definitionAt(index);
      const chances = this.chancesOf(definition);
      const budget = isSlow(index) ? turn : budgetOf(FIRST_TRY_MILLISECONDS);
      const estimate = chances ? this.estimate(definition, chances, budget) : null;
      if (estimate !== undefined) found.push([index, estimate]);
      if (turn.millisecondsLeft === 0) break;
    }
    return found;
  }

  /** Undefined unless every variable has a probability. */
  glance(index: number, milliseconds: number): FunctionGlance | undefined {
    const definition = this.definitionAt(index);
    const { chances, missionTime, isTimed } = assess(
      definition.variables,
      this.program.directives.stochastics,
    );
    if (!chances) return undefined;
    const budget = budgetOf(milliseconds);
    const estimate = this.estimate(definition, chances, budget) ?? this.bounds(definition, chances);
    const likeliest = this.diagrams.ask(definition, budget, (solver) =>
      likeliestOf(solver.primes('implicants', budget), 'implicants', chances, GLANCED_TERMS, budget),
    );
    return { estimate, likeliest, missionTime: isTimed ? missionTime : undefined };
  }

  /** Undefined if it was not found in time, and null unless every variable has a probability. */
  importance(index: number, milliseconds: number): Importance[] | null | undefined {
    const definition = this.definitionAt(index);
    const chances = this.chancesOf(definition);
    const budget = budgetOf(milliseconds);
    if (!chances) return null;
    return this.diagrams.ask(definition, budget, (solver) =>
      importanceOf(solver, definition.variables, chances, budget),
    );
  }

  /** Undefined if it was not found in time, and null unless the function is monotone. */
  power(index: number, milliseconds: number): Power | null | undefined {
    const definition = this.definitionAt(index);
    const budget = budgetOf(milliseconds);
    return this.diagrams.ask(definition, budget, (solver) =>
      solver.witness(budget) ? null : powerOf(solver, definition.variables, budget),
    );
  }

  private definitionAt(index: number): Definition {
    const { value } = this.program.statements[index];
    if (!value) throw new Error('The statement has no value to measure.');
    return value;
  }

  private chancesOf({ variables }: Definition): Chances | undefined {
    return assess(variables, this.program.directives.stochastics).chances;
  }

  /** Undefined while its diagram is under way. */
  private estimate(definition: Definition, chances: Chances, budget: Budget): Estimate | undefined {
    const exact = this.diagrams.ask(definition, budget, (solver) => exactEstimate(solver, chances, budget));
    return exact ?? (this.diagrams.isGivenUp(definition) ? this.bounds(definition, chances) : undefined);
  }

  private bounds(definition: Definition, chances: Chances): Estimate {
    const solver = this.diagrams.solverOf(definition);
    if (!solver) return { probability: null, bounds: [0, 1] };
    return boundedEstimate(solver, chances, budgetOf(BOUNDS_MILLISECONDS));
  }
}
