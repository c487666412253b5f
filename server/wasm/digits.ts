// AssemblyScript: a word of a truth table as text.

export const WORD_DIGITS: u32 = 32;
export const ZERO: u8 = 0x30;

/** Sixteen digits: each byte looks at its own bit of the byte that `spread` brings to it. */
function digitsOf(word: u32, spread: v128): v128 {
  const bits = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
  const isOne = i8x16.eq(v128.and(i8x16.swizzle(i32x4.splat(word), spread), bits), bits);
  return i8x16.sub(i8x16.splat(ZERO), isOne);
}

export function writeWord(at: u32, word: u32): void {
  v128.store(at, digitsOf(word, i8x16(0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1)));
  v128.store(at, digitsOf(word, i8x16(2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3)), 16);
}
