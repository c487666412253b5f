import type { Listing } from '../../core/generation/listing';

const CHUNK_BYTES = 1 << 19;
const WORD_DIGITS = 32;
const LINE_FEED = 0x0a;

/** The eight digits of each byte of a table, as one number to store. None of them is a NaN. */
const DIGITS = new Float64Array(256).map((_, byte) => {
  const digits = new Uint8Array(8).map((_, bit) => 0x30 + ((byte >> bit) & 1));
  return new DataView(digits.buffer).getFloat64(0, true);
});

/** Writes lines until the listing ends or `end` is reached, and gives the length written. */
function fill(buffer: DataView, end: number, listing: Listing): number {
  const { arity, words } = listing.table;
  let length = 0;
  while (length < end && listing.next()) {
    for (let index = 0, at = length; index < words.length; index++, at += WORD_DIGITS) {
      const word = words[index];
      buffer.setFloat64(at, DIGITS[word & 255], true);
      buffer.setFloat64(at + 8, DIGITS[(word >> 8) & 255], true);
      buffer.setFloat64(at + 16, DIGITS[(word >> 16) & 255], true);
      buffer.setFloat64(at + 24, DIGITS[word >>> 24], true);
    }
    length += 1 << arity;
    buffer.setUint8(length++, LINE_FEED);
  }
  return length;
}

/** One truth vector a line. Chunks start small, so the first lines come at once; each overwrites the last. */
export function* vectorChunks(listing: Listing): Generator<Uint8Array> {
  const buffer = new DataView(new ArrayBuffer(CHUNK_BYTES + WORD_DIGITS * listing.table.words.length));
  for (let end = 1; ; end = Math.min(2 * end, CHUNK_BYTES)) {
    const length = fill(buffer, end, listing);
    if (length === 0) return;
    yield new Uint8Array(buffer.buffer, 0, length);
  }
}
