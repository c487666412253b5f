// Probabilities and other measures, as people read them.

/** 0.0020412 as 0.002041, and 0.00010171 as 1.017e-4. What is not 1 gets the digits that tell it from 1. */
export function significant(value: number, digits = 4): string {
  const wouldBeOne = value !== 1 && Number(value.toPrecision(digits)) === 1;
  const rounded = Number(
    value.toPrecision(wouldBeOne ? 2 + Math.floor(-Math.log10(Math.abs(1 - value))) : digits),
  );
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-3 || size >= 1e6)
    ? rounded.toExponential().replace('+', '')
    : String(rounded);
}

/** 0.33049 as 33%. A share too small for that is given as it is. */
export function percent(share: number, digits = 3): string {
  if (share !== 0 && Math.abs(share) < 1e-5) return significant(share, digits);
  const isNearAll = share < 1 && share > 0.9995;
  return isNearAll ? '>99.9%' : `${significant(100 * share, digits)}%`;
}

/** Both ends are rounded away from each other, so that they still are bounds. */
export function printBounds(bounds: readonly [number, number], digits = 3): [lower: string, upper: string] {
  const outward = (bound: number, way: 1 | -1): string => {
    const [mantissa, exponent] = bound.toExponential(digits - 1).split('e');
    const step = (Number(`${mantissa}e${exponent}`) - bound) * way < 0 ? way : 0;
    const whole = Number(mantissa.replace('.', '')) + step;
    return significant(Number(`${whole}e${Number(exponent) - digits + 1}`), digits);
  };
  return [outward(bounds[0], -1), outward(bounds[1], 1)];
}

/** As 8,760 does, which may also be 8.76. */
export const mayBeThousands = (digits: string): boolean => /^[1-9]\d{0,2},\d{3}$/.test(digits);
