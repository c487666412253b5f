import { WORD_ARITY, type TruthTable } from '../truth-table';
import { FILTERS, type Filter, type Kind } from './filters';
import { advance, compareTables, copyTable, fromEarlierRows } from './gen';
import { functionCount, MAX_RANK_VARIABLES, rankOf, unrank } from './rank';

/** A stretch of M_n, with both ends included, and which of its functions are wanted. */
export interface Range {
  readonly first: TruthTable;
  readonly last?: TruthTable;
  readonly only?: Kind;
  readonly limit?: number;
}

/** Nearly all of Gen's steps change the last word alone, so a printer may take them itself, in a register. */
export interface WordRun {
  readonly word: number;
  /** The ones that the rows of earlier words keep in it. */
  readonly floor: number;
  /** The run ends when the word is all ones or is `stop`, or after `most` steps. */
  readonly stop: number;
  readonly most: number;
}

/** A cursor over a range: each `next` puts a function in `table`. It holds that one table, however long it runs. */
export class Listing {
  readonly table: TruthTable;
  /** How many functions it has given. */
  count = 0;
  private readonly last: TruthTable | undefined;
  private readonly filter: Filter | undefined;
  private limit: number;
  /** The rank less the count. It holds until a filter skips. */
  private rankOffset: number | undefined;

  constructor({ first, last, only, limit = Infinity }: Range) {
    this.table = copyTable(first);
    this.last = last;
    this.filter = only && FILTERS[only];
    this.limit = limit;
  }

  /** The rank of `table`, where M_n has ranks. */
  get rank(): number | undefined {
    if (this.table.arity > MAX_RANK_VARIABLES) return undefined;
    this.rankOffset ??= rankOf(this.table) - this.count;
    return this.rankOffset + this.count;
  }

  next(): boolean {
    if (this.count < this.limit && (this.count === 0 || advance(this.table)) && this.settle()) {
      this.count++;
      return true;
    }
    this.limit = this.count;
    return false;
  }

  /** The run that may be taken from `table`, if any. Tell `ran` how far it went. */
  run(): WordRun | undefined {
    const { arity, words } = this.table;
    if (this.filter || arity < WORD_ARITY) return undefined;
    const end = words.length - 1;
    const stop = this.last?.words[end] ?? -1;
    return { word: words[end], floor: fromEarlierRows(words, end), stop, most: this.limit - this.count };
  }

  ran(steps: number, lastWord: number): void {
    this.count += steps;
    this.table.words[this.table.words.length - 1] = lastWord;
  }

  /** Moves on to a function that is wanted, unless this one is. */
  private settle(): boolean {
    const { table, last, filter } = this;
    while (last === undefined || compareTables(table, last) <= 0) {
      if (filter === undefined) return true;
      const verdict = filter(table);
      if (verdict !== 'moved') return verdict === 'kept';
      this.rankOffset = undefined;
    }
    return false;
  }
}

/** How many functions a range has, if ranks tell that without listing it. */
export function sizeByRanks(range: Range): number | undefined {
  const { first, only, limit = Infinity } = range;
  if (first.arity > MAX_RANK_VARIABLES || (only && only !== 'essential')) return undefined;
  const size = endRank(range) - rankOf(first);
  if (!only) return Math.min(limit, size);
  return size === functionCount(first.arity) ? Math.min(limit, essentialCount(first.arity)) : undefined;
}

/** By inclusion and exclusion over the variables that a function may ignore: the n-th difference of D at 0. */
function essentialCount(n: number): number {
  let counts = Array.from({ length: n + 1 }, (_, arity) => functionCount(arity));
  while (counts.length > 1) counts = counts.slice(1).map((count, at) => count - counts[at]);
  return counts[0];
}

/** The part `index` (from 1) of `count` parts of a range, whose numbers of ranks differ by one at most. */
export function shardOf(range: Range, index: number, count: number): Range {
  const { first } = range;
  const start = rankOf(first);
  const size = BigInt(endRank(range) - start);
  const [from, end] = [index - 1, index].map((part) => start + Number((BigInt(part) * size) / BigInt(count)));
  if (from === end) return { ...range, limit: 0 };
  return { ...range, first: unrank(first.arity, from), last: unrank(first.arity, end - 1) };
}

/** The rank just past a range. */
export function endRank({ first, last }: Range): number {
  return last ? rankOf(last) + 1 : functionCount(first.arity);
}
