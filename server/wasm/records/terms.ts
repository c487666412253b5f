// The terms of a form in the order of print, without sorting: shortest first, and then in variable order.
//
// A term is the serial number of the point whose ones are its variables, so among terms of one size, variable order
// is that of falling numbers. The terms are found as rising numbers, and each goes to the front of the list for
// its size.
import { WORD_DIGITS } from '../digits';
import { arity, maxFalseIn, minTrueIn, wordCount } from './table';

/** A node is a term, and the address of the next node, or 0. */
const NODE_BYTES: u32 = 8;

export let termCount: u32 = 0;
/** Bit k is 1 if some term has k variables. */
export let termSizes: u32 = 0;
let headsAt: u32 = 0;
let nodesAt: u32 = 0;

/** Gives where the lists end. */
export function placeTerms(at: u32): u32 {
  headsAt = at;
  nodesAt = at + 4 * (arity + 1);
  // Of two points that differ in the last variable alone, one at most is a term.
  return nodesAt + NODE_BYTES * max<u32>(1, (1 << arity) / 2);
}

export function firstNode(size: u32): u32 {
  return load<u32>(headsAt + 4 * size);
}

export function nextNode(node: u32): u32 {
  return load<u32>(node, 4);
}

export function termOf(node: u32): u32 {
  return load<u32>(node);
}

function clear(): void {
  for (; termSizes !== 0; termSizes &= termSizes - 1) store<u32>(headsAt + 4 * ctz(termSizes), 0);
  termCount = 0;
}

function add(term: u32): void {
  const size = popcnt(term);
  const node = nodesAt + NODE_BYTES * termCount++;
  store<u32>(node, term);
  store<u32>(node, firstNode(size), 4);
  store<u32>(headsAt + 4 * size, node);
  termSizes |= 1 << size;
}

export function findImplicants(): void {
  clear();
  for (let index: u32 = 0; index < wordCount; index++)
    for (let points = minTrueIn(index); points !== 0; points &= points - 1)
      add(index * WORD_DIGITS + ctz(points));
}

/** A clause has the variables that are 0 at a maximal false point. */
export function findImplicates(): void {
  clear();
  const allVariables: u32 = (1 << arity) - 1;
  for (let index = wordCount; index-- > 0;) {
    for (let points = maxFalseIn(index); points !== 0;) {
      const position = 31 - clz(points);
      add(allVariables ^ (index * WORD_DIGITS + position));
      points ^= 1 << position;
    }
  }
}
