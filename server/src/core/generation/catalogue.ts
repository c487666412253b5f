import { constantTable, type TruthTable } from '../truth-table';
import type { Kind } from './filters';
import { compareTables, copyTable } from './gen';
import { Listing, type Range } from './listing';
import { functionCount, MAX_RANK_VARIABLES, rankOf, unrank } from './rank';

/** A filtered M_6 is walked in under a second, so it can be counted and scrolled through. */
const MAX_WALKED_VARIABLES = 6;

/** The functions of a listing by their index in it, for a reader who jumps and goes back. */
export interface Catalogue {
  /** Undefined until the end is known. */
  readonly size: number | undefined;
  /** The listing from an index on. */
  from(index: number): Range;
  /** The index of a function, or of the next one if it is filtered out. Missing where that is too far to walk. */
  indexOf?(table: TruthTable): number;
}

/** All of M_n, or its functions of one kind. Where `indexOf` is missing, they may start at `first`. */
export function openCatalogue(n: number, only?: Kind, first = constantTable(n, 0)): Catalogue {
  if (!only && n <= MAX_RANK_VARIABLES) {
    const size = functionCount(n);
    const from = (index: number): Range => (index < size ? { first: unrank(n, index) } : { first, limit: 0 });
    return { size, from, indexOf: rankOf };
  }
  return n <= MAX_WALKED_VARIABLES
    ? new WalkedCatalogue({ first, only })
    : new Bookmarks({ first, only }, 32);
}

/** Walks as far as it is asked, and keeps a table now and then to start again from. */
class Bookmarks implements Catalogue {
  size: number | undefined;
  protected readonly marks: TruthTable[] = [];
  private readonly frontier: Listing;

  constructor(
    protected readonly range: Range,
    protected readonly spacing: number,
  ) {
    this.frontier = new Listing(range);
  }

  from(index: number): Range {
    this.walkTo(index);
    if (index >= this.frontier.count) return { ...this.range, limit: 0 };
    const listing = new Listing({ ...this.range, first: this.marks[Math.floor(index / this.spacing)] });
    while (listing.count <= index % this.spacing) listing.next();
    return { ...this.range, first: listing.table };
  }

  protected walkTo(index: number): void {
    const { frontier, marks, spacing } = this;
    while (this.size === undefined && frontier.count <= index) {
      if (!frontier.next()) this.size = frontier.count;
      else if (frontier.count > marks.length * spacing) marks.push(copyTable(frontier.table));
    }
  }
}

class WalkedCatalogue extends Bookmarks {
  constructor(range: Range) {
    super(range, 256);
    this.walkTo(Infinity);
  }

  indexOf(table: TruthTable): number {
    const mark = this.marks.findLastIndex((marked) => compareTables(marked, table) <= 0);
    if (mark < 0) return 0;
    const listing = new Listing({ ...this.range, first: this.marks[mark] });
    let index = mark * this.spacing;
    while (listing.next() && compareTables(listing.table, table) < 0) index++;
    return index;
  }
}
