// The variables in a linked list, by how lately they took part in a conflict: "variable move to front" (Ryan, 2004).
//
// Invariant: stamps rise towards the front, and all variables newer than the cursor are assigned.

const NONE = -1;

export class VariableQueue {
  private readonly older: Int32Array;
  private readonly newer: Int32Array;
  private readonly stamps: Float64Array;
  private newest = 0;
  private cursor = 0;

  /** At first the lowest variable is the newest. */
  constructor(count: number) {
    this.older = new Int32Array(count).map((_, variable) => (variable + 1 < count ? variable + 1 : NONE));
    this.newer = new Int32Array(count).map((_, variable) => variable - 1);
    this.stamps = new Float64Array(count).map((_, variable) => -variable);
  }

  first(isFree: (variable: number) => boolean): number | undefined {
    for (; !isFree(this.cursor); this.cursor = this.older[this.cursor]) {
      if (this.older[this.cursor] === NONE) return undefined;
    }
    return this.cursor;
  }

  /** Moves assigned variables to the front, keeping their order. */
  promote(variables: number[]): void {
    const { older, newer, stamps } = this;
    for (const variable of variables.sort((a, b) => stamps[a] - stamps[b])) {
      if (variable === this.newest) continue;
      if (variable === this.cursor) this.cursor = newer[variable];
      older[newer[variable]] = older[variable];
      if (older[variable] !== NONE) newer[older[variable]] = newer[variable];
      older[variable] = this.newest;
      newer[variable] = NONE;
      newer[this.newest] = variable;
      stamps[variable] = stamps[this.newest] + 1;
      this.newest = variable;
    }
  }

  /** Call when a variable is no longer assigned. */
  release(variable: number): void {
    if (this.stamps[variable] > this.stamps[this.cursor]) this.cursor = variable;
  }
}
