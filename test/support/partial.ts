// Right answers about partial functions, by the definitions alone. Points and cubes are strings, with - for "either".
import fc from 'fast-check';
import { bits, serials, vectorFrom } from './brute-force';

export const sizeOf = (vector) => Math.log2(vector.length);
export const pointsOf = (vector, value) =>
  serials(sizeOf(vector)).flatMap((at) => (vector[at] === value ? bits(at, sizeOf(vector)) : []));
export const isBelow = (p, q) => [...p].every((bit, at) => bit <= q[at]);
export const isInside = (inner, cube) => [...cube].every((bit, at) => bit === '-' || bit === inner[at]);
export const flipped = (text) => text.replace(/[01]/g, (bit) => 1 - bit);
const literalText = (symbol, at) => (symbol === '-' ? [] : `${symbol === '1' ? '' : '!'}x${at + 1}`);
const dnfText = (cubes) =>
  cubes.map((cube) => [...cube].flatMap(literalText).join(' ') || '1').join(' | ') || '0';
export const leastOf = (vector) =>
  vectorFrom(sizeOf(vector), (...x) => pointsOf(vector, '1').some((p) => isBelow(p, x.join(''))));
export const greatestOf = (vector) =>
  vectorFrom(sizeOf(vector), (...x) => !pointsOf(vector, '0').some((p) => isBelow(x.join(''), p)));

/** All strings of a length over some symbols. */
export const stringsOf = (symbols, length) =>
  Array.from({ length }).reduce(
    (all) => all.flatMap((start) => [...symbols].map((symbol) => start + symbol)),
    [''],
  );

/** The largest cubes over `symbols` that hold a wanted point and no barred one. */
export function primesOf(n, wanted, barred, symbols = '01-') {
  const allowed = new Set(stringsOf(symbols, n).filter((cube) => !barred.some((p) => isInside(p, cube))));
  const isLargest = (cube) =>
    [...cube].every((bit, at) => bit === '-' || !allowed.has(`${cube.slice(0, at)}-${cube.slice(at + 1)}`));
  return [...allowed].filter((cube) => isLargest(cube) && wanted.some((p) => isInside(p, cube)));
}

/** The fewest of `sets` that hold all `items`, and the least cost of so many. */
export function cheapestCover(items, sets, holds, costOf) {
  const cheapest = (left, room) => {
    if (left.length === 0) return 0;
    const choices = room > 0 ? sets.filter((set) => holds(set, left[0])) : [];
    return Math.min(
      ...choices.map(
        (set) =>
          costOf(set) +
          cheapest(
            left.filter((item) => !holds(set, item)),
            room - 1,
          ),
      ),
    );
  };
  for (let room = 0; ; room++) {
    const cost = cheapest(items, room);
    if (cost < Infinity) return [room, cost];
  }
}

/** The fewest terms, and the fewest literals in so many. */
export const shortestOf = (n, wanted, barred, symbols) =>
  cheapestCover(
    wanted,
    primesOf(n, wanted, barred, symbols),
    (cube, p) => isInside(p, cube),
    (cube) => cube.replaceAll('-', '').length,
  );

export const cubeOfTerm = (term, n) =>
  Array.from({ length: n }, (_, at) => (term.includes(at) ? '1' : term.includes(~at) ? '0' : '-')).join('');

export const strings = (symbols, length) =>
  fc.string({ unit: fc.constantFrom(...symbols), minLength: length, maxLength: length });

/** Half of them are cut from a monotone function. */
export const partialVectors = (n) =>
  fc
    .tuple(strings('01-', 2 ** n), fc.option(fc.array(strings('001', n), { maxLength: 4 }), { freq: 2 }))
    .map(([vector, terms]) =>
      terms
        ? vector.replace(/[01]/g, (_, at) => Number(terms.some((term) => isBelow(term, bits(at, n)))))
        : vector,
    );

/** One function as a vector, as lists of cubes, and as formulas. With `idle` variables more, no table is made of it. */
export function spellingsOf(vector, idle = 0) {
  const header = `f(x1..x${sizeOf(vector) + idle})`;
  const dnf = (value) => dnfText(pointsOf(vector, value));
  return [
    ...(idle === 0 ? [`${header} = ${vector}`] : []),
    `${header} = partial(true: ${dnf('1')}, false: ${dnf('0')})`,
    `${header} = partial(false: ${dnf('0')}, open: ${dnf('-')})`,
  ];
}

/** A function as a PLA gives it: cubes of one value, and open ones. */
export function cubeLists(n, { set = 'true', symbols = '01--', idle = 0 } = {}) {
  const cubes = fc.array(strings(symbols, n), { maxLength: 8 });
  const [given, other] = set === 'true' ? '10' : '01';
  return fc.tuple(cubes, cubes).map(([valued, open]) => {
    const isIn = (some, point) => some.some((cube) => isInside(point, cube));
    const valueAt = (point) => (isIn(open, point) ? '-' : isIn(valued, point) ? given : other);
    return {
      text: `f(x1..x${n + idle}) = partial(${set}: ${dnfText(valued)}, open: ${dnfText(open)})`,
      vector: serials(n)
        .map((at) => valueAt(bits(at, n)))
        .join(''),
    };
  });
}
