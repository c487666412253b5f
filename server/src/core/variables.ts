import { nodesOf, type Definition, type Formula } from './formula';

/** `x1`, …, `xn`. */
export function defaultVariables(arity: number): string[] {
  return Array.from({ length: arity }, (_, index) => `x${index + 1}`);
}

/** A key that sorts as text: a number is led by its length, and lower case puts `_` before the letters. */
function naturalKey(name: string): string {
  return name
    .toLowerCase()
    .normalize('NFD')
    .replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** `x2` before `x10`, `_` before letters; letter case only breaks ties. The same in every locale. */
export function inNaturalOrder(names: Iterable<string>): string[] {
  return Array.from(names, (name) => ({ name, key: naturalKey(name) }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.name, b.name))
    .map(({ name }) => name);
}

/** Definitions whose bodies a walk enters, rather than asking them for a list of variables. */
const transparent = new WeakSet<Definition>();

/** The variables that a formula uses, directly or through definitions matched by name. */
export function reachedVariables(formula: Formula): Set<string> {
  const names = new Set<string>();
  const entered = new Set<Definition>();
  const bodies = [formula];
  for (const body of bodies) {
    for (const node of nodesOf(body)) {
      if (node.kind === 'variable') names.add(node.name);
      if (node.kind !== 'use' || entered.has(node.definition)) continue;
      entered.add(node.definition);
      if (transparent.has(node.definition)) bodies.push(node.definition.body);
      else for (const name of node.definition.variables) names.add(name);
    }
  }
  return names;
}

/**
 * A definition that declares no variables. It has those that its body reaches, in natural order, unless `list`
 * gives others. They are listed on first use: for every link of a long chain, that would take quadratic time.
 */
export function inferredDefinition(
  name: string | null,
  body: Formula,
  list?: () => readonly string[],
): Definition {
  let variables: readonly string[] | undefined;
  const definition = {
    name,
    body,
    get variables(): readonly string[] {
      variables ??= list?.() ?? inNaturalOrder(reachedVariables(body));
      if (!list) transparent.delete(definition);
      return variables;
    },
  };
  transparent.add(definition);
  return definition;
}
