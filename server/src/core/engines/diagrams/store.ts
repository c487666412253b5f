// The nodes of decision diagrams in a hash table, and a lossy cache of the operations on them: the unique table
// and the computed table of Brace, Rudell and Bryant (1990).
//
// Invariant: no two nodes have the same label and children, so equal numbers mean equal functions, and a node's
// number is greater than its children's, so a loop over the numbers goes bottom up. When the budget throws, all
// stays valid, and work that is repeated finds most of its results remembered.
import type { Budget } from '../../budget';
import { Descent, type Operation } from './descent';
import {
  arrayOf,
  BOTTOM,
  ONE,
  ZERO,
  type ArrayOf,
  type BddNode,
  type Item,
  type Level,
  type Step,
  type UNKNOWN,
  type VariableLabel,
  type ZddNode,
} from './nodes';

const FIRST_CAPACITY = 16;
const BYTES_PER_NODE = 20;
const BYTES_PER_MEMO = 16;
const MOST_MEMOS = 2 ** 22;
const STEPS_PER_REPORT = 256;

/** The shorter `hash` is, the more of the store V8 inlines in each operation. */
const { imul } = Math;

function hash(a: number, b: number, c: number): number {
  const mixed = imul(a, 0x9e3779b1) + imul(b, 0x85ebca6b) + imul(c, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
}

/** The methods that operations call index by `<<` and `|`, which unlike `*` and `+` need no check for overflow. */
export class Store<Node extends number, Label extends number> extends Descent<Node> {
  /** The nodes that are no terminals run from this one to `size` − 1. */
  readonly first = (ONE + 1) as Node;
  size = 2;
  /** Four numbers a node: label, low, high, and the next node of its bucket. */
  private nodes = new Int32Array(4 * FIRST_CAPACITY);
  private buckets = new Int32Array(FIRST_CAPACITY);
  /** Four numbers a memo: three that name an operation, the first never 0, and its result. */
  private memos = new Int32Array(4 * FIRST_CAPACITY);
  private memosUntilGrowth = FIRST_CAPACITY;
  private stepsUntilReport = STEPS_PER_REPORT;

  /** Whoever resumes work on the store sets its budget anew. */
  constructor(public budget: Budget) {
    super();
    this.nodes[4 * ZERO] = this.nodes[4 * ONE] = BOTTOM;
  }

  get bytes(): number {
    return this.nodes.byteLength + this.buckets.byteLength + this.memos.byteLength;
  }

  /** For a loop that goes on where an array by node ends. */
  numbered(index: number): Node {
    return index as Node;
  }

  label(node: Node): Label {
    return this.nodes[node << 2] as Label;
  }

  low(node: Node): Node {
    return this.nodes[(node << 2) | 1] as Node;
  }

  high(node: Node): Node {
    return this.nodes[(node << 2) | 2] as Node;
  }

  node(label: Label, low: Node, high: Node): Node {
    if (this.size === this.buckets.length) this.growNodes();
    const { nodes, buckets } = this;
    const bucket = hash(label, low, high) & (buckets.length - 1);
    for (let node = buckets[bucket]; node !== 0;) {
      const at = node << 2;
      if (nodes[at | 1] === low && nodes[at | 2] === high && nodes[at] === label) return node as Node;
      node = nodes[at | 3];
    }
    const node = this.size++;
    const at = node << 2;
    nodes[at] = label;
    nodes[at | 1] = low;
    nodes[at | 2] = high;
    nodes[at | 3] = buckets[bucket];
    return (buckets[bucket] = node) as Node;
  }

  /**
   * An operation calls this with itself and its arguments before it recurses. It gets its result, or else
   * `UNKNOWN`, and must then work the result out and `remember` it.
   */
  recall<A extends number, B extends number, C extends number>(
    operation: Operation<this, A, B, C, Node>,
    a: A,
    b: B,
    c: C,
  ): Node | typeof UNKNOWN {
    const { memos } = this;
    const at = (hash(a, b, c) << 2) & (memos.length - 1);
    return memos[at] === a && memos[at | 1] === b && memos[at | 2] === c
      ? (memos[at | 3] as Node)
      : this.enter(operation, a, b, c);
  }

  /** Returns `result`. Each call is one step of the budget. */
  remember(a: number, b: number, c: number, result: Node): Node {
    this.leave();
    this.writeMemo(a, b, c, result);
    if (--this.stepsUntilReport === 0) this.report();
    return result;
  }

  /** Drops the nodes that `roots` do not reach, and renumbers the rest, in `roots` too. */
  keepOnly(roots: ArrayOf<Node>): void {
    const { nodes, size } = this;
    const renumbered = this.buckets.fill(0);
    for (const root of roots) renumbered[root] = 1;
    for (let node = size - 1; node > ONE; node--) {
      if (renumbered[node]) renumbered[nodes[4 * node + 1]] = renumbered[nodes[4 * node + 2]] = 1;
    }
    renumbered[ZERO] = ZERO;
    renumbered[ONE] = ONE;
    let kept = 2;
    for (let node = 2; node < size; node++) {
      if (!renumbered[node]) continue;
      nodes[4 * kept] = nodes[4 * node];
      nodes[4 * kept + 1] = renumbered[nodes[4 * node + 1]];
      nodes[4 * kept + 2] = renumbered[nodes[4 * node + 2]];
      renumbered[node] = kept++;
    }
    for (let at = 0; at < roots.length; at++) roots[at] = renumbered[roots[at]] as Node;
    this.size = kept;
    this.buckets.fill(0);
    this.memos.fill(0);
    this.link();
  }

  /** Keeps one diagram alone, in as little memory as will hold it. Returns its root, which is the last node. */
  shrinkTo(root: Node): Node {
    const roots = arrayOf<Node>(1).fill(root);
    this.keepOnly(roots);
    this.resize(Math.max(FIRST_CAPACITY, 2 ** (32 - Math.clz32(this.size - 1))));
    this.memos = new Int32Array(4 * FIRST_CAPACITY);
    this.memosUntilGrowth = FIRST_CAPACITY;
    return roots[0];
  }

  copy(): Store<Node, Label> {
    const copy = new Store<Node, Label>(this.budget);
    copy.size = this.size;
    copy.nodes = this.nodes.slice();
    copy.buckets = this.buckets.slice();
    return copy;
  }

  private writeMemo(a: number, b: number, c: number, result: number): void {
    const { memos } = this;
    const at = (hash(a, b, c) << 2) & (memos.length - 1);
    memos[at] = a;
    memos[at | 1] = b;
    memos[at | 2] = c;
    memos[at | 3] = result;
  }

  private report(): void {
    this.stepsUntilReport = STEPS_PER_REPORT;
    if ((this.memosUntilGrowth -= STEPS_PER_REPORT) < 0) this.growMemos();
    this.budget.spend(STEPS_PER_REPORT);
  }

  private growMemos(): void {
    const old = this.memos;
    const count = old.length;
    this.memosUntilGrowth = 2 * count;
    const bytes = this.bytes + count * BYTES_PER_MEMO;
    if (count > MOST_MEMOS || bytes > this.budget.memoryBytes / 2) return;
    this.budget.requireMemory(bytes);
    this.memos = new Int32Array(4 * count);
    for (let at = 0; at < old.length; at += 4) {
      if (old[at] !== 0) this.writeMemo(old[at], old[at + 1], old[at + 2], old[at + 3]);
    }
  }

  private growNodes(): void {
    const capacity = 2 * this.size;
    this.budget.requireMemory(this.bytes + capacity * BYTES_PER_NODE);
    this.resize(capacity);
  }

  private resize(capacity: number): void {
    if (capacity === this.buckets.length) return;
    const old = this.nodes;
    this.nodes = new Int32Array(4 * capacity);
    this.nodes.set(old.subarray(0, 4 * this.size));
    this.buckets = new Int32Array(capacity);
    this.link();
  }

  private link(): void {
    const { nodes, buckets, size } = this;
    for (let node = 2; node < size; node++) {
      const bucket = hash(nodes[4 * node], nodes[4 * node + 1], nodes[4 * node + 2]) & (buckets.length - 1);
      nodes[4 * node + 3] = buckets[bucket];
      buckets[bucket] = node;
    }
  }
}

/** A finished diagram: all nodes of its store belong to it. */
export interface Diagram<Node extends number, Label extends number> {
  readonly store: Store<Node, Label>;
  readonly root: Node;
  /** The variable at each level. */
  readonly order: readonly number[];
}

export type BddStore = Store<BddNode, Level>;
export type ZddStore = Store<ZddNode, Item>;
export type StepStore = Store<Step, Step | VariableLabel>;
export type Bdd = Diagram<BddNode, Level>;
export type Zdd = Diagram<ZddNode, Item>;

export function finished<Node extends number, Label extends number>(
  store: Store<Node, Label>,
  root: Node,
  order: readonly number[],
): Diagram<Node, Label> {
  return { store, root: store.shrinkTo(root), order };
}
