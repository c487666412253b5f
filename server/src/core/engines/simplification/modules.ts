// A module is a gate whose inputs, down to the variables, reach the output only through it. The rest of the circuit
// may take it for one variable. A depth-first walk dates each visit, and a gate is a module if all visits below it
// fall between entering and leaving it (Dutuit and Rauzy, 1996). The same test finds inputs of a junction that
// together make one.
//
// Invariant: `earliest` and `latest` of a gate span the visits to it and to all below it.
import type { Budget } from '../../budget';
import { inputsOf, rewired, type Circuit, type Gate } from '../../circuit';
import { ascending, isJunction } from './rebuild';

export interface Module {
  /** Its variables are in the order of the function's first variable under each. */
  readonly circuit: Circuit;
  /** What they stand for: a variable of the function, or the complement of the place of an earlier module. */
  readonly parts: readonly number[];
}

interface Visits {
  readonly entered: Int32Array;
  readonly left: Int32Array;
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
}

function visitsOf({ gates }: Circuit): Visits {
  const [entered, left, latest] = [0, 0, 0].map(() => new Int32Array(gates.length));
  const pending = [gates.length - 1];
  for (let date = 1, index = pending.pop(); index !== undefined; date++, index = pending.pop()) {
    if (index < 0) left[~index] = latest[~index] = date;
    else if (entered[index] > 0) latest[index] = date;
    else {
      entered[index] = date;
      pending.push(~index);
      for (const input of inputsOf(gates[index])) pending.push(input);
    }
  }
  const earliest = entered.slice();
  gates.forEach((gate, index) => {
    for (const input of inputsOf(gate)) {
      if (earliest[input] < earliest[index]) earliest[index] = earliest[input];
      if (latest[input] > latest[index]) latest[index] = latest[input];
    }
  });
  return { entered, left, earliest, latest };
}

/** The inputs of a gate in groups that share nothing with any other gate's, and those that are in no such group. */
function splitInputs(
  inputs: readonly number[],
  index: number,
  visits: Visits,
): { groups: number[][]; rest: number[] } {
  const { entered, left, earliest, latest } = visits;
  // The visits to a shared input may well span those to one that shares nothing.
  const isAlone = (input: number): boolean =>
    earliest[input] === entered[input] && latest[input] === left[input];
  const groups = inputs.filter(isAlone).map((input) => [input]);
  const sorted = inputs.filter((input) => !isAlone(input)).sort((a, b) => earliest[a] - earliest[b]);
  const rest: number[] = [];
  for (let start = 0, at = 0, end = 0; at < sorted.length; at++) {
    end = Math.max(end, latest[sorted[at]]);
    if (at + 1 < sorted.length && earliest[sorted[at + 1]] < end) continue;
    if (earliest[sorted[start]] > entered[index] && end < left[index])
      groups.push(sorted.slice(start, at + 1));
    else while (start <= at) rest.push(sorted[start++]);
    start = at + 1;
  }
  return { groups, rest };
}

/** Takes the gates of a circuit one by one, and cuts each module out as soon as it is whole. */
class Cutter {
  readonly modules: Module[] = [];
  /** A module that is cut out stays as a variable with a negative index. */
  private readonly gates: Gate[] = [];
  private readonly firstVariables: number[] = [];

  add(gate: Gate): number {
    return this.gates.push(gate) - 1;
  }

  /** Returns the variable that stands for it. */
  cut(root: Gate): number {
    const { gates, firstVariables } = this;
    const found = new Set([this.add(root)]);
    for (const index of found) for (const input of inputsOf(gates[index])) found.add(input);
    const members = [...found].sort(ascending);
    const firstOf = (part: number): number => (part < 0 ? firstVariables[~part] : part);
    const parts: number[] = [];
    for (const index of members) {
      const gate = gates[index];
      if (gate.kind === 'variable') parts.push(gate.index);
    }
    parts.sort((a, b) => firstOf(a) - firstOf(b));
    const placeOfPart = new Map(parts.map((part, place) => [part, place]));
    const placeOf = new Map<number, number>();
    const own = parts.map((_, index): Gate => ({ kind: 'variable', index }));
    for (const index of members) {
      const gate = gates[index];
      if (gate.kind === 'variable') placeOf.set(index, placeOfPart.get(gate.index) ?? 0);
      else
        placeOf.set(
          index,
          own.push(
            rewired(
              gate,
              inputsOf(gate).map((input) => placeOf.get(input) ?? 0),
            ),
          ) - 1,
        );
    }
    firstVariables.push(parts.length > 0 ? firstOf(parts[0]) : 0);
    this.modules.push({ circuit: { arity: parts.length, gates: own }, parts });
    return this.add({ kind: 'variable', index: -this.modules.length });
  }
}

/** Each comes before the one that it is part of, and the last is the whole. */
export function modulesOf(circuit: Circuit, budget: Budget): Module[] {
  const visits = visitsOf(circuit);
  const cutter = new Cutter();
  const copies: number[] = [];
  const copiesOf = (inputs: readonly number[]): number[] => inputs.map((input) => copies[input]);
  circuit.gates.forEach((gate, index) => {
    const inputs = inputsOf(gate);
    budget.spend(16 + inputs.length);
    const { groups, rest } = splitInputs(inputs, index, visits);
    let copy = rewired(gate, copiesOf(inputs));
    if (isJunction(gate) && groups.length > 0 && groups.length + rest.length > 1) {
      const asOne = (some: number[]): number => (some.length > 1 ? cutter.cut(rewired(gate, some)) : some[0]);
      const apart = groups.map((group) => asOne(copiesOf(group)));
      copy = rewired(gate, rest.length > 0 ? [asOne(apart), ...copiesOf(rest)] : apart);
    }
    const isModule = index === circuit.gates.length - 1 || (rest.length === 0 && inputs.length > 1);
    copies.push(isModule ? cutter.cut(copy) : cutter.add(copy));
  });
  return cutter.modules;
}
