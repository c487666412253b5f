// The minimal transversals of a hypergraph, depth first: MMCS (Murakami and Uno, 2014), with each edge a bit set
// of vertices. It takes an edge that is not yet hit, and branches on which of its vertices hits it.
//
// Invariant: each chosen vertex has a critical edge, one that it alone hits, so a set that hits all is minimal.
// The edges lie in one array, in runs: for each chosen vertex its critical edges, and last those not yet hit.
// An edge leaves a run by a swap to behind its end, so going back only restores the ends.
import { countOnes, lowestOne } from '../../bits';
import type { Budget } from '../../budget';
import type { PackedTerms } from '../../packed-terms';
import type { Term } from '../../term';
import { SortedStack, type TermSink } from './sorted-stack';

/** The edges as bit sets of `words` words, end to end. */
function bitSetsOf({ literals, starts, count, size }: PackedTerms, words: number): Int32Array {
  const sets = new Int32Array(count * words);
  for (let at = 0, edge = 0; at < size; at++) {
    if (at === starts[edge + 1]) edge++;
    sets[edge * words + (literals[at] >> 5)] |= 1 << literals[at];
  }
  return sets;
}

export class MmcsSearch {
  /** After `next`, the first `size` of these vertices are the transversal. */
  readonly vertices: Int32Array;
  size = 0;

  private readonly words: number;
  private readonly sets: Int32Array;
  /** Each edge as the offset of its bit set. */
  private readonly edges: Int32Array;
  /** By depth: where the edges not hit start, which is where the next vertex's critical edges do. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  /** By depth, as bit sets: the vertices that may still be chosen, those to branch on, and those that finish. */
  private readonly candidates: Int32Array;
  private readonly branches: Int32Array;
  private readonly finishers: Int32Array;
  /** Pairs of a depth and the end that its run had, and by depth how many numbers the trail held. */
  private readonly trail: Int32Array;
  private readonly trailSizes: Int32Array;
  private depth = 0;
  /** The transversal that was last added, and how many of the first `vertices` have stayed since. */
  private readonly sorted: SortedStack;
  private unchanged = 0;

  /** There is at least one edge, and none is empty. */
  constructor(
    edges: PackedTerms,
    arity: number,
    private readonly maxSize: number,
    budget: Budget,
  ) {
    const words = (this.words = (arity + 31) >> 5);
    const depths = Math.min(arity, edges.count) + 1;
    budget.requireMemory(4 * (words + 3) * (edges.count + 3 * depths));
    this.sets = bitSetsOf(edges, words);
    this.edges = new Int32Array(edges.count).map((_, index) => index * words);
    this.vertices = new Int32Array(depths);
    this.sorted = new SortedStack(depths);
    this.starts = new Int32Array(depths);
    this.ends = new Int32Array(depths);
    // An entry is for a chosen vertex, or for at least one edge that ceased to be critical.
    this.trail = new Int32Array(2 * (depths + edges.count));
    this.trailSizes = new Int32Array(depths);
    this.candidates = new Int32Array(depths * words).fill(-1, 0, words);
    this.branches = new Int32Array(depths * words);
    this.finishers = new Int32Array(depths * words);
    if (maxSize > 0) this.chooseBranches();
  }

  /** Finds another transversal, or returns false. It may be called again after the budget has thrown. */
  next(budget: Budget): boolean {
    const { words, branches, finishers } = this;
    while (this.depth >= 0) {
      const base = this.depth * words;
      let word = 0;
      while (word < words && branches[base + word] === 0) word++;
      if (word === words) {
        this.retreat();
        continue;
      }
      const bit = branches[base + word] & -branches[base + word];
      const finishes = finishers[base + word] & bit;
      budget.spend(
        finishes ? 1 : 4 + ((words * (this.edges.length - this.starts[this.depth])) >> 2) + this.depth,
      );
      branches[base + word] ^= bit;
      this.vertices[this.depth] = word * 32 + lowestOne(bit);
      if (this.depth < this.unchanged) this.unchanged = this.depth;
      if (finishes) {
        this.size = this.depth + 1;
        return true;
      }
      this.advance(word, bit);
      this.candidates[base + word] |= bit;
    }
    return false;
  }

  /** Passes over the other vertices that finish the same set as the last one did, and returns their number. */
  skipSiblings(): number {
    const { words, branches, finishers, depth } = this;
    let count = 0;
    for (let at = depth * words; at < (depth + 1) * words; at++) {
      count += countOnes(branches[at] & finishers[at]);
      branches[at] &= ~finishers[at];
    }
    return count;
  }

  /** The transversal that `next` found, with its vertices ascending. */
  term(): Term {
    return [...this.vertices.slice(0, this.size).sort()];
  }

  /** Adds that term, with no array for it. */
  addTo(sink: TermSink): void {
    const { sorted } = this;
    sorted.cutTo(this.unchanged);
    while (sorted.size < this.size) sorted.push(this.vertices[sorted.size]);
    this.unchanged = this.size;
    sorted.addTo(sink);
  }

  /** The chosen vertices keep the critical edges that the new one misses. Of the edges not hit, it keeps its own. */
  private advance(word: number, bit: number): void {
    const { words, candidates, starts, ends, trail, trailSizes, depth } = this;
    let trailSize = trailSizes[depth];
    this.depth++;
    for (let at = depth * words; at < (depth + 1) * words; at++) candidates[at + words] = candidates[at];
    ends[depth] = this.edges.length;
    for (let chosen = 0; chosen <= depth; chosen++) {
      const end = this.partition(starts[chosen], ends[chosen], word, bit, chosen < depth ? 0 : bit);
      if (end === ends[chosen]) continue;
      trail[trailSize++] = chosen;
      trail[trailSize++] = ends[chosen];
      ends[chosen] = end;
      this.protect(chosen);
    }
    trailSizes[depth + 1] = trailSize;
    starts[depth + 1] = ends[depth];
    this.chooseBranches();
  }

  private retreat(): void {
    if (--this.depth < 0) return;
    const { trail, trailSizes, ends, depth } = this;
    for (let at = trailSizes[depth]; at < trailSizes[depth + 1]; at += 2) ends[trail[at]] = trail[at + 1];
  }

  /** Moves to the front of a run the edges whose `bit` is `wanted`, and returns where they end. */
  private partition(start: number, end: number, word: number, bit: number, wanted: number): number {
    const { edges, sets } = this;
    let front = start;
    for (let at = start; at < end; at++) {
      const edge = edges[at];
      if ((sets[edge + word] & bit) !== wanted) continue;
      edges[at] = edges[front];
      edges[front++] = edge;
    }
    return front;
  }

  /** Those of `vertices`, one word of a bit set, that are in every edge of a run. */
  private common(start: number, end: number, word: number, vertices: number): number {
    const { edges, sets } = this;
    for (let at = start; at < end && vertices !== 0; at++) vertices &= sets[edges[at] + word];
    return vertices;
  }

  /** Rules out the vertices that would leave a chosen one without a critical edge. */
  private protect(chosen: number): void {
    const { words, candidates } = this;
    for (let word = 0, at = this.depth * words; word < words; word++, at++) {
      candidates[at] ^= this.common(this.starts[chosen], this.ends[chosen], word, candidates[at]);
    }
  }

  /** The edge with the fewest candidates, of those not hit. */
  private narrowestEdge(): number {
    const { words, edges, sets, candidates, depth } = this;
    const base = depth * words;
    let narrowest = 0;
    let fewest = 32 * words + 1;
    for (let at = this.starts[depth]; at < edges.length && fewest > 1; at++) {
      const edge = edges[at];
      let count = 0;
      for (let word = 0; word < words; word++)
        count += countOnes(sets[edge + word] & candidates[base + word]);
      if (count >= fewest) continue;
      fewest = count;
      narrowest = edge;
    }
    return narrowest;
  }

  /** Some candidate must hit each edge that is left, so branch on the edge with the fewest. */
  private chooseBranches(): void {
    const { words, edges, sets, candidates, depth } = this;
    const base = depth * words;
    const narrowest = this.narrowestEdge();
    for (let word = 0; word < words; word++) {
      const hitting = sets[narrowest + word] & candidates[base + word];
      const finishing = this.common(this.starts[depth], edges.length, word, hitting);
      this.finishers[base + word] = finishing;
      this.branches[base + word] = depth + 1 < this.maxSize ? hitting : finishing;
      candidates[base + word] ^= hitting;
    }
  }
}
