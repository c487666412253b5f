// Writes terms as lines of UTF-8 into one buffer, with no string for a term. Each literal is spelled once, with the
// separator after it, and padded to whole words of four bytes. A line is a copy of what it keeps of the line before,
// and then such words, each over the padding of the last.
//
// Invariant: the buffer has room for the longest possible line beyond the end of a chunk.
import { Batch } from '../core/engines/lists/batches';
import { variableOf, type Literal, type Term } from '../core/term';
import { quoteName } from '../notation/names';
import { literalNames } from '../notation/terms';

/** Names between spaces, or a JSON list of them. */
export type LineStyle = 'words' | 'json';

const CHUNK_BYTES = 2 ** 18;
const WORD_BYTES = 4;
const LINE_FEED = 0x0a;
const OPENING_BRACKET = 0x5b;
const CLOSING_BRACKET = 0x5d;
/** UTF-8 takes no more for a unit of UTF-16. */
const MOST_BYTES_PER_UNIT = 3;

/** By `slotOf`: the first of a literal's `words`, and its length in bytes. */
interface Spellings {
  readonly words: Int32Array;
  readonly firstWords: Int32Array;
  readonly lengths: Int32Array;
}

const slotOf = (literal: Literal): number => 2 * variableOf(literal) + (literal >>> 31);

function spellingsOf(variables: readonly string[], style: LineStyle): Spellings {
  const literals = variables.flatMap((_, variable) => [variable, ~variable]);
  const quoted = (name: string): string => (/\s|^["!]/.test(name) ? quoteName(name) : name);
  const texts =
    style === 'json'
      ? literalNames(literals, variables).map((name) => `${JSON.stringify(name)},`)
      : literalNames(literals, variables.map(quoted)).map((name) => `${name} `);
  const bytes = new Uint8Array(
    texts.reduce((sum, { length }) => sum + MOST_BYTES_PER_UNIT * length + WORD_BYTES, 0),
  );
  const firstWords = new Int32Array(texts.length + 1);
  const lengths = new Int32Array(texts.length);
  const encoder = new TextEncoder();
  texts.forEach((text, slot) => {
    lengths[slot] = encoder.encodeInto(text, bytes.subarray(WORD_BYTES * firstWords[slot])).written;
    firstWords[slot + 1] = firstWords[slot] + Math.ceil(lengths[slot] / WORD_BYTES);
  });
  const view = new DataView(bytes.buffer);
  const words = new Int32Array(firstWords[texts.length]).map((_, word) =>
    view.getInt32(WORD_BYTES * word, true),
  );
  return { words, firstWords, lengths };
}

export class TermLines {
  private readonly spellings: Spellings;
  private readonly isList: boolean;
  private readonly buffer: DataView;
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  /** By the number of literals before it, where each literal of the last line starts in that line. */
  private readonly offsets: Int32Array;
  private lastLine = 0;

  constructor(variables: readonly string[], style: LineStyle) {
    this.spellings = spellingsOf(variables, style);
    this.isList = style === 'json';
    this.buffer = new DataView(
      new ArrayBuffer(CHUNK_BYTES + this.spellings.words.byteLength + 2 * WORD_BYTES),
    );
    this.offsets = new Int32Array(variables.length + 1).fill(Number(this.isList));
  }

  /** Chunks of whole lines. Each overwrites the last. As among primes, no term may start with all of another. */
  *chunksOf(batch: Batch): Generator<Uint8Array> {
    for (let index = 0; index < batch.count;) {
      let end = 0;
      while (index < batch.count && end < CHUNK_BYTES) end = this.writeLine(batch, index++, end);
      yield new Uint8Array(this.buffer.buffer, 0, end);
    }
  }

  /** One line, with its end. */
  textOf(term: Term): string {
    const batch = new Batch();
    batch.add(term, 0, term.length);
    const [line] = this.chunksOf(batch);
    return this.decoder.decode(line);
  }

  /** Returns where the line ends. */
  private writeLine({ tails, kept }: Batch, index: number, start: number): number {
    const { buffer, isList, offsets, lastLine } = this;
    const { words, firstWords, lengths } = this.spellings;
    const { literals, starts } = tails;
    let size = kept[index];
    let end = start + offsets[size];
    for (let from = lastLine, to = start; to < end; from += WORD_BYTES, to += WORD_BYTES)
      buffer.setInt32(to, buffer.getInt32(from, true), true);
    if (isList) buffer.setUint8(start, OPENING_BRACKET);
    for (let at = starts[index], last = starts[index + 1]; at < last; at++) {
      const slot = slotOf(literals[at]);
      const next = end + lengths[slot];
      for (let word = firstWords[slot]; end < next; end += WORD_BYTES)
        buffer.setInt32(end, words[word++], true);
      end = next;
      offsets[++size] = end - start;
    }
    // The last separator gives way.
    if (size > 0) end--;
    if (isList) buffer.setUint8(end++, CLOSING_BRACKET);
    buffer.setUint8(end++, LINE_FEED);
    this.lastLine = start;
    return end;
  }
}
