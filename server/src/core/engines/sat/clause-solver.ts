// Satisfiability by conflict-driven clause learning (Marques-Silva and Sakallah, 1999), with two watched literals
// (Moskewicz and others, 2001), saved phases and restarts. It guesses a variable and assigns what that forces. At
// a conflict it learns a clause that rules the cause out, and jumps back to where that clause forces a literal.
//
// Invariant: each learned clause follows from the given ones. Once the trail is propagated without a conflict,
// a clause watches a false literal only if its other watched literal is true.
import type { Budget } from '../../budget';
import { VariableQueue } from './variable-queue';

/** Twice a variable, plus one for its negation. The first two of a clause are watched. */
export type Clause = number[];

const UNASSIGNED = -1;
const CONFLICTS_PER_RESTART = 100;
const BYTES_PER_LITERAL = 8;
const BYTES_PER_CLAUSE = 96;
const BYTES_PER_VARIABLE = 200;

/** 1, 1, 2, 1, 1, 2, 4, … (Luby, Sinclair and Zuckerman, 1993), from index 1. */
function luby(index: number): number {
  const half = 2 ** (31 - Math.clz32(index));
  return index === 2 * half - 1 ? half : luby(index - half + 1);
}

export class ClauseSolver {
  /** By literal. */
  private readonly values: Int8Array;
  private readonly watches: Clause[][];
  /** By variable. */
  private readonly levels: Int32Array;
  private readonly reasons: Clause[];
  private readonly phases: Uint8Array;
  private readonly queue: VariableQueue;
  private readonly trail: number[] = [];
  /** Where on the trail each decision is. */
  private readonly decisions: number[] = [];
  private propagated = 0;
  private learned: { clause: Clause; glue: number }[] = [];
  private mostLearned = 4000;
  private restarts = 1;
  private conflictsUntilRestart = CONFLICTS_PER_RESTART;
  private refuted = false;
  private bytes: number;

  constructor(variables: number, budget: Budget) {
    budget.requireMemory((this.bytes = variables * (BYTES_PER_VARIABLE + 4 * BYTES_PER_CLAUSE)));
    this.values = new Int8Array(2 * variables).fill(UNASSIGNED);
    this.watches = Array.from(this.values, () => []);
    this.levels = new Int32Array(variables);
    this.reasons = new Array<Clause>(variables).fill([]);
    this.phases = new Uint8Array(variables).fill(1);
    this.queue = new VariableQueue(variables);
  }

  /** Before the first `solve`. */
  add(...literals: number[]): void {
    if (literals.some((literal) => this.values[literal] === 1 || literals.includes(literal ^ 1))) return;
    const clause = [...new Set(literals)].filter((literal) => this.values[literal] === UNASSIGNED);
    if (clause.length === 0) this.refuted = true;
    else if (clause.length === 1) this.assign(clause[0], clause);
    else this.watch(clause);
  }

  /** Whether there is a model. It may be called again after the budget has thrown. */
  solve(budget: Budget): boolean {
    for (let steps = 1; !this.refuted;) {
      budget.spend(steps);
      budget.requireMemory(this.bytes);
      const before = this.propagated;
      const conflict = this.propagate();
      steps = 8 * (1 + this.propagated - before);
      if (conflict) this.learnFrom(conflict);
      else if (this.conflictsUntilRestart <= 0) this.restart();
      else if (!this.decide()) return true;
    }
    return false;
  }

  /** In the model that `solve` found. */
  isTrue(literal: number): boolean {
    return this.values[literal] === 1;
  }

  private watch(clause: Clause): void {
    this.watches[clause[0]].push(clause);
    this.watches[clause[1]].push(clause);
  }

  private assign(literal: number, reason: Clause): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = 0;
    this.levels[literal >> 1] = this.decisions.length;
    this.reasons[literal >> 1] = reason;
    this.trail.push(literal);
  }

  private decide(): boolean {
    const variable = this.queue.first((candidate) => this.values[2 * candidate] === UNASSIGNED);
    if (variable === undefined) return false;
    this.decisions.push(this.trail.length);
    this.assign(2 * variable + this.phases[variable], []);
    return true;
  }

  /** Assigns what unit clauses force, and returns a clause that has become false. */
  private propagate(): Clause | undefined {
    const { values, trail } = this;
    let conflict: Clause | undefined;
    while (!conflict && this.propagated < trail.length) {
      const falsified = trail[this.propagated++] ^ 1;
      const watchers = this.watches[falsified];
      let kept = 0;
      for (const clause of watchers) {
        if (clause.length === 0) continue;
        const other = clause[0] ^ clause[1] ^ falsified;
        if (!conflict && values[other] !== 1) {
          if (this.moveWatch(clause, other, falsified)) continue;
          if (values[other] === 0) conflict = clause;
          else this.assign(other, clause);
        }
        watchers[kept++] = clause;
      }
      if (kept < watchers.length) watchers.length = kept;
    }
    return conflict;
  }

  private moveWatch(clause: Clause, other: number, falsified: number): boolean {
    for (let at = 2; at < clause.length; at++) {
      if (this.values[clause[at]] === 0) continue;
      clause[0] = other;
      clause[1] = clause[at];
      clause[at] = falsified;
      this.watches[clause[1]].push(clause);
      return true;
    }
    return false;
  }

  /** Resolves back to the first unique implication point, and jumps to where the new clause is a unit. */
  private learnFrom(conflict: Clause): void {
    const { trail, levels, reasons } = this;
    if ((this.refuted = this.decisions.length === 0)) return;
    const seen = new Set<number>();
    const earlier: number[] = [];
    let at = trail.length;
    for (
      let reason = conflict, open = 0;
      reason === conflict || open > 0;
      reason = reasons[trail[at] >> 1], open--
    ) {
      for (const literal of reason) {
        if (seen.has(literal >> 1) || levels[literal >> 1] === 0) continue;
        seen.add(literal >> 1);
        if (levels[literal >> 1] === this.decisions.length) open++;
        else earlier.push(literal);
      }
      do at--;
      while (!seen.has(trail[at] >> 1));
    }
    const isImplied = (reason: Clause): boolean =>
      reason.length > 0 && reason.every((literal) => seen.has(literal >> 1));
    const rest = earlier
      .filter((literal) => !isImplied(reasons[literal >> 1]))
      .sort((a, b) => levels[b >> 1] - levels[a >> 1]);
    const clause = [trail[at] ^ 1, ...rest];
    this.queue.promote([...seen]);
    this.backtrack(rest.length > 0 ? levels[rest[0] >> 1] : 0);
    this.assign(clause[0], clause);
    this.conflictsUntilRestart--;
    if (rest.length === 0) return;
    this.watch(clause);
    this.learned.push({ clause, glue: new Set(rest.map((literal) => levels[literal >> 1])).size });
    this.bytes += BYTES_PER_CLAUSE + BYTES_PER_LITERAL * clause.length;
  }

  private backtrack(level: number): void {
    if (level === this.decisions.length) return;
    for (const literal of this.trail.splice(this.decisions[level])) {
      this.values[literal] = this.values[literal ^ 1] = UNASSIGNED;
      this.phases[literal >> 1] = literal & 1;
      this.queue.release(literal >> 1);
    }
    this.decisions.length = level;
    this.propagated = this.trail.length;
  }

  /** Also forgets the half of the learned clauses that span most levels. An emptied clause leaves its watches. */
  private restart(): void {
    this.backtrack(0);
    this.conflictsUntilRestart = CONFLICTS_PER_RESTART * luby(++this.restarts);
    if (this.learned.length < this.mostLearned) return;
    for (const { clause } of this.learned.sort((a, b) => a.glue - b.glue).splice(this.learned.length >> 1)) {
      this.bytes -= BYTES_PER_CLAUSE + BYTES_PER_LITERAL * clause.length;
      clause.length = 0;
    }
    this.mostLearned += 300;
  }
}
