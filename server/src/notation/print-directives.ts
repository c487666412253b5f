import {
  amountAt,
  DEFAULT_MISSION_TIME,
  isLawName,
  orBadValue,
  type Arithmetic,
  type Quantity,
  type Stochastics,
} from '../core/quantity';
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

/** The notation has its laws at the mission time alone. */
function isWritable(quantity: Quantity): boolean {
  if (!('operands' in quantity)) return true;
  const { kind, operands } = quantity;
  return (!isLawName(kind) || operands.at(-1)?.kind === 'time') && operands.every(isWritable);
}

export function printQuantity(quantity: Quantity, outer = 0): string {
  if (quantity.kind === 'number') return printNumber(quantity.value);
  if (quantity.kind === 'time') return 'time';
  const { kind, operands } = quantity;
  if (isLawName(kind))
    return `${kind}(${operands
      .slice(0, -1)
      .map((operand) => printQuantity(operand))
      .join(', ')})`;
  const { sign, tightness } = OPERATORS[kind];
  const parts = operands.map((operand, at) => printQuantity(operand, tightness + Number(at > 0)));
  const text = kind === 'neg' ? sign + parts[0] : parts.join(sign);
  return tightness < outer ? `(${text})` : text;
}

/** A line for each of the variables, with `?` for one that has no value, and with its note as a comment. */
export function printProbabilities(
  variables: readonly string[],
  { quantities, missionTime = DEFAULT_MISSION_TIME }: Stochastics,
  noteOn: (variable: string) => string | undefined = () => undefined,
): string[] {
  return variables.map((variable) => {
    const quantity = quantities.get(variable);
    const notes = [noteOn(variable) ?? []].flat();
    let value = NO_VALUE_YET;
    if (quantity && isWritable(quantity)) {
      value = printQuantity(quantity);
    } else if (quantity) {
      const amount = orBadValue(() => amountAt(quantity, missionTime));
      if (typeof amount === 'number') value = printNumber(amount);
      notes.push(typeof amount === 'number' ? `Its value at the time ${missionTime}.` : amount.message);
    }
    return `probability ${printName(variable)} = ${value}${notes.length > 0 ? `  # ${notes.join(' ')}` : ''}`;
  });
}

export function printMissionTime({ missionTime }: Stochastics): string[] {
  return missionTime === undefined ? [] : [`mission time = ${printNumber(missionTime)}`];
}
