import { isByName, nodesOf, type Definition, type Formula } from './formula';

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

export interface IndexRange {
  readonly first: number;
  readonly last: number;
}

/** Where undeclared variables come from. With neither field, they are those that the body reaches. */
export interface VariableSource {
  /** They are this definition's. */
  readonly origin?: Definition;
  /** They are `x` with each of these indices. */
  readonly range?: IndexRange;
}

/**
 * A definition that declares no variables. Those that its body reaches come in natural order. They are listed
 * on first use: for every link of a long chain, that would take quadratic time.
 */
class InferredDefinition implements Definition {
  private list: readonly string[] | undefined;

  constructor(
    readonly name: string | null,
    readonly body: Formula,
    readonly source: VariableSource,
  ) {}

  get variables(): readonly string[] {
    const { origin, range } = this.source;
    return (this.list ??= range
      ? Array.from({ length: range.last - range.first + 1 }, (_, at) => `x${range.first + at}`)
      : (origin?.variables ?? inNaturalOrder(reachedVariables(this.body))));
  }

  /** Whether a walk must enter its body, as there is no list of just what that reaches. */
  get isTransparent(): boolean {
    return !this.list || this.source.origin !== undefined || this.source.range !== undefined;
  }
}

const REACHED: VariableSource = {};

export function inferredDefinition(name: string | null, body: Formula, source = REACHED): Definition {
  return new InferredDefinition(name, body, source);
}

/** Undefined for a definition that declares its variables. */
export function inferenceOf(definition: Definition): VariableSource | undefined {
  return definition instanceof InferredDefinition ? definition.source : undefined;
}

/** The variables that a formula uses, directly or through definitions matched by name. */
export function reachedVariables(formula: Formula): Set<string> {
  const names = new Set<string>();
  const entered = new Set<Definition>();
  const bodies = [formula];
  for (const body of bodies) {
    for (const node of nodesOf(body)) {
      if (node.kind === 'variable') names.add(node.name);
      if (!isByName(node) || entered.has(node.definition)) continue;
      const { definition } = node;
      entered.add(definition);
      if (definition instanceof InferredDefinition && definition.isTransparent) bodies.push(definition.body);
      else for (const name of definition.variables) names.add(name);
    }
  }
  return names;
}
