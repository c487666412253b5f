import { loadKernel } from '#platform/kernels';
import { ROWS_OF_BYTE } from '../../core/generation/gen';
import type { Listing } from '../../core/generation/listing';

/** What server/wasm/vectors.ts exports. */
interface Kernel {
  readonly lastWord: { readonly value: number };
  writeWord(at: number, word: number): void;
  writeRun(first: number, length: number, word: number, floor: number, stop: number, most: number): number;
}

const CHUNK_BYTES = 1 << 21;
const PAGE_BYTES = 1 << 16;
const WORD_DIGITS = 32;
const LINE_FEED = 0x0a;
const TEXT_START = ROWS_OF_BYTE.byteLength;

/** One truth vector a line. Chunks start small, so the first lines come at once; each overwrites the last. */
export function* vectorChunks(listing: Listing): Generator<Uint8Array, void> {
  const { arity, words } = listing.table;
  const line = (1 << arity) + 1;
  const pages = Math.ceil((TEXT_START + CHUNK_BYTES + line + WORD_DIGITS) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages });
  const kernel = new WebAssembly.Instance(loadKernel('vectors'), { env: { memory } })
    .exports as unknown as Kernel;
  const bytes = new Uint8Array(memory.buffer);
  new Int32Array(memory.buffer).set(ROWS_OF_BYTE);

  /** Writes the function at hand, and as much of its run as fits before `end`. Gives where the lines end. */
  function writeLines(start: number, end: number): number {
    for (let index = 0; index < words.length; index++)
      kernel.writeWord(start + index * WORD_DIGITS, words[index]);
    bytes[start + line - 1] = LINE_FEED;
    const run = listing.run();
    if (!run) return start + line;
    const most = Math.min(run.most, Math.floor((end - start) / line));
    const steps = kernel.writeRun(start, line, run.word, run.floor, run.stop, most);
    listing.ran(steps, kernel.lastWord.value);
    return start + (1 + steps) * line;
  }

  for (let size = 1; ; size = Math.min(2 * size, CHUNK_BYTES)) {
    let at = TEXT_START;
    while (at < TEXT_START + size && listing.next()) at = writeLines(at, TEXT_START + size);
    if (at === TEXT_START) return;
    yield bytes.subarray(TEXT_START, at);
  }
}
