import type { Bit, Point } from './point';
import { valueAt, type TruthTable } from './truth-table';

/** `inputs` are the indices of earlier gates. A vote's weights and quota are positive, and it is no constant. */
export type Gate =
  | { readonly kind: 'constant'; readonly value: Bit }
  | { readonly kind: 'variable'; readonly index: number }
  | { readonly kind: 'not'; readonly inputs: readonly [number] }
  | { readonly kind: 'and' | 'or' | 'xor'; readonly inputs: readonly number[] }
  | {
      readonly kind: 'vote';
      readonly quota: bigint;
      readonly weights: readonly bigint[];
      readonly inputs: readonly number[];
    }
  | { readonly kind: 'table'; readonly table: TruthTable; readonly inputs: readonly number[] };

/** A function as the engines take it: no names, no nesting. The last gate is the output, and all others feed it. */
export interface Circuit {
  readonly arity: number;
  readonly gates: readonly Gate[];
}

export function inputsOf(gate: Gate): readonly number[] {
  return 'inputs' in gate ? gate.inputs : [];
}

/** The same gate on other inputs. Junctions are most of a large circuit, and a spread is slow. */
export function rewired(gate: Gate, inputs: readonly number[]): Gate {
  if (gate.kind === 'and' || gate.kind === 'or') return { kind: gate.kind, inputs };
  return 'inputs' in gate ? ({ ...gate, inputs } as Gate) : gate;
}

export function circuitOfTable(table: TruthTable): Circuit {
  const inputs = Array.from({ length: table.arity }, (_, index) => index);
  const variables = inputs.map((index): Gate => ({ kind: 'variable', index }));
  return { arity: table.arity, gates: [...variables, { kind: 'table', table, inputs }] };
}

function gateValue(gate: Gate, point: Point, values: Uint8Array): number {
  switch (gate.kind) {
    case 'constant':
      return gate.value;
    case 'variable':
      return point[gate.index];
    case 'not':
      return values[gate.inputs[0]] ^ 1;
    case 'and':
      for (const input of gate.inputs) if (!values[input]) return 0;
      return 1;
    case 'or':
      for (const input of gate.inputs) if (values[input]) return 1;
      return 0;
    case 'xor':
      return gate.inputs.reduce((parity, input) => parity ^ values[input], 0);
    case 'vote':
      return Number(
        gate.inputs.reduce((sum, input, at) => (values[input] ? sum + gate.weights[at] : sum), 0n) >=
          gate.quota,
      );
    case 'table':
      return valueAt(
        gate.table,
        gate.inputs.reduce((serial, input) => serial * 2 + values[input], 0),
      );
  }
}

export function evaluate({ gates }: Circuit, point: Point): Bit {
  const values = new Uint8Array(gates.length);
  for (let index = 0; index < gates.length; index++) values[index] = gateValue(gates[index], point, values);
  return values[gates.length - 1] as Bit;
}
