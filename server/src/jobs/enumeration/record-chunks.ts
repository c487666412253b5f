import type { Listing } from '../../core/generation/listing';
import type { Notation } from '../../notation/terms';
import { CSV_HEADER, recordFields, type RecordFormat } from './record-formats';
import { RecordWriter } from './record-writer';

const CHUNK_BYTES = 1 << 19;

/** One function a line, with its forms. Chunks start small, so the first lines come at once; each overwrites the last. */
export function* recordChunks(
  listing: Listing,
  format: RecordFormat,
  notation: Notation,
  hasHeader: boolean,
): Generator<Uint8Array, void> {
  const { arity } = listing.table;
  const writer = new RecordWriter(arity, recordFields(format, arity, notation));
  if (format === 'csv' && hasHeader) yield new TextEncoder().encode(CSV_HEADER);
  for (let size = 1; ; size = Math.min(2 * size, CHUNK_BYTES)) {
    while (writer.length < size && listing.next())
      writer.write(listing.table, listing.rank ?? listing.count - 1);
    if (writer.length === 0) return;
    yield writer.take();
  }
}
