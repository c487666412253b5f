// Rewrites a circuit as steps of one kind, if-then-else, so that BDDs, ZDDs and clauses each need one rule. The
// steps suit an order of the variables: a wide gate is joined from its lowest input up, so that each step puts
// a little on top of what is built, and does not walk through it.
//
// Invariant: a step comes after those that it reads, and equal steps are one. From monotone gates come only
// steps whose `low` implies their `high`.
import type { Budget } from '../../budget';
import { inputsOf, type Circuit, type Gate } from '../../circuit';
import { PackedCircuit } from '../../packed-dnf';
import { WORD_ARITY } from '../../truth-table';
import { Descent } from './descent';
import {
  arrayOf,
  BOTTOM,
  isVariableLabel,
  levelAt,
  levelOfLabel,
  ONE,
  terminal,
  UNKNOWN,
  upper,
  variableLabel,
  ZERO,
  type ArrayOf,
  type Level,
  type Step,
  type VariableLabel,
} from './nodes';
import { Store, type StepStore } from './store';
import { triePlan } from './trie-plan';

/** A step is a variable, or else says: if the step `label` then the step `high` else the step `low`. */
export interface Plan {
  readonly steps: StepStore;
  readonly output: Step;
  readonly order: readonly number[];
  /** For each gate, the first step after its own. By these, the plans of one circuit can be compared. */
  readonly gateEnds: Int32Array;
}

/** A step that is the vote of the voters from some place on, for every quota from `least` to `most`. */
interface QuotaRange {
  readonly least: bigint;
  readonly most: bigint;
  readonly step: Step;
}

const BYTES_PER_RANGE = 160;

class Planner {
  readonly steps: StepStore;
  readonly gateEnds: Int32Array;
  private readonly stepOfGate: ArrayOf<Step | typeof UNKNOWN>;
  private readonly isTerm: Uint8Array;
  /** For each step, the highest level that it may depend on. */
  private readonly tops: Level[] = [BOTTOM, BOTTOM];

  constructor(
    private readonly gates: readonly Gate[],
    private readonly levelOf: ArrayOf<Level>,
    private readonly budget: Budget,
  ) {
    this.steps = new Store(budget);
    this.gateEnds = new Int32Array(gates.length);
    this.isTerm = new Uint8Array(gates.length);
    this.stepOfGate = arrayOf<Step | typeof UNKNOWN>(gates.length).fill(UNKNOWN);
  }

  /** Terms of variables are left until they are asked for, since a junction that reads them takes them apart. */
  output(): Step {
    const { gates, isTerm } = this;
    const isLiteral = (index: number): boolean =>
      gates[index].kind === 'variable' || gates[index].kind === 'not';
    gates.forEach((gate, index) => {
      if ((gate.kind === 'and' || gate.kind === 'or') && gate.inputs.every(isLiteral)) isTerm[index] = 1;
      else this.stepOf(index);
      this.gateEnds[index] = this.steps.size;
    });
    return this.stepOf(gates.length - 1);
  }

  private stepOf(index: number): Step {
    const known = this.stepOfGate[index];
    return known === UNKNOWN ? (this.stepOfGate[index] = this.gate(this.gates[index])) : known;
  }

  private gate(gate: Gate): Step {
    switch (gate.kind) {
      case 'constant':
        return terminal(gate.value === 1);
      case 'variable':
        return this.step(variableLabel(this.levelOf[gate.index]), ONE, ZERO);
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

  private step(label: Step | VariableLabel, high: Step, low: Step): Step {
    const { tops } = this;
    this.budget.spend(2);
    const step = this.steps.node(label, low, high);
    tops[step] = isVariableLabel(label)
      ? levelOfLabel(label)
      : upper(tops[label], upper(tops[high], tops[low]));
    return step;
  }

  private choice(condition: Step, high: Step, low: Step): Step {
    if (condition <= ONE || high === low) return condition === ONE ? high : low;
    return high === ONE && low === ZERO ? condition : this.step(condition, high, low);
  }

  private readonly topFirst = (a: Step, b: Step): number => this.tops[a] - this.tops[b] || a - b;

  private readonly lexicographic = (a: readonly Step[], b: readonly Step[]): number => {
    this.budget.spend();
    for (let at = 0; at < a.length && at < b.length; at++)
      if (a[at] !== b[at]) return this.topFirst(a[at], b[at]);
    return a.length - b.length;
  };

  private sortedSteps(inputs: readonly number[]): Step[] {
    const steps = inputs.map((input) => this.stepOf(input));
    this.budget.spend(steps.length);
    for (let at = 1; at < steps.length; at++) {
      if (this.topFirst(steps[at - 1], steps[at]) > 0) return steps.sort(this.topFirst);
    }
    return steps;
  }

  /** Factors the terms as a trie, and joins from the bottom level up, where each step adds the least. */
  private junction(kind: 'and' | 'or', inputs: readonly number[]): Step {
    const terms = inputs.map((input) => {
      const gate = this.gates[input];
      return this.sortedSteps(gate.kind !== kind && this.isTerm[input] ? inputsOf(gate) : [input]);
    });
    terms.sort(this.lexicographic);
    const [decisive, neutral] = kind === 'or' ? [ONE, ZERO] : [ZERO, ONE];
    const outer = (a: Step, b: Step): Step => (decisive ? this.choice(a, ONE, b) : this.choice(a, b, ZERO));
    const inner = (a: Step, b: Step): Step => (decisive ? this.choice(a, b, ZERO) : this.choice(a, ONE, b));
    // A term may be longer than the stack is deep. So for each open node of the trie, by depth, these hold its
    // first term, and the junction of its branches that are done: those from the term `done` on.
    const starts = [0];
    const joined: Step[] = [neutral];
    for (let depth = 0, done = terms.length; ;) {
      const start = starts[depth];
      if (terms[start].length === depth) {
        joined[depth] = decisive;
        done = start;
      }
      if (done > start) {
        let first = done - 1;
        while (first > start && terms[first - 1][depth] === terms[first][depth]) first--;
        starts[++depth] = first;
        joined[depth] = neutral;
      } else {
        if (depth-- === 0) return joined[0];
        joined[depth] = outer(inner(terms[start][depth], joined[depth + 1]), joined[depth]);
      }
    }
  }

  private parity(inputs: readonly number[]): Step {
    let [odd, even]: Step[] = [ZERO, ONE];
    for (const step of this.sortedSteps(inputs).reverse()) {
      [odd, even] = [this.choice(step, even, odd), this.choice(step, odd, even)];
    }
    return odd;
  }

  /** One step serves a whole range of quotas (Abío and others, 2012), so large weights cost no more than small. */
  private vote({ quota, weights, inputs }: Gate & { kind: 'vote' }): Step {
    const voters = inputs
      .map((input, at) => ({ step: this.stepOf(input), weight: weights[at], ranges: [] as QuotaRange[] }))
      .sort((a, b) => this.topFirst(a.step, b.step));
    const total = weights.reduce((sum, weight) => sum + weight);
    const rangeOf = (
      descent: Descent<QuotaRange>,
      place: number,
      needed: bigint,
      available: bigint,
    ): QuotaRange => {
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
      const solved = descent.enter(rangeOf, place, needed, available);
      if (solved !== UNKNOWN) return solved;
      this.budget.spend(16 + (ranges.length >> 6));
      this.budget.requireMemory(this.steps.size * BYTES_PER_RANGE);
      const yes = rangeOf(descent, place + 1, needed - weight, available - weight);
      const no = rangeOf(descent, place + 1, needed, available - weight);
      const range = {
        least: yes.least + weight > no.least ? yes.least + weight : no.least,
        most: yes.most + weight < no.most ? yes.most + weight : no.most,
        step: this.choice(step, yes.step, no.step),
      };
      ranges.splice(at, 0, range);
      descent.leave();
      return range;
    };
    return rangeOf(new Descent(), 0, quota, total).step;
  }

  /** Shannon's expansion. Equal words of the table are expanded once. */
  private table({ table: { arity, words }, inputs }: Gate & { kind: 'table' }): Step {
    const conditions = inputs.map((input) => this.stepOf(input)).reverse();
    const ofBits = (bits: number, rank: number): Step => {
      if (rank === 0) return terminal((bits & 1) === 1);
      const half = 1 << (rank - 1);
      return this.choice(conditions[rank - 1], ofBits(bits >>> half, rank - 1), ofBits(bits, rank - 1));
    };
    const stepOfWord = new Map<number, Step>();
    const ofWords = (start: number, rank: number): Step => {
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
export function planOf(circuit: Circuit, order: readonly number[], budget: Budget): Plan {
  if (circuit instanceof PackedCircuit)
    return { ...triePlan(circuit.terms, order, budget), order, gateEnds: new Int32Array() };
  const { arity, gates } = circuit;
  const levelOf = arrayOf<Level>(arity);
  order.forEach((variable, place) => (levelOf[variable] = levelAt(place)));
  const planner = new Planner(gates, levelOf, budget);
  return { steps: planner.steps, output: planner.output(), order, gateEnds: planner.gateEnds };
}
