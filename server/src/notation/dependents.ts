import type { BoundStatement, Program } from './program';

const ofPrograms = new WeakMap<Program['statements'], Dependents>();

/** For each name, the statements that looked for it. It passes from each version of a file to the next. */
export class Dependents {
  private readonly byName = new Map<string, BoundStatement[]>();
  /** Which of several cycles are reported depends on all that lead to them, so these are bound after any edit. */
  private cyclic: BoundStatement[] = [];

  /** The version gives it up, and would have to build another to be edited in a second way. */
  static takeFrom({ statements }: Program): Dependents {
    const known = ofPrograms.get(statements);
    ofPrograms.delete(statements);
    return known ?? new Dependents().add(statements);
  }

  giveTo(statements: Program['statements']): void {
    ofPrograms.set(statements, this);
  }

  add(statements: readonly BoundStatement[]): this {
    for (const statement of statements) {
      if (statement.reachesCycle) this.cyclic.push(statement);
      for (const name of statement.lookups) {
        const lookers = this.byName.get(name);
        if (!lookers) this.byName.set(name, [statement]);
        else if (lookers.at(-1) !== statement) lookers.push(statement);
      }
    }
    return this;
  }

  /** Removes and gives the statements that are `gone`, and all that depend on their names or on `newNames`. */
  removeAffected(gone: Iterable<BoundStatement>, newNames: Iterable<string>): Set<BoundStatement> {
    const affected = new Set([...gone, ...this.cyclic]);
    const changed = new Set<string>();
    const change = (name: string): void => {
      if (!changed.has(name)) for (const looker of this.byName.get(name) ?? []) affected.add(looker);
      changed.add(name);
    };
    for (const name of newNames) change(name);
    const lookedFor = new Set<string>();
    for (const { syntax, lookups } of affected) {
      if (syntax.name) change(syntax.name.text);
      for (const name of lookups) lookedFor.add(name);
    }

    for (const name of lookedFor) {
      const left = this.byName.get(name)?.filter((looker) => !affected.has(looker)) ?? [];
      if (left.length > 0) this.byName.set(name, left);
      else this.byName.delete(name);
    }
    this.cyclic = [];
    return affected;
  }
}
