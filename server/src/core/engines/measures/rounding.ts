// Makes a BDD small at the least cost in probability: the nodes that matter least give way to a constant, as in the
// subsetting of Ravi and Somenzi (1995), but weighed by the chances of the variables.
//
// Invariant: `values` has the probability of each node before `valued`.
import type { Chances } from '../../chance';
import { arrayOf, ONE, ZERO, type ArrayOf, type BddNode } from '../diagrams/nodes';
import type { BddStore } from '../diagrams/store';

export interface Rounded {
  readonly node: BddNode;
  readonly probability: number;
  /** At least the probability of the points that it lost. */
  readonly lost: number;
}

export class Rounder {
  private values = new Float64Array(0);
  private valued = 0;
  /** Both are by node, and hold only for the nodes of the diagram that is being rounded. */
  private arrivals = new Float64Array(0);
  private images = arrayOf<BddNode>(0);

  /** `chances` are by level. */
  constructor(
    private readonly store: BddStore,
    private readonly chances: Chances,
  ) {}

  /** After the store has renumbered its nodes. */
  forget(): void {
    this.valued = 0;
  }

  private probabilityOf(f: BddNode): number {
    const { store } = this;
    if (this.values.length < store.size) {
      this.values = new Float64Array(2 * store.size).fill(1, ONE, ONE + 1);
      this.arrivals = new Float64Array(2 * store.size);
      this.images = arrayOf(2 * store.size);
      this.forget();
    }
    const { values } = this;
    for (let node = store.numbered(Math.max(store.first, this.valued)); node < store.size; node++) {
      const { p, q } = this.chances[store.label(node)];
      values[node] = q * values[store.low(node)] + p * values[store.high(node)];
    }
    this.valued = store.size;
    return values[f];
  }

  /** A function that implies f and has at most `limit` nodes. */
  roundDown(f: BddNode, limit: number): Rounded {
    const probability = this.probabilityOf(f);
    const { store, values, arrivals, images } = this;
    const nodes = this.nodesUnder(f);
    if (nodes.length <= limit) return { node: f, probability, lost: 0 };

    this.flowThrough(nodes, -1);
    const worths = Float64Array.from(nodes, (node) => arrivals[node] * values[node]).sort();
    const threshold = worths[nodes.length - 1 - limit];
    const isKept = this.flowThrough(nodes, threshold);
    let lost = 0;
    const imageOf = (node: BddNode): BddNode => (node <= ONE ? node : images[node]);
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at];
      const [low, high] = isKept[at] ? [imageOf(store.low(node)), imageOf(store.high(node))] : [ZERO, ZERO];
      images[node] = low === high ? low : store.node(store.label(node), low, high);
      if (!isKept[at]) lost += arrivals[node] * values[node];
    }
    return { node: images[f], probability: this.probabilityOf(images[f]), lost };
  }

  /** Sets `arrivals` from the root down, and stops at each node that is worth no more than `threshold`. */
  private flowThrough(nodes: ArrayOf<BddNode>, threshold: number): Uint8Array {
    const { store, values, arrivals } = this;
    const isPassed = new Uint8Array(nodes.length);
    for (const node of nodes) arrivals[node] = 0;
    arrivals[nodes[nodes.length - 1]] = 1;
    for (let at = nodes.length - 1; at >= 0; at--) {
      const node = nodes[at];
      if (arrivals[node] * values[node] <= threshold) continue;
      const { p, q } = this.chances[store.label(node)];
      isPassed[at] = 1;
      arrivals[store.low(node)] += q * arrivals[node];
      arrivals[store.high(node)] += p * arrivals[node];
    }
    return isPassed;
  }

  /** Ascending, and so children first. */
  private nodesUnder(f: BddNode): ArrayOf<BddNode> {
    const { store } = this;
    const found = new Set<BddNode>(f > ONE ? [f] : []);
    for (const node of found) {
      if (store.low(node) > ONE) found.add(store.low(node));
      if (store.high(node) > ONE) found.add(store.high(node));
    }
    store.budget.spend(4 * found.size);
    const nodes = arrayOf<BddNode>(found.size);
    nodes.set([...found]);
    return nodes.sort();
  }
}
