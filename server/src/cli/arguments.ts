import { InvalidArgumentError } from 'commander';
import { mayBeThousands } from '../text/figures';

/** A parser for commander that takes a whole number in a range, and names the range when it refuses. */
export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };
}

export function seconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds above 0.');
}

/** As the notation has it, `0,01` and `1%` too. */
function decimal(text: string): number {
  const [, digits = '', exponent = '0', percent = ''] =
    /^(\d+[.,]?\d*|\.\d+)(?:e([-+]?\d+))?(%?)$/i.exec(text) ?? [];
  return mayBeThousands(digits)
    ? NaN
    : Number(`${digits.replace(',', '.')}e${Number(exponent) - (percent ? 2 : 0)}`);
}

export function probability(text: string): number {
  if (decimal(text) <= 1) return decimal(text);
  throw new InvalidArgumentError('It must be a probability from 0 to 1, such as 0.01 or 1%.');
}

export function duration(text: string): number {
  if (Number.isFinite(decimal(text))) return decimal(text);
  throw new InvalidArgumentError('It must be a number of 0 or more, such as 8760, in the unit of the rates.');
}
