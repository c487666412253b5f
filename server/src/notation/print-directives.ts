import { isLawName, type Arithmetic, type Quantity, type Stochastics } from '../core/quantity';
import { NO_VALUE_YET } from './directive-parser';
import { printName } from './names';

const OPERATORS: Readonly<Record<Arithmetic, { sign: string; tightness: number }>> = {
  add: { sign: ' + ', tightness: 1 },
  sub: { sign: ' - ', tightness: 1 },
  mul: { sign: ' * ', tightness: 2 },
  div: { sign: ' / ', tightness: 2 },
  neg: { sign: '-', tightness: 3 },
};

/** With all its digits. Zeros are hard to count. */
const printNumber = (value: number): string =>
  value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value);

export function printQuantity(quantity: Quantity, outer = 0): string {
  if (quantity.kind === 'number') return printNumber(quantity.value);
  if (quantity.kind === 'time') return 'time';
  const { kind, operands } = quantity;
  if (isLawName(kind)) {
    const written = operands.at(-1)?.kind === 'time' ? operands.slice(0, -1) : operands;
    return `${kind}(${written.map((operand) => printQuantity(operand)).join(', ')})`;
  }
  const { sign, tightness } = OPERATORS[kind];
  const parts = operands.map((operand, at) => printQuantity(operand, tightness + Number(at > 0)));
  const text = kind === 'neg' ? sign + parts[0] : parts.join(sign);
  return tightness < outer ? `(${text})` : text;
}

/** A line for each of the variables, with `?` for one that has no value, and with its note as a comment. */
export function printProbabilities(
  variables: readonly string[],
  { quantities }: Stochastics,
  noteOn: (variable: string) => string | undefined = () => undefined,
): string[] {
  return variables.map((variable) => {
    const [quantity, note] = [quantities.get(variable), noteOn(variable)];
    const value = quantity ? printQuantity(quantity) : NO_VALUE_YET;
    return `probability ${printName(variable)} = ${value}${note ? `  # ${note}` : ''}`;
  });
}

export function printMissionTime({ missionTime }: Stochastics): string[] {
  return missionTime === undefined ? [] : [`mission time = ${printNumber(missionTime)}`];
}
