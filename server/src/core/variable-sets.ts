import { isByName, nodesOf, type Definition } from './formula';
import { unwind, type Recursion } from './recursion';
import { inferenceOf, type IndexRange } from './variables';

/**
 * Questions about the variables of definitions, answered without listing them. In a deep tree each gate has
 * most of them, so lists for all gates take quadratic time. Here a set is an integer with a bit for each name.
 */
export class VariableSets {
  private readonly bitOf = new Map<string, bigint>();
  private readonly ofLists = new Map<readonly string[], bigint>();
  private readonly reached = new Map<Definition, bigint>();
  /** The set of x1..xn, by n. */
  private readonly runs = [0n];

  /** With `groupOf`, the names of a group share its bit, so that the sets stay short however many names there are. */
  constructor(private readonly groupOf?: (name: string) => bigint) {}

  has(definition: Definition, name: string): boolean {
    const set = this.setOf(definition);
    const bit = this.bitOf.get(name);
    return bit !== undefined && (set & (1n << bit)) !== 0n;
  }

  count(definition: Definition): number {
    if (!inferenceOf(definition)) return definition.variables.length;
    return this.setOf(definition).toString(2).replaceAll('0', '').length;
  }

  /** Whether two definitions have the same variables, in the same order. */
  areSame(a: Definition, b: Definition): boolean {
    // Inferred variables are in natural order.
    if (inferenceOf(originOf(a)) && inferenceOf(originOf(b))) return this.setOf(a) === this.setOf(b);
    return (
      a.variables.length === b.variables.length && a.variables.every((name, at) => name === b.variables[at])
    );
  }

  setOf(definition: Definition): bigint {
    const origin = originOf(definition);
    const range = inferenceOf(origin)?.range;
    return range ? this.ofRange(range) : unwind(this.reachedBy(origin));
  }

  private *reachedBy(definition: Definition): Recursion<bigint> {
    if (!inferenceOf(definition)) return this.ofList(definition.variables);
    let set = this.reached.get(definition);
    if (set !== undefined) return set;
    const names = new Set<string>();
    set = 0n;
    for (const node of nodesOf(definition.body)) {
      if (node.kind === 'variable') names.add(node.name);
      if (isByName(node)) set |= yield this.reachedBy(node.definition);
    }
    this.reached.set(definition, (set |= this.ofNames(names)));
    return set;
  }

  private ofRange({ first, last }: IndexRange): bigint {
    const { runs } = this;
    while (runs.length <= last) runs.push(runs[runs.length - 1] | this.ofNames([`x${runs.length}`]));
    return first === 0 ? runs[last] | this.ofNames(['x0']) : runs[last];
  }

  private ofList(names: readonly string[]): bigint {
    const set = this.ofLists.get(names) ?? this.ofNames(names);
    this.ofLists.set(names, set);
    return set;
  }

  private ofNames(names: Iterable<string>): bigint {
    let set = 0n;
    for (const name of names) {
      let bit = this.groupOf?.(name) ?? this.bitOf.get(name);
      if (bit === undefined) this.bitOf.set(name, (bit = BigInt(this.bitOf.size)));
      set |= 1n << bit;
    }
    return set;
  }
}

const originOf = (definition: Definition): Definition => inferenceOf(definition)?.origin ?? definition;

export type Coverage = 'none' | 'some' | 'all';

/** Tells how many of a definition's variables are among the chosen. */
export function coverageBy(isChosen: (name: string) => boolean): (definition: Definition) => Coverage {
  const sets = new VariableSets((name) => (isChosen(name) ? 0n : 1n));
  return (definition) => (['none', 'all', 'none', 'some'] as const)[Number(sets.setOf(definition))];
}
