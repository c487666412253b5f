/** What server/wasm/trace.ts exports. Matrices go by their addresses. */
interface Exports {
  multiplyEntries(left: number, right: number, product: number, side: number): void;
  multiply(a: number, b: number, c: number, side: number): void;
  traceOfSquare(c: number, side: number): bigint;
}

const PAGE_BYTES = 1 << 16;
const MIN_SIDE = 8;
/** A and B take 2 bytes a cell, and their product 4. */
const WORK_BYTES_PER_CELL = 8;

/**
 * Holds symmetric matrices of bytes, the factors, and computes trace((A·B)²) where A and B are each the entrywise
 * product of two factors. It is exact while A and B stay below 2^15, A·B below 2^32 and the trace below 2^63.
 */
export class TraceKernel {
  private readonly memory = new WebAssembly.Memory({ initial: 1 });
  private readonly exports: Exports;
  private side = 0;

  constructor(module: WebAssembly.Module) {
    this.exports = new WebAssembly.Instance(module, { env: { memory: this.memory } })
      .exports as unknown as Exports;
  }

  /** Makes room for `count` factors of `size` rows, padded with zeros, and gives each to be filled. */
  reset(size: number, count: number): { factors: Uint8Array[]; rowStart: (row: number) => number } {
    const side = (this.side = Math.max(MIN_SIDE, (size + 3) & ~3));
    const missing = this.addressOf(count) - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
    return {
      factors: Array.from({ length: count }, (_, factor) =>
        new Uint8Array(this.memory.buffer, this.addressOf(factor), side * side).fill(0),
      ),
      // Rows are interleaved in pairs, so the cells of a row are two bytes apart.
      rowStart: (row) => (row & ~1) * side + (row & 1),
    };
  }

  /** A is the entrywise product of the factors a1 and a2, and B that of b1 and b2. */
  trace(a1: number, a2: number, b1: number, b2: number): bigint {
    const { exports, side } = this;
    const [a, b, product] = [0, 2 * side * side, 4 * side * side];
    exports.multiplyEntries(this.addressOf(a1), this.addressOf(a2), a, side);
    exports.multiplyEntries(this.addressOf(b1), this.addressOf(b2), b, side);
    exports.multiply(a, b, product, side);
    return exports.traceOfSquare(product, side);
  }

  private addressOf(factor: number): number {
    return (WORK_BYTES_PER_CELL + factor) * this.side * this.side;
  }
}
