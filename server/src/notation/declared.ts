import type { Definition, Formula } from '../core/formula';
import type { VariableSets } from '../core/variable-sets';

/** The variables that a statement has in scope. */
export interface Declared {
  readonly has: (name: string) => boolean;
  /** May be a lazy getter. */
  readonly ordered: readonly string[];
  /** The definitions whose variables are known to be among these. */
  readonly lenders?: ReadonlySet<Definition>;
}

/** There may be thousands, so they are listed on demand. */
function variablesOfAll(lenders: ReadonlySet<Definition>): () => readonly string[] {
  let ordered: readonly string[] | undefined;
  return () => (ordered ??= [...new Set([...lenders].flatMap(({ variables }) => variables))]);
}

/** The variables of the definitions that an assertion names. */
export function borrowedFrom(lenders: ReadonlySet<Definition>, sets: VariableSets): Declared {
  const answers = new Map<string, boolean>();
  const list = variablesOfAll(lenders);
  return {
    lenders,
    has(name) {
      const answer = answers.get(name) ?? [...lenders].some((lender) => sets.has(lender, name));
      answers.set(name, answer);
      return answer;
    },
    get ordered() {
      return list();
    },
  };
}

/** A function of those variables. It outlives the binding, and keeps no hold on its `VariableSets`. */
export function overBorrowed(lenders: ReadonlySet<Definition>, body: Formula): Definition {
  const list = variablesOfAll(lenders);
  return {
    name: null,
    body,
    get variables() {
      return list();
    },
  };
}
