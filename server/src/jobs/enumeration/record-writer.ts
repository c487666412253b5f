import { loadKernel } from '#platform/kernels';
import { Refusal } from '../../core/refusal';
import type { TruthTable } from '../../core/truth-table';
import { packTemplate, type RecordField } from './record-template';

/** What server/wasm/records.ts exports. */
interface Kernel {
  readonly tableAt: { readonly value: number };
  prepare(templateEnd: number, n: number): number;
  writeRecord(at: number, place: number): number;
}

const PAGE_BYTES = 1 << 16;

/** The kernel calls this when its memory cannot grow. */
function abort(): never {
  throw new Refusal('The listing ran out of memory for one of its lines.');
}

/** Gathers the lines of monotone functions of n variables as bytes, with no string or array for a line. */
export class RecordWriter {
  private readonly memory: WebAssembly.Memory;
  private readonly kernel: Kernel;
  private readonly start: number;
  private end: number;
  /** The kernel's table. It is an empty view before the first line, and whenever the memory has grown. */
  private words = new Int32Array(0);

  constructor(n: number, fields: readonly RecordField[]) {
    const template = packTemplate(fields);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(template.length / PAGE_BYTES) });
    new Uint8Array(memory.buffer).set(template);
    this.memory = memory;
    this.kernel = new WebAssembly.Instance(loadKernel('records'), { env: { memory, abort } })
      .exports as unknown as Kernel;
    this.start = this.end = this.kernel.prepare(template.length, n);
  }

  /** How many bytes there are to take. */
  get length(): number {
    return this.end - this.start;
  }

  write({ words }: TruthTable, place: number): void {
    if (this.words.length === 0)
      this.words = new Int32Array(this.memory.buffer, this.kernel.tableAt.value, words.length);
    // For a few words, a loop is faster than `set`.
    for (let index = 0; index < words.length; index++) this.words[index] = words[index];
    this.end = this.kernel.writeRecord(this.end, place);
  }

  /** The lines since the last call. The next `write` overwrites them. */
  take(): Uint8Array {
    const lines = new Uint8Array(this.memory.buffer, this.start, this.length);
    this.end = this.start;
    return lines;
  }
}
