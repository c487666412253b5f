import { Listing } from '../core/generation/listing';
import { vectorOf } from '../core/truth-table';
import { rangeOf } from '../jobs/enumeration/selection';
import { FUNCTION_KINDS } from '../protocol';
import type { GenerateOptions } from './api';
import { requireOneOf } from './arguments';

function* vectorsOf(listing: Listing): Generator<string, void> {
  while (listing.next()) yield vectorOf(listing.table);
}

/** The truth vectors of the monotone functions of `n` variables, lazily and in lexicographic order. */
export function generate(n: number, options: GenerateOptions = {}): Generator<string, void> {
  const { from, to, only } = options;
  requireOneOf('only', only, FUNCTION_KINDS);
  return vectorsOf(new Listing(rangeOf({ n, from, to, only })));
}
