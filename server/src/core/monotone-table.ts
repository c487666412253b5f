import { lowestOne } from './bits';
import { pointAt, type Witness } from './point';
import { dualTable, POSITIONS_WITH_BIT, reverse, WORD_ARITY, type TruthTable } from './truth-table';

/** One word of the table that has, at each point with `bit` set, f's value just below it, and 0 elsewhere. */
function valuesBelow(words: Int32Array, index: number, bit: number): number {
  if (bit < WORD_ARITY) return (words[index] << (1 << bit)) & POSITIONS_WITH_BIT[bit];
  const stride = 1 << (bit - WORD_ARITY);
  return index & stride ? words[index ^ stride] : 0;
}

/** Undefined if the function is monotone. */
export function tableWitness({ arity, words }: TruthTable): Witness | undefined {
  for (let index = 0; index < words.length; index++) {
    for (let bit = 0; bit < arity; bit++) {
      const drops = valuesBelow(words, index, bit) & ~words[index];
      if (drops === 0) continue;
      const upper = index * 32 + lowestOne(drops);
      return { lower: pointAt(upper ^ (1 << bit), arity), upper: pointAt(upper, arity) };
    }
  }
  return undefined;
}

export function isMonotoneTable(table: TruthTable): boolean {
  return tableWitness(table) === undefined;
}

/** min T of a monotone function, as a table that is true at those points alone. */
export function minTrue({ arity, words }: TruthTable): TruthTable {
  const minimal = words.map((word, index) => {
    let uncovered = word;
    for (let bit = 0; bit < arity && uncovered !== 0; bit++) uncovered &= ~valuesBelow(words, index, bit);
    return uncovered;
  });
  return { arity, words: minimal };
}

/** max F of a monotone function, as a table that is true at those points alone. */
export function maxFalse(table: TruthTable): TruthTable {
  return reverse(minTrue(dualTable(table)));
}

/** The least monotone function that is true wherever this one is. */
export function monotoneAbove({ arity, words }: TruthTable): TruthTable {
  const closed = words.slice();
  for (let bit = 0; bit < arity; bit++) {
    for (let index = 0; index < closed.length; index++) closed[index] |= valuesBelow(closed, index, bit);
  }
  return { arity, words: closed };
}

/** The greatest monotone function that is false wherever this one is. */
export function monotoneBelow(table: TruthTable): TruthTable {
  return dualTable(monotoneAbove(dualTable(table)));
}
