import { dependenciesOf, nodesOf, type Definition } from '../core/formula';
import { VariableSets } from '../core/variable-sets';
import { inferenceOf } from '../core/variables';
import { LINE_END } from '../text/lines';
import { lastAtMost } from '../text/search';
import { printStatement } from './layout';
import { freshName, printHeader, printName } from './names';
import { isPositional, printBody } from './print-formula';
import { indexOf } from './program';
import { readProgram } from './read';
import type { Notation } from './terms';

export interface Printable {
  readonly definition: Definition;
  /** Printed as a comment above it. */
  readonly note?: string;
}

export function printComment(note: string): string {
  return note
    .split(LINE_END)
    .map((line) => `# ${line}`.trimEnd())
    .join('\n');
}

/** The given definitions, and after them all others that they name. */
function withDependencies(given: readonly Printable[]): Printable[] {
  const all = new Map(given.map((entry) => [entry.definition, entry]));
  for (const { body } of all.keys()) {
    for (const definition of dependenciesOf(body))
      if (!all.has(definition)) all.set(definition, { definition });
  }
  return [...all.values()];
}

/** A definition keeps its name unless another has it, or a variable would hide it from one that names it. */
function chooseNames(definitions: readonly Definition[]): Map<Definition, string> {
  const variables = new Set<string>();
  const named = new Set<Definition>();
  for (const { body } of definitions) {
    for (const node of nodesOf(body)) {
      if (node.kind === 'variable') variables.add(node.name);
      if ('definition' in node) named.add(node.definition);
    }
  }
  const taken = new Set<string>();
  return new Map(
    definitions.map((definition) => {
      const mustDiffer = definition.name === null || named.has(definition);
      const name = freshName(
        definition.name ?? 'f',
        (wanted) => taken.has(wanted) || (mustDiffer && variables.has(wanted)),
      );
      taken.add(name);
      return [definition, name];
    }),
  );
}

function hasReachedVariables(definition: Definition): boolean {
  const source = inferenceOf(definition);
  return source !== undefined && !source.origin && !source.range;
}

/** The definitions that a text with these statements would be read with other variables, or with a problem. */
function misread(text: string, definitions: readonly Definition[]): Definition[] {
  const program = readProgram(text);
  const { placements, inDependencyOrder, problems } = program;
  const indices = new Set(
    problems.map(({ start }) => lastAtMost(placements, start, (placement) => placement.start)),
  );
  const sets = new VariableSets();
  for (const statement of inDependencyOrder) {
    const [{ value }, index] = [statement, indexOf(program, statement)];
    const wanted = definitions.at(index);
    // Two that have just the variables that they reach agree, once all that they use do.
    if (!value || !wanted || (hasReachedVariables(value) && hasReachedVariables(wanted))) continue;
    if (!sets.areSame(wanted, value)) indices.add(index);
  }
  return definitions.filter((_, index) => indices.has(index));
}

/** A file that reads back as these definitions. Each declares its variables only if it has to. */
export function printDefinitions(given: readonly Printable[], notation: Notation): string {
  const entries = withDependencies(given);
  const definitions = entries.map(({ definition }) => definition);
  const names = chooseNames(definitions);
  const nameFor = (definition: Definition): string => names.get(definition) ?? '';
  const bodies = definitions.map((definition) => printBody(definition, notation, nameFor));

  const allNames = new Set(names.values());
  const needsList = ({ body, inhibitors }: Definition): boolean =>
    inhibitors !== undefined ||
    [...nodesOf(body)].some(
      (node) => isPositional(node) || (node.kind === 'variable' && allNames.has(node.name)),
    );
  const declaring = new Set(definitions.filter(needsList));
  while (true) {
    const text = entries
      .map(({ definition, note }, at) => {
        const name = nameFor(definition);
        const header = declaring.has(definition)
          ? printHeader(name, definition.variables, definition.inhibitors)
          : printName(name);
        const comment = note ? `${at > 0 ? '\n' : ''}${printComment(note)}\n` : '';
        return `${comment}${printStatement(header, bodies[at])}\n`;
      })
      .join('');
    const mistaken = misread(text, definitions).filter((definition) => !declaring.has(definition));
    if (mistaken.length === 0) return text;
    for (const definition of mistaken) declaring.add(definition);
  }
}
