import type { Budget } from '../../budget';
import { inputsOf, type Circuit, type Gate } from '../../circuit';
import { WORD_ARITY } from '../../truth-table';
import { BOTTOM, ONE, Store, ZERO } from './store';

/**
 * A circuit as a list of steps of one kind, arranged to suit an order of the variables. Each is a node of
 * `steps`: if the step `label` then the step `high` else the step `low`. The label ~l stands for the variable
 * at level l. From monotone gates come only steps whose `low` implies their `high`.
 */
export interface Plan {
  readonly steps: Store;
  readonly output: number;
  readonly order: readonly number[];
}

/** A step that is the vote of the voters from some place on, for every quota from `least` to `most`. */
interface QuotaRange {
  readonly least: bigint;
  readonly most: bigint;
  readonly step: number;
}

const BYTES_PER_RANGE = 160;

class Planner {
  readonly steps: Store;
  private readonly stepOfGate: Int32Array;
  private readonly isTerm: Uint8Array;
  /** For each step, the highest level that it may depend on. */
  private readonly tops: number[] = [BOTTOM, BOTTOM];

  constructor(
    private readonly gates: readonly Gate[],
    private readonly levelOf: Int32Array,
    private readonly budget: Budget,
  ) {
    this.steps = new Store(budget);
    this.isTerm = new Uint8Array(gates.length);
    this.stepOfGate = new Int32Array(gates.length).fill(-1);
  }

  /** Terms of variables are left until they are asked for, since a junction that reads them takes them apart. */
  output(): number {
    const { gates, isTerm } = this;
    const isLiteral = (index: number): boolean =>
      gates[index].kind === 'variable' || gates[index].kind === 'not';
    gates.forEach((gate, index) => {
      if ((gate.kind === 'and' || gate.kind === 'or') && gate.inputs.every(isLiteral)) isTerm[index] = 1;
      else this.stepOf(index);
    });
    return this.stepOf(gates.length - 1);
  }

  private stepOf(index: number): number {
    if (this.stepOfGate[index] < 0) this.stepOfGate[index] = this.gate(this.gates[index]);
    return this.stepOfGate[index];
  }

  private gate(gate: Gate): number {
    switch (gate.kind) {
      case 'constant':
        return gate.value;
      case 'variable':
        return this.step(~this.levelOf[gate.index], ONE, ZERO);
      case 'not':
        return this.choice(this.stepOf(gate.inputs[0]), ZERO, ONE);
      case 'and':
      case 'or':
        return this.junction(gate.kind, gate.inputs);
      case 'xor':
        return this.parity(gate.inputs);
      case 'vote':
        return this.vote(gate);
      case 'table':
        return this.table(gate);
    }
  }

  private step(label: number, high: number, low: number): number {
    const { tops } = this;
    this.budget.spend(2);
    const step = this.steps.node(label, low, high);
    tops[step] = label < 0 ? ~label : Math.min(tops[label], tops[high], tops[low]);
    return step;
  }

  private choice(condition: number, high: number, low: number): number {
    if (condition <= ONE || high === low) return condition === ONE ? high : low;
    return high === ONE && low === ZERO ? condition : this.step(condition, high, low);
  }

  private readonly topFirst = (a: number, b: number): number => this.tops[a] - this.tops[b] || a - b;

  private readonly lexicographic = (a: readonly number[], b: readonly number[]): number => {
    this.budget.spend();
    for (let at = 0; at < a.length && at < b.length; at++)
      if (a[at] !== b[at]) return this.topFirst(a[at], b[at]);
    return a.length - b.length;
  };

  private sortedSteps(inputs: readonly number[]): number[] {
    const steps = inputs.map((input) => this.stepOf(input));
    this.budget.spend(steps.length);
    for (let at = 1; at < steps.length; at++) {
      if (this.topFirst(steps[at - 1], steps[at]) > 0) return steps.sort(this.topFirst);
    }
    return steps;
  }

  /** Factors the terms as a trie, and joins from the bottom level up, where each step adds the least. */
  private junction(kind: 'and' | 'or', inputs: readonly number[]): number {
    const terms = inputs.map((input) => {
      const gate = this.gates[input];
      return this.sortedSteps(gate.kind !== kind && this.isTerm[input] ? inputsOf(gate) : [input]);
    });
    terms.sort(this.lexicographic);
    const decisive = kind === 'or' ? ONE : ZERO;
    const outer = (a: number, b: number): number =>
      decisive ? this.choice(a, ONE, b) : this.choice(a, b, ZERO);
    const inner = (a: number, b: number): number =>
      decisive ? this.choice(a, b, ZERO) : this.choice(a, ONE, b);
    const factor = (start: number, end: number, depth: number): number => {
      if (terms[start].length === depth) return decisive;
      let rest = decisive ^ 1;
      for (let last = end, first = end - 1; last > start; last = first--) {
        const step = terms[first][depth];
        while (first > start && terms[first - 1][depth] === step) first--;
        rest = outer(inner(step, factor(first, last, depth + 1)), rest);
      }
      return rest;
    };
    return factor(0, terms.length, 0);
  }

  private parity(inputs: readonly number[]): number {
    let [odd, even] = [ZERO, ONE];
    for (const step of this.sortedSteps(inputs).reverse()) {
      [odd, even] = [this.choice(step, even, odd), this.choice(step, odd, even)];
    }
    return odd;
  }

  /** One step serves a whole range of quotas (Abío and others, 2012), so large weights cost no more than small. */
  private vote({ quota, weights, inputs }: Gate & { kind: 'vote' }): number {
    const voters = inputs
      .map((input, at) => ({ step: this.stepOf(input), weight: weights[at], ranges: [] as QuotaRange[] }))
      .sort((a, b) => this.topFirst(a.step, b.step));
    const total = weights.reduce((sum, weight) => sum + weight);
    const rangeOf = (place: number, needed: bigint, available: bigint): QuotaRange => {
      if (needed <= 0n) return { least: -total, most: 0n, step: ONE };
      if (needed > available) return { least: available + 1n, most: total, step: ZERO };
      const { step, weight, ranges } = voters[place];
      let at = 0;
      for (let end = ranges.length; at < end;) {
        const middle = (at + end) >> 1;
        if (ranges[middle].most < needed) at = middle + 1;
        else end = middle;
      }
      if (at < ranges.length && ranges[at].least <= needed) return ranges[at];
      this.budget.spend(16 + (ranges.length >> 6));
      this.budget.requireMemory(this.steps.size * BYTES_PER_RANGE);
      const yes = rangeOf(place + 1, needed - weight, available - weight);
      const no = rangeOf(place + 1, needed, available - weight);
      const range = {
        least: yes.least + weight > no.least ? yes.least + weight : no.least,
        most: yes.most + weight < no.most ? yes.most + weight : no.most,
        step: this.choice(step, yes.step, no.step),
      };
      ranges.splice(at, 0, range);
      return range;
    };
    return rangeOf(0, quota, total).step;
  }

  /** Shannon's expansion. Equal words of the table are expanded once. */
  private table({ table: { arity, words }, inputs }: Gate & { kind: 'table' }): number {
    const conditions = inputs.map((input) => this.stepOf(input)).reverse();
    const ofBits = (bits: number, rank: number): number => {
      if (rank === 0) return bits & 1;
      const half = 1 << (rank - 1);
      return this.choice(conditions[rank - 1], ofBits(bits >>> half, rank - 1), ofBits(bits, rank - 1));
    };
    const stepOfWord = new Map<number, number>();
    const ofWords = (start: number, rank: number): number => {
      if (rank > WORD_ARITY) {
        const upper = start + (1 << (rank - 1 - WORD_ARITY));
        return this.choice(conditions[rank - 1], ofWords(upper, rank - 1), ofWords(start, rank - 1));
      }
      this.budget.spend();
      const step = stepOfWord.get(words[start]) ?? ofBits(words[start], rank);
      stepOfWord.set(words[start], step);
      return step;
    };
    return ofWords(0, arity);
  }
}

/** `order` lists the variables that the circuit reads, from the top level down. */
export function planOf({ arity, gates }: Circuit, order: readonly number[], budget: Budget): Plan {
  const levelOf = new Int32Array(arity);
  order.forEach((variable, level) => (levelOf[variable] = level));
  const planner = new Planner(gates, levelOf, budget);
  return { steps: planner.steps, output: planner.output(), order };
}
