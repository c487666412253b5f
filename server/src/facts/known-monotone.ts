import { isByName, operandsOf, type Definition, type Formula } from '../core/formula';
import { isMonotoneTable } from '../core/monotone-table';
import { unwind, type Recursion } from '../core/recursion';

/** How a function may move when a variable rises, as a set of bits. */
const [RISES, FALLS, EITHER] = [1, 2, 3];

const known = new WeakMap<Definition, number>();

const through = (outer: number, inner: number): number =>
  (outer & RISES ? inner : 0) | (outer & FALLS ? ((inner & RISES) << 1) | ((inner & FALLS) >> 1) : 0);

function directionOfGate(node: Formula): number {
  if (node.kind === 'table') return isMonotoneTable(node.table) ? RISES : EITHER;
  return node.kind === 'not' ? FALLS : node.kind === 'xor' || node.kind === 'partial' ? EITHER : RISES;
}

/** Follows the negations on each path down to a variable: an even number of them keeps the direction. */
function* directionOf(definition: Definition): Recursion<number> {
  let found = 0;
  const [nodes, directions] = [[definition.body], [RISES]];
  for (let node = nodes.pop(); node && found !== EITHER; node = nodes.pop()) {
    const own =
      node.kind === 'use' || node.kind === 'call'
        ? (known.get(node.definition) ?? (yield directionOf(node.definition)))
        : directionOfGate(node);
    const direction = through(directions.pop() ?? EITHER, own);
    if (node.kind === 'variable' || isByName(node)) found |= direction;
    for (const operand of operandsOf(node)) {
      nodes.push(operand);
      directions.push(direction);
    }
  }
  known.set(definition, found);
  return found;
}

/** Whether a definition was found monotone, or is so by the way that it is made. It asks no engine. */
export function isKnownMonotone(definition: Definition): boolean {
  return ((known.get(definition) ?? unwind(directionOf(definition))) & FALLS) === 0;
}

/** Spares the definitions that build on this one a check of their own. */
export function noteMonotone(definition: Definition): void {
  known.set(definition, RISES);
}
