import { isByName, nodesOf, type Definition, type Formula } from '../core/formula';
import { MAX_VARIABLES } from '../core/limits';
import { inferenceOf, inferredDefinition } from '../core/variables';
import type { Span } from '../text/problem';
import { tooManyVariables } from './cursor';

/** What can be said of a set of variables without listing it. */
interface Outline {
  /** The lowest and highest index of an `x`. The highest is NaN if there is any other name. */
  readonly lowest: number;
  readonly highest: number;
  /** There are at most this many. */
  readonly most: number;
}

const X_WITH_INDEX = /^x(0|[1-9]\d*)$/;
const NO_VARIABLES: Outline = { lowest: Infinity, highest: -Infinity, most: 0 };

function merge(a: Outline, b: Outline): Outline {
  return {
    lowest: Math.min(a.lowest, b.lowest),
    highest: Math.max(a.highest, b.highest),
    most: a.most + b.most,
  };
}

function outlineOfNames(names: Iterable<string>): Outline {
  let outline = NO_VARIABLES;
  for (const name of names) {
    const index = Number(X_WITH_INDEX.exec(name)?.[1]);
    outline = merge(outline, { lowest: index, highest: index, most: 1 });
  }
  return outline;
}

const outlines = new WeakMap<Definition, Outline>();

function outlineOf(definition: Definition): Outline {
  const outline = outlines.get(definition) ?? outlineOfNames(definition.variables);
  outlines.set(definition, outline);
  return outline;
}

/** A definition that declares no variables. It takes time linear in its body, as they are not listed yet. */
export function inferVariables(name: string | null, body: Formula, span: Span): Definition {
  const names = new Set<string>();
  const used = new Set<Definition>();
  for (const node of nodesOf(body)) {
    if (node.kind === 'variable') names.add(node.name);
    if (isByName(node)) used.add(node.definition);
  }
  let outline = [...used].map(outlineOf).reduce(merge, outlineOfNames(names));
  let definition: Definition;
  if (names.size === 0 && used.size === 1) {
    const [only] = used;
    const origin = inferenceOf(only)?.origin ?? only;
    definition = inferredDefinition(name, body, { origin });
  } else if (outline.highest >= 0) {
    const first = Math.min(1, outline.lowest);
    const length = outline.highest - first + 1;
    if (length > MAX_VARIABLES) throw tooManyVariables(span, length);
    definition = inferredDefinition(name, body, { range: { first, last: outline.highest } });
    outline = { ...outline, most: Math.min(outline.most, length) };
  } else {
    definition = inferredDefinition(name, body);
    if (outline.most > MAX_VARIABLES) outline = { ...outline, most: definition.variables.length };
    if (outline.most > MAX_VARIABLES) throw tooManyVariables(span, outline.most);
  }
  outlines.set(definition, outline);
  return definition;
}
