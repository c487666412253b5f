// The lightest set of observations without which the rest are monotone. A true point conflicts with each false point
// above it, so this is a least vertex cover of a bipartite graph, and so a minimum cut (Picard, 1976). The flow runs
// from true points up to false ones, by Dinic's algorithm (1970). There may be billions of such edges, so none is
// stored: an index finds those that lead to a point that is still of use.
//
// Invariant: the flow is valid, and only edges that carry some are kept.
import type { Budget } from '../budget';
import { CubeIndex } from '../engines/lists/cube-index';
import type { Term } from '../term';

export interface WeightedCube {
  readonly cube: Term;
  readonly weight: number;
}

const UNREACHED = -1;

const remove = (set: Int32Array, index: number): void => void (set[index >> 5] &= ~(1 << index));

class ConflictFlow {
  /** The length of the shortest way there, in edges from a source to a sink. */
  readonly sourceLevels: Int32Array;
  readonly sinkLevels: Int32Array;
  private readonly index: CubeIndex;
  private readonly supplies: number[];
  private readonly demands: number[];
  /** For each sink, what each source sends to it. */
  private readonly inflows: (Map<number, number> | undefined)[];
  /** By level, the bit set of the sinks from which a way may still lead on. */
  private live: Int32Array[] = [];
  /** For each source, the first sink that may still be of use to it in this phase. */
  private readonly arcs: Int32Array;
  /** Those that meet a sink. */
  private readonly conflicting: readonly number[];

  constructor(
    private readonly sources: readonly WeightedCube[],
    sinks: readonly WeightedCube[],
    private readonly budget: Budget,
  ) {
    this.index = new CubeIndex(sinks.map(({ cube }) => cube));
    this.supplies = sources.map(({ weight }) => weight);
    this.demands = sinks.map(({ weight }) => weight);
    this.inflows = sinks.map(() => undefined);
    this.sourceLevels = new Int32Array(sources.length);
    this.sinkLevels = new Int32Array(sinks.length);
    this.arcs = new Int32Array(sources.length);
    this.conflicting = [...sources.keys()].filter((source) => this.find(source, this.index.all) >= 0);
  }

  maximize(): void {
    while (this.assignLevels()) {
      this.arcs.fill(0);
      for (const source of this.conflicting)
        while (this.supplies[source] > 0 && this.sourceLevels[source] === 0) this.augmentFrom(source);
    }
  }

  private find(source: number, among: Int32Array, accept?: (sink: number) => boolean): number {
    const { cube } = this.sources[source];
    this.budget.spend(cube.length + (among.length >> 4));
    return this.index.find(cube, accept, among, accept ? 0 : this.arcs[source]);
  }

  /** Breadth first from the sources that have more to send. Tells whether it reached a sink that can take more. */
  private assignLevels(): boolean {
    const { sourceLevels, sinkLevels } = this;
    const unreached = this.index.all.slice();
    sinkLevels.fill(UNREACHED);
    this.supplies.forEach((supply, source) => (sourceLevels[source] = supply > 0 ? 0 : UNREACHED));
    this.live = [];
    let isOpen = false;
    for (let layer = this.conflicting.filter((source) => sourceLevels[source] === 0); layer.length > 0;) {
      const [level, live, next] = [this.live.length, new Int32Array(unreached.length), [] as number[]];
      const reach = (sink: number): boolean => {
        remove(unreached, sink);
        live[sink >> 5] |= 1 << sink;
        sinkLevels[sink] = level;
        isOpen ||= this.demands[sink] > 0;
        for (const sender of this.inflows[sink]?.keys() ?? []) {
          if (sourceLevels[sender] !== UNREACHED) continue;
          sourceLevels[sender] = level + 1;
          next.push(sender);
        }
        return false;
      };
      for (const source of layer) this.find(source, unreached, reach);
      this.budget.requireMemory(this.live.push(live) * live.byteLength);
      layer = next;
    }
    return isOpen;
  }

  /** Sends along one way down the levels, or else finds that the source has none. */
  private augmentFrom(first: number): void {
    const { sourceLevels, arcs, live } = this;
    for (const path = [first]; path.length > 0;) {
      const level = path.length - 1;
      const source = path[level];
      const sink = this.find(source, live[level]);
      if (sink < 0) {
        sourceLevels[source] = UNREACHED;
        path.pop();
        continue;
      }
      arcs[source] = sink;
      if (this.demands[sink] > 0) {
        this.send(path);
        return;
      }
      const next = this.senderAt(sink, level + 1);
      if (next === undefined) remove(live[level], sink);
      else path.push(next);
    }
  }

  private senderAt(sink: number, level: number): number | undefined {
    for (const sender of this.inflows[sink]?.keys() ?? [])
      if (this.sourceLevels[sender] === level) return sender;
    return undefined;
  }

  /** Each source of the path sends more to its arc's sink, and the next one less. */
  private send(path: readonly number[]): void {
    const sinks = path.map((source) => this.arcs[source]);
    const inflows = sinks.map((sink) => (this.inflows[sink] ??= new Map<number, number>()));
    const last = sinks[sinks.length - 1];
    const amount = path
      .slice(1)
      .reduce(
        (most, source, at) => Math.min(most, inflows[at].get(source) ?? 0),
        Math.min(this.supplies[path[0]], this.demands[last]),
      );
    const add = (inflow: Map<number, number>, source: number, more: number): void => {
      const sum = (inflow.get(source) ?? 0) + more;
      if (sum > 0) inflow.set(source, sum);
      else inflow.delete(source);
    };
    path.forEach((source, at) => {
      add(inflows[at], source, amount);
      if (at > 0) add(inflows[at - 1], source, -amount);
    });
    this.supplies[path[0]] -= amount;
    this.demands[last] -= amount;
  }
}

/** The heaviest choice of cubes in which no source meets a sink. Of all such, it has the fewest sources. */
export function keptByMinimumCut(
  sources: readonly WeightedCube[],
  sinks: readonly WeightedCube[],
  budget: Budget,
): [sources: Term[], sinks: Term[]] {
  const flow = new ConflictFlow(sources, sinks, budget);
  flow.maximize();
  return [
    sources.filter((_, at) => flow.sourceLevels[at] !== UNREACHED).map(({ cube }) => cube),
    sinks.filter((_, at) => flow.sinkLevels[at] === UNREACHED).map(({ cube }) => cube),
  ];
}
