// Few functions pass some filters (one in 1.7 million of M_7 is self-dual), so a filter also says how far to skip.
import { highestOne } from '../bits';
import { POSITIONS_WITH_BIT, setTrue, valueAt, WORD_ARITY, type TruthTable } from '../truth-table';
import { advance, branchAt, skipPast } from './gen';
import { smallerRenamingAt } from './renaming';

export type Kind = 'self-dual' | 'essential' | 'inequivalent';

/** `moved`: the table now holds a later function, and none before it was of the kind. `ended`: none is left. */
export type FilterOutcome = 'kept' | 'moved' | 'ended';
export type Filter = (table: TruthTable) => FilterOutcome;

const movedIf = (hasMoved: boolean): FilterOutcome => (hasMoved ? 'moved' : 'ended');

/** The greatest point before this one that shares no variable with it. In the second half, its complement. */
const mirrorOf = (serial: number): number => serial ^ ((1 << (highestOne(serial) + 1)) - 1);

/** No two true points of a self-dual function are disjoint, and its first half settles its second. */
function selfDual(table: TruthTable): FilterOutcome {
  const size = 1 << table.arity;
  const half = size >> 1;
  const onesWithMirror = (serial: number): number =>
    valueAt(table, serial) + valueAt(table, mirrorOf(serial));
  let at = 0;
  while (at < half && onesWithMirror(at) < 2) at++;
  while (at >= half && at < size && onesWithMirror(at) === 1) at++;
  if (at === size) return 'kept';
  if (valueAt(table, at)) {
    at = Math.min(at, half) - 1;
    while (at > 0 && onesWithMirror(at) > 0) at--;
    if (at <= 0) return 'ended';
  }
  branchAt(table, at);
  for (let serial = half; serial < size; serial++) {
    if (!valueAt(table, size - 1 - serial)) setTrue(table, serial);
  }
  return 'moved';
}

function dependsOn({ words }: TruthTable, bit: number): boolean {
  for (let index = words.length - 1; index >= 0; index--) {
    const word = words[index];
    const changes =
      bit < WORD_ARITY
        ? (word ^ (word << (1 << bit))) & POSITIONS_WITH_BIT[bit]
        : word ^ words[index ^ (1 << (bit - WORD_ARITY))];
    if (changes !== 0) return true;
  }
  return false;
}

function essential(table: TruthTable): FilterOutcome {
  for (let bit = 0; bit < table.arity; bit++) if (!dependsOn(table, bit)) return movedIf(advance(table));
  return 'kept';
}

function inequivalent(table: TruthTable): FilterOutcome {
  const position = smallerRenamingAt(table);
  return position === undefined ? 'kept' : movedIf(skipPast(table, position));
}

export const FILTERS: Readonly<Record<Kind, Filter>> = { 'self-dual': selfDual, essential, inequivalent };
