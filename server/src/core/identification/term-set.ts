import { lowestOne } from '../bits';
import type { Term } from '../term';

/** Up to 32 terms, side by side: bit i of a word is about `terms[i]`. */
interface Block {
  readonly terms: Term[];
  /** For each variable, the terms that have it. */
  readonly having: number[];
  inUse: number;
}

/** Terms of which none absorbs another, stored by variable so that each test takes 32 of them at once. */
export class TermSet {
  private readonly blocks: Block[] = [];

  constructor(private readonly arity: number) {}

  /** Whether some term has none of these variables. */
  hasTermWithout(variables: readonly number[]): boolean {
    for (const { having, inUse } of this.blocks) {
      let left = inUse;
      for (let at = 0; left !== 0 && at < variables.length; at++) left &= ~having[variables[at]];
      if (left !== 0) return true;
    }
    return false;
  }

  /** Adds a term that none absorbs, and drops those that it absorbs. */
  add(term: Term): void {
    for (const block of this.blocks) {
      let absorbed = block.inUse;
      for (let at = 0; absorbed !== 0 && at < term.length; at++) absorbed &= block.having[term[at]];
      block.inUse &= ~absorbed;
    }
    const block = this.blocks.find(({ inUse }) => inUse !== -1) ?? this.newBlock();
    const slot = lowestOne(~block.inUse);
    for (const variable of block.terms.at(slot) ?? []) block.having[variable] &= ~(1 << slot);
    for (const variable of term) block.having[variable] |= 1 << slot;
    block.terms[slot] = term;
    block.inUse |= 1 << slot;
  }

  list(): Term[] {
    return this.blocks.flatMap(({ terms, inUse }) => terms.filter((_, slot) => (inUse >>> slot) & 1));
  }

  private newBlock(): Block {
    const block = { terms: [], having: new Array<number>(this.arity).fill(0), inUse: 0 };
    this.blocks.push(block);
    return block;
  }
}
