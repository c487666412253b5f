// A circuit at one point of the cube, by event-driven simulation: a step to a neighbour evaluates only the gates
// whose inputs change. Gates come after their inputs, so one sweep upwards settles them all.
//
// Invariant: a gate's tally agrees with the values of its inputs, and unless it is stale, so does its own value.
import type { Budget } from '../../budget';
import { inputsOf, type Circuit, type Gate } from '../../circuit';
import type { Bit, Point } from '../../point';
import { valueAt } from '../../truth-table';

export class Simulation {
  readonly point: Point;
  private readonly gates: readonly Gate[];
  private readonly gateOfVariable: Int32Array;
  /** The wires out of gate g are firstWire[g] to firstWire[g + 1] − 1. Each enters a gate at a place. */
  private readonly firstWire: Int32Array;
  private readonly wireGate: Int32Array;
  private readonly wirePlace: Int32Array;
  private readonly values: Uint8Array;
  /** How many inputs of each gate are true; for a table, the serial number that they spell. */
  private readonly tallies: Int32Array;
  private readonly weightsFor: bigint[];
  private readonly stale: Uint8Array;
  private staleCount: number;

  constructor(
    { arity, gates }: Circuit,
    private readonly budget: Budget,
  ) {
    this.gates = gates;
    this.point = new Uint8Array(arity);
    this.gateOfVariable = new Int32Array(arity).fill(-1);
    const firstWire = (this.firstWire = new Int32Array(gates.length + 1));
    gates.forEach((gate, index) => {
      if (gate.kind === 'variable') this.gateOfVariable[gate.index] = index;
      for (const input of inputsOf(gate)) firstWire[input]++;
    });
    for (let index = 0; index < gates.length; index++) firstWire[index + 1] += firstWire[index];
    this.wireGate = new Int32Array(firstWire[gates.length]);
    this.wirePlace = new Int32Array(firstWire[gates.length]);
    gates.forEach((gate, index) => {
      inputsOf(gate).forEach((input, place) => {
        this.wireGate[--firstWire[input]] = index;
        this.wirePlace[firstWire[input]] = place;
      });
    });
    this.values = new Uint8Array(gates.length);
    this.tallies = new Int32Array(gates.length);
    this.weightsFor = gates.map(() => 0n);
    this.stale = new Uint8Array(gates.length).fill(1);
    this.staleCount = gates.length;
    this.settle(0);
  }

  get output(): Bit {
    return this.values[this.values.length - 1] as Bit;
  }

  /** Returns the new output. */
  flip(variable: number): Bit {
    this.toggle(variable);
    this.settle(this.gateOfVariable[variable]);
    return this.output;
  }

  /** Returns the new output. */
  moveTo(point: Point): Bit {
    point.forEach((bit, variable) => {
      if (bit !== this.point[variable]) this.toggle(variable);
    });
    this.settle(0);
    return this.output;
  }

  /**
   * From the point where all variables are `value`, gives up in turn each that a monotone function can do without
   * and keep that value. Returns false if it never has the value.
   */
  descend(value: Bit, variables: Iterable<number>): boolean {
    if (this.moveTo(this.point.map(() => value)) !== value) return false;
    for (const variable of variables) if (this.flip(variable) !== value) this.flip(variable);
    return true;
  }

  private toggle(variable: number): void {
    this.point[variable] ^= 1;
    if (this.gateOfVariable[variable] >= 0) this.markStale(this.gateOfVariable[variable]);
  }

  private markStale(index: number): void {
    this.staleCount += 1 - this.stale[index];
    this.stale[index] = 1;
  }

  private settle(from: number): void {
    const { stale, values } = this;
    let index = from;
    for (; this.staleCount > 0; index++) {
      if (!stale[index]) continue;
      stale[index] = 0;
      this.staleCount--;
      if (this.valueOf(index) === values[index]) continue;
      values[index] ^= 1;
      this.passOn(index, values[index] ? 1 : -1);
    }
    this.budget.spend(1 + ((index - from) >> 4));
  }

  private passOn(source: number, change: 1 | -1): void {
    const end = this.firstWire[source + 1];
    this.budget.spend(end - this.firstWire[source]);
    for (let wire = this.firstWire[source]; wire < end; wire++) {
      const index = this.wireGate[wire];
      const gate = this.gates[index];
      const place = this.wirePlace[wire];
      if (gate.kind === 'vote') this.weightsFor[index] += BigInt(change) * gate.weights[place];
      this.tallies[index] += gate.kind === 'table' ? change << (gate.inputs.length - 1 - place) : change;
      this.markStale(index);
    }
  }

  private valueOf(index: number): number {
    const gate = this.gates[index];
    const tally = this.tallies[index];
    switch (gate.kind) {
      case 'constant':
        return gate.value;
      case 'variable':
        return this.point[gate.index];
      case 'not':
        return tally ^ 1;
      case 'and':
        return Number(tally === gate.inputs.length);
      case 'or':
        return Number(tally > 0);
      case 'xor':
        return tally & 1;
      case 'vote':
        return Number(this.weightsFor[index] >= gate.quota);
      case 'table':
        return valueAt(gate.table, tally);
    }
  }
}
