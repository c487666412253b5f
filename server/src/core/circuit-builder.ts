import { inputsOf, rewired, type Circuit, type Gate } from './circuit';
import type { TruthTable } from './truth-table';

/** Constants are folded away, and so need no gates. They differ in their lowest bit, which is their value. */
const FALSE = -2;
const TRUE = -1;

/** Builds a circuit gate by gate, folding constants and sharing equal gates. Each method returns a gate's index. */
export class CircuitBuilder {
  private readonly gates: Gate[] = [];
  /** Gates by a hash of their inputs. One whose hash is taken has the next that is free. */
  private readonly shared = new Map<number, number>();
  /** For each gate, the last of the `checks` that met it. */
  private readonly lastSeenIn: number[] = [];
  private checks = 0;

  constructor(readonly arity: number) {
    for (let index = 0; index < arity; index++) this.append({ kind: 'variable', index });
  }

  get size(): number {
    return this.gates.length;
  }

  constant(value: boolean): number {
    return value ? TRUE : FALSE;
  }

  variable(index: number): number {
    return index;
  }

  not(input: number): number {
    if (input <= TRUE) return input ^ 1;
    const gate = this.gates[input];
    return gate.kind === 'not' ? gate.inputs[0] : this.add({ kind: 'not', inputs: [input] });
  }

  and(inputs: readonly number[]): number {
    return this.junction('and', inputs, TRUE);
  }

  or(inputs: readonly number[]): number {
    return this.junction('or', inputs, FALSE);
  }

  xor(inputs: readonly number[]): number {
    const odd = new Set<number>();
    for (const input of inputs) if (!odd.delete(input)) odd.add(input);
    odd.delete(FALSE);
    const negated = odd.delete(TRUE);
    const rest = [...odd];
    const parity = rest.length > 1 ? this.add({ kind: 'xor', inputs: rest }) : (rest.at(0) ?? FALSE);
    return negated ? this.not(parity) : parity;
  }

  /** True when the weights, all ≥ 0, of the true inputs reach the quota. */
  vote(quota: bigint, weights: readonly bigint[], inputs: readonly number[]): number {
    const weightOf = new Map<number, bigint>();
    inputs.forEach((input, at) => {
      if (weights[at] > 0n) weightOf.set(input, (weightOf.get(input) ?? 0n) + weights[at]);
    });
    const needed = quota - (weightOf.get(TRUE) ?? 0n);
    weightOf.delete(TRUE);
    weightOf.delete(FALSE);
    const voters = [...weightOf.keys()];
    const shares = [...weightOf.values()];
    const spare = shares.reduce((sum, weight) => sum + weight, -needed);
    if (needed <= 0n || spare < 0n) return this.constant(needed <= 0n);
    if (shares.every((weight) => weight >= needed)) return this.or(voters);
    if (shares.every((weight) => weight > spare)) return this.and(voters);
    return this.add({ kind: 'vote', quota: needed, weights: shares, inputs: voters });
  }

  table(table: TruthTable, inputs: readonly number[]): number {
    return this.add({ kind: 'table', table, inputs: inputs.map((input) => this.asGate(input)) });
  }

  /** A gate of another circuit, on inputs of this one. */
  copy(gate: Gate, inputs: readonly number[]): number {
    switch (gate.kind) {
      case 'constant':
        return this.constant(gate.value === 1);
      case 'variable':
        return this.variable(gate.index);
      case 'not':
        return this.not(inputs[0]);
      case 'vote':
        return this.vote(gate.quota, gate.weights, inputs);
      case 'table':
        return this.table(gate.table, inputs);
      default:
        return this[gate.kind](inputs);
    }
  }

  /** The circuit of the gates that `output` depends on. */
  finish(output: number): Circuit {
    const last = this.asGate(output);
    const needed = new Uint8Array(last + 1).fill(1, last);
    const need = (input: number): void => void (needed[input] = 1);
    for (let index = last; index >= 0; index--) {
      if (needed[index]) inputsOf(this.gates[index]).forEach(need);
    }
    if (!needed.includes(0)) return { arity: this.arity, gates: this.gates.slice(0, last + 1) };
    const renumbered = new Int32Array(last + 1);
    const renumber = (input: number): number => renumbered[input];
    const gates: Gate[] = [];
    needed.forEach((isNeeded, index) => {
      if (!isNeeded) return;
      const gate = this.gates[index];
      renumbered[index] = gates.length;
      gates.push(rewired(gate, inputsOf(gate).map(renumber)));
    });
    return { arity: this.arity, gates };
  }

  private asGate(input: number): number {
    return input > TRUE ? input : this.add({ kind: 'constant', value: input === TRUE ? 1 : 0 });
  }

  private junction(kind: 'and' | 'or', inputs: readonly number[], neutral: number): number {
    if (inputs.includes(neutral ^ 1)) return neutral ^ 1;
    const rest = this.areDistinctGates(inputs)
      ? inputs
      : [...new Set(inputs)].filter((input) => input !== neutral);
    return rest.length > 1 ? this.add({ kind, inputs: rest }) : (rest.at(0) ?? neutral);
  }

  /** Nearly all inputs hold no constant and no repeat, and a set for each edge of a hypergraph would be slow. */
  private areDistinctGates(inputs: readonly number[]): boolean {
    const { lastSeenIn } = this;
    const check = ++this.checks;
    for (let at = 0; at < inputs.length; at++) {
      if (inputs[at] <= TRUE || lastSeenIn[inputs[at]] === check) return false;
      lastSeenIn[inputs[at]] = check;
    }
    return true;
  }

  private add(gate: Gate): number {
    let hash = hashOf(inputsOf(gate));
    for (let known; (known = this.shared.get(hash)) !== undefined; hash++) {
      if (areEqual(this.gates[known], gate)) return known;
    }
    this.shared.set(hash, this.gates.length);
    return this.append(gate);
  }

  private append(gate: Gate): number {
    this.lastSeenIn.push(0);
    return this.gates.push(gate) - 1;
  }
}

function hashOf(inputs: readonly number[]): number {
  let hash = 0x2545f491;
  for (let at = 0; at < inputs.length; at++) hash = Math.imul(hash ^ inputs[at], 0x9e3779b1) >>> 2;
  return hash;
}

function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

function areEqual(a: Gate, b: Gate): boolean {
  if (a.kind !== b.kind || !sameItems(inputsOf(a), inputsOf(b))) return false;
  if (a.kind === 'constant' && b.kind === 'constant') return a.value === b.value;
  if (a.kind === 'vote' && b.kind === 'vote') return a.quota === b.quota && sameItems(a.weights, b.weights);
  return a.kind !== 'table' || (b.kind === 'table' && a.table === b.table);
}
