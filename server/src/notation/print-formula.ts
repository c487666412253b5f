import { and, constant, not, operandsOf, or, type Definition, type Formula } from '../core/formula';
import { pointSetsOf, tableOf } from '../core/partial';
import { pointAt } from '../core/point';
import { unwind, type Recursion } from '../core/recursion';
import { trueSerials } from '../core/truth-table';
import { printSets, printVector, wrapChain, wrapList } from './layout';
import { printName } from './names';
import { SIGNS, type Notation } from './terms';

const TIGHTNESS: Partial<Record<Formula['kind'], number>> = { or: 1, xor: 2, and: 3, not: 4 };
const nameOf = (formula: Formula): string | undefined =>
  formula.kind === 'variable' ? formula.name : undefined;

const isJunction = ({ kind }: Formula): boolean => kind === 'and' || kind === 'or' || kind === 'xor';

/** The same function in a form that the notation can write at any place. */
function writable(given: Formula): Formula {
  let formula = given;
  while (isJunction(formula) && operandsOf(formula).length === 1) [formula] = operandsOf(formula);
  if (formula.kind === 'table') {
    const { table, operands } = formula;
    const minterm = (serial: number): Formula =>
      and(Array.from(pointAt(serial, table.arity), (bit, at) => (bit ? operands[at] : not(operands[at]))));
    return writable(or(Array.from(trueSerials(table), minterm)));
  }
  return isJunction(formula) && operandsOf(formula).length === 0 ? constant(formula.kind === 'and') : formula;
}

/** Whether the printed body refers to its variables by position, so that they must be declared. */
export function isPositional(formula: Formula): boolean {
  return (
    formula.kind === 'table' || (formula.kind === 'vote' && formula.weights.some((weight) => weight !== 1n))
  );
}

function printWeights(
  { quota, weights, operands }: Formula & { kind: 'vote' },
  variables: readonly string[],
): string {
  const weightOf = new Map(operands.map((operand, at) => [nameOf(operand), weights[at]]));
  if (weightOf.has(undefined) || weightOf.size < operands.length)
    throw new Error('Only distinct variables can have weights.');
  // The comma keeps a vote of one weight from being a vector.
  const list = wrapList(variables.map((name) => String(weightOf.get(name) ?? 0n)));
  return `[${quota}; ${list}${variables.length === 1 ? ',' : ''}]`;
}

function asVector({ body, variables }: Omit<Definition, 'name'>): string | undefined {
  const sets = body.kind === 'partial' ? pointSetsOf(body) : undefined;
  const [table, open] = [tableOf(sets?.true ?? body, variables), sets && tableOf(sets.open, variables)];
  // A lone dash is no vector.
  return table && (!sets || (open && open.arity > 0)) ? printVector(table, open) : undefined;
}

/** A definition's body. `nameFor` gives the name that another definition is printed under. */
export function printBody(
  definition: Omit<Definition, 'name'>,
  notation: Notation,
  nameFor: (other: Definition) => string,
): string {
  // Its variables are read only where they are needed: for each gate of a deep tree that takes quadratic time.
  const { body } = definition;
  const vector = body.kind === 'table' || body.kind === 'partial' ? asVector(definition) : undefined;
  if (vector) return vector;

  function* print(given: Formula, outer: number): Recursion<string> {
    const formula = writable(given);
    if (formula.kind === 'vote' && isPositional(formula)) return printWeights(formula, definition.variables);
    const tightness = TIGHTNESS[formula.kind] ?? 0;
    const parts: string[] = [];
    for (const operand of operandsOf(formula)) parts.push(yield print(operand, tightness));
    const text = assemble(formula, parts);
    return tightness > 0 && tightness < outer ? `(${text})` : text;
  }

  function assemble(formula: Formula, parts: readonly string[]): string {
    switch (formula.kind) {
      case 'constant':
        return formula.value ? '1' : '0';
      case 'variable':
        return printName(formula.name);
      case 'not':
        return SIGNS[notation].not + parts[0];
      case 'dual':
        return `dual(${parts[0]})`;
      case 'vote':
        return `atleast(${wrapList([String(formula.quota > 0n ? formula.quota : 0n), ...parts])})`;
      case 'use':
        return printName(nameFor(formula.definition));
      case 'least':
      case 'greatest':
        return `${formula.kind}(${printName(nameFor(formula.definition))})`;
      case 'partial':
        return printSets(formula.sets, parts);
      case 'call':
        return `${printName(nameFor(formula.definition))}(${wrapList(parts)})`;
      case 'and':
        // A constant may not stand side by side, and long names read better with a sign between them.
        return wrapChain(parts, notation === 'unicode' ? ' ∧ ' : SIGNS.ascii.and);
      default:
        return wrapChain(parts, SIGNS[notation][formula.kind === 'xor' ? 'xor' : 'or']);
    }
  }

  return unwind(print(body, 0));
}
