// Right answers from a truth vector, by the definitions alone. It shares no code with the product.

export const bits = (serial, n) => (n ? serial.toString(2).padStart(n, '0') : '');
export const xs = (n) => Array.from({ length: n }, (_, i) => `x${i + 1}`);
export const serials = (n) => Array.from({ length: 2 ** n }, (_, serial) => serial);

/** The vector of a predicate, which gets the n variables as 0 or 1. */
export const vectorFrom = (n, predicate) =>
  serials(n)
    .map((serial) => (predicate(...[...bits(serial, n)].map(Number)) ? 1 : 0))
    .join('');

/** All 2^(2^n) vectors, in lexicographic order. */
export const allVectors = (n) => serials(2 ** n).map((index) => bits(index, 2 ** n));

const below = (a, b) => (a & b) === a;
const where = (vector, bit) => serials(Math.log2(vector.length)).filter((serial) => vector[serial] === bit);

export function isMonotone(vector) {
  const falses = where(vector, '0');
  return where(vector, '1').every((lower) => falses.every((upper) => !below(lower, upper)));
}

export const minTrueOf = (vector) =>
  where(vector, '1').filter((a, _, all) => all.every((b) => a === b || !below(b, a)));

export const maxFalseOf = (vector) =>
  where(vector, '0').filter((a, _, all) => all.every((b) => a === b || !below(a, b)));

/** M_n in lexicographic order, for n up to 4. */
export const monotoneVectors = (n) => allVectors(n).filter(isMonotone);
