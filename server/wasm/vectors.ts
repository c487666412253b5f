// AssemblyScript: writes truth vectors as lines of digits, for jobs/enumeration/vector-chunks.ts.
// The memory starts with ROWS_OF_BYTE of core/generation/gen.ts.
import { WORD_DIGITS, writeWord } from './digits';

export { writeWord };

const LINE_FEED: u8 = 0x0a;

/** The last word of the last line that `writeRun` wrote. */
export let lastWord: u32 = 0;

function rowsOf(marks: u32): u32 {
  return (
    load<u32>((marks & 255) << 2) |
    load<u32>(((marks >> 8) & 255) << 2, 1024) |
    (load<u32>(((marks >> 16) & 255) << 2, 2048) | load<u32>((marks >> 24) << 2, 3072))
  );
}

/**
 * Takes Gen's steps in the last word of a vector of 32 digits or more, as `Run` describes them. Each step writes
 * a copy of the line at `first`, with the new last word. Gives the number of steps.
 */
export function writeRun(first: u32, length: u32, word: u32, floor: u32, stop: u32, most: u32): u32 {
  const shared = length - 1 - WORD_DIGITS;
  let steps: u32 = 0;
  for (let line = first + length; ~word !== 0 && word !== stop && steps < most; line += length, steps++) {
    const onesAfter = clz(~word);
    word = rowsOf((word & (u32.MAX_VALUE >> onesAfter)) | (u32(0x80000000) >> onesAfter)) | floor;
    for (let at: u32 = 0; at < shared; at += WORD_DIGITS) {
      v128.store(line + at, v128.load(first + at));
      v128.store(line + at, v128.load(first + at, 16), 16);
    }
    writeWord(line + shared, word);
    store<u8>(line + shared, LINE_FEED, WORD_DIGITS);
  }
  lastWord = word;
  return steps;
}
