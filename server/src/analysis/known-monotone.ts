import { nodesOf, type Definition } from '../core/formula';
import { isMonotoneTable } from '../core/monotone-table';
import { unwind, type Recursion } from '../core/recursion';

const known = new WeakMap<Definition, boolean>();

function* hasMonotoneParts(definition: Definition): Recursion<boolean> {
  let result = true;
  for (const node of nodesOf(definition.body)) {
    if ('definition' in node)
      result = known.get(node.definition) ?? (yield hasMonotoneParts(node.definition));
    else if (node.kind === 'table') result = isMonotoneTable(node.table);
    else result = node.kind !== 'not' && node.kind !== 'xor';
    if (!result) break;
  }
  known.set(definition, result);
  return result;
}

/** Whether a definition was found monotone, or is made of monotone parts alone. It asks no engine. */
export function isKnownMonotone(definition: Definition): boolean {
  return known.get(definition) ?? unwind(hasMonotoneParts(definition));
}

/** Spares the definitions that build on this one a check of their own. */
export function noteMonotone(definition: Definition): void {
  known.set(definition, true);
}
