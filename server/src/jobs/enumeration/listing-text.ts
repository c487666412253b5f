import { endRank, Listing, type Range } from '../../core/generation/listing';
import { MAX_RANK_VARIABLES, rankOf } from '../../core/generation/rank';
import type { Notation } from '../../notation/terms';
import type { ListingFormat, ListingProgress, ListingSelection } from '../../protocol';
import { rangeOf } from './selection';
import { vectorChunks } from './vector-chunks';

export interface ListingOrder {
  readonly selection: ListingSelection;
  readonly format: ListingFormat;
  readonly notation: Notation;
}

export interface ListingText {
  /** Use each chunk before taking the next. */
  readonly chunks: Generator<Uint8Array, void>;
  readonly progress: () => ListingProgress;
}

export async function listingText({ selection, format, notation }: ListingOrder): Promise<ListingText> {
  const range = rangeOf(selection);
  const listing = new Listing(range);
  const progress = progressMeter(range, listing);
  if (format === 'vector') return { chunks: vectorChunks(listing), progress };
  const { recordChunks } = await import('./record-chunks');
  // Shards are there to be joined, so the first one alone has a header.
  const hasHeader = (selection.shard?.index ?? 1) === 1;
  return { chunks: recordChunks(listing, format, notation, hasHeader), progress };
}

/** A listing ends at its limit or at the end of its range, so it has come as far as it has towards either. */
export function progressMeter(range: Range, listing: Listing): () => ListingProgress {
  let ranks: { start: number; end: number } | undefined;
  return () => {
    const fractions = range.limit ? [listing.count / range.limit] : [];
    if (range.first.arity <= MAX_RANK_VARIABLES) {
      const { start, end } = (ranks ??= { start: rankOf(range.first), end: endRank(range) });
      fractions.push((rankOf(listing.table) - start) / (end - start));
    }
    return {
      functions: listing.count,
      fraction: fractions.length > 0 ? Math.min(1, Math.max(...fractions)) : null,
    };
  };
}
