// Writing bytes. A writer takes the address to write at, and gives where its text ends. It may write beyond that,
// where the next one overwrites.
import { ZERO } from '../digits';
import { PHRASE_BYTES } from './layout';

const PAGE_BYTES: u32 = 1 << 16;

/** Grows the memory, if need be, to have a page to spare after `end`: more than any phrase, point or term takes. */
export function makeRoom(end: u32): void {
  const pages: i32 = end / PAGE_BYTES + 2;
  if (pages > memory.size() && memory.grow(max(pages - memory.size(), memory.size() / 2)) < 0) abort();
}

export function phraseAt(phrases: u32, index: u32): u32 {
  return phrases + index * PHRASE_BYTES;
}

export function lengthOf(phrase: u32): u32 {
  return load<u8>(phrase, PHRASE_BYTES - 1);
}

/** Copying a fixed length is much faster than copying the exact one. */
export function writePhrase(at: u32, phrase: u32): u32 {
  const length = lengthOf(phrase);
  v128.store(at, v128.load(phrase));
  v128.store(at, v128.load(phrase, 16), 16);
  if (length > 32) {
    v128.store(at, v128.load(phrase, 32), 32);
    v128.store(at, v128.load(phrase, 48), 48);
  }
  return at + length;
}

export function writeNumber(at: u32, value: u64): u32 {
  let end = at + 1;
  for (let power: u64 = 10; power <= value; power *= 10) end++;
  for (let digit = end; digit-- > at; value /= 10) store<u8>(digit, ZERO + (value % 10));
  return end;
}
