// AssemblyScript: the inner loop of Jäkel's formula. The caller lays out the memory (core/counting/trace-kernel.ts).
//
// A matrix is symmetric, and its side is a multiple of 4. Its rows are stored two at a time, interleaved, so
// that one 32-bit lane holds two 16-bit entries of a column and a dot instruction does eight multiply-adds.

/** Multiplies two matrices of bytes entry by entry, into a matrix of 16-bit entries. */
export function multiplyEntries(left: u32, right: u32, product: u32, side: u32): void {
  for (let at: u32 = 0; at < side * side; at += 8) {
    v128.store(product + 2 * at, i16x8.mul(v128.load8x8_u(left + at), v128.load8x8_u(right + at)));
  }
}

/** c = a·b, with 32-bit entries in plain rows. Each block of 4 × 8 entries is summed in registers. */
export function multiply(a: u32, b: u32, c: u32, side: u32): void {
  const stride = 4 * side;
  const length = 2 * side * side;
  for (let i: u32 = 0; i < side; i += 4) {
    for (let j: u32 = 0; j < side; j += 8) {
      // Where the side is no multiple of 8, the last block overlaps the one before.
      const column = min(j, side - 8);
      let left0 = i32x4.splat(0),
        left1 = left0,
        left2 = left0,
        left3 = left0;
      let right0 = left0,
        right1 = left0,
        right2 = left0,
        right3 = left0;
      let inB = b + 4 * column;
      for (let inA = a + 4 * i; inA < a + length; inA += stride, inB += stride) {
        const left = v128.load(inB);
        const right = v128.load(inB, 16);
        let entries = v128.load32_splat(inA);
        left0 = i32x4.add(left0, i32x4.dot_i16x8_s(entries, left));
        right0 = i32x4.add(right0, i32x4.dot_i16x8_s(entries, right));
        entries = v128.load32_splat(inA, 4);
        left1 = i32x4.add(left1, i32x4.dot_i16x8_s(entries, left));
        right1 = i32x4.add(right1, i32x4.dot_i16x8_s(entries, right));
        entries = v128.load32_splat(inA, 8);
        left2 = i32x4.add(left2, i32x4.dot_i16x8_s(entries, left));
        right2 = i32x4.add(right2, i32x4.dot_i16x8_s(entries, right));
        entries = v128.load32_splat(inA, 12);
        left3 = i32x4.add(left3, i32x4.dot_i16x8_s(entries, left));
        right3 = i32x4.add(right3, i32x4.dot_i16x8_s(entries, right));
      }
      const block = c + i * stride + 4 * column;
      storeRow(block, left0, right0);
      storeRow(block + stride, left1, right1);
      storeRow(block + 2 * stride, left2, right2);
      storeRow(block + 3 * stride, left3, right3);
    }
  }
}

function storeRow(at: u32, left: v128, right: v128): void {
  v128.store(at, left);
  v128.store(at, right, 16);
}

/** trace(c²) = Σ c[i, j]·c[j, i]. */
export function traceOfSquare(c: u32, side: u32): u64 {
  const stride = 4 * side;
  let diagonal: u64 = 0;
  let triangle: u64 = 0;
  for (let i: u32 = 0; i < side; i++) {
    let inRow = c + i * stride;
    const corner = inRow + 4 * i;
    for (let inColumn = c + 4 * i; inRow < corner; inRow += 4, inColumn += stride) {
      triangle += u64(load<u32>(inRow)) * u64(load<u32>(inColumn));
    }
    diagonal += u64(load<u32>(corner)) * u64(load<u32>(corner));
  }
  return diagonal + 2 * triangle;
}
