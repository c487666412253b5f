// From what a person asks for to a range of M_n. Everything that can be refused is refused here.
import { compareTables } from '../../core/generation/gen';
import { shardOf, type Range } from '../../core/generation/listing';
import { functionCount, MAX_RANK_VARIABLES, rankOf, unrank } from '../../core/generation/rank';
import { tableWitness } from '../../core/monotone-table';
import { bitsOf } from '../../core/point';
import { Refusal } from '../../core/refusal';
import { constantTable, tableFromVector, type TruthTable } from '../../core/truth-table';
import { faultInVariableCount, type ListingSelection } from '../../protocol';
import { counted, grouped } from '../../text/wording';

const SEPARATORS = /[\s_,;()[\]{}"']+/g;

function bitsIn(text: string, subject: string): string {
  const plain = text.replace(SEPARATORS, '');
  const isHex = /^0x/i.test(plain);
  const digits = plain.replace(/^0[bx]/i, '');
  const stray = (isHex ? /[^\da-f]/iu : /[^01]/u).exec(digits);
  if (stray) {
    throw new Refusal(
      `${subject} has ${JSON.stringify(stray[0])} as its digit ${grouped(stray.index + 1)}. ` +
        'Write a truth vector as bits, 00110111, or in hex, 0x37.',
    );
  }
  return isHex ? digits.replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, '0')) : digits;
}

/** A monotone function of n variables, or of any number. `subject` starts a message: "The vector". */
function readMonotoneVector(text: string, subject: string, n?: number): TruthTable {
  const bits = bitsIn(text, subject);
  const found = `${subject} has ${counted(bits.length, 'bit')}`;
  if (n !== undefined && bits.length !== 2 ** n) {
    throw new Refusal(
      `${found}, but the vector of a function of ${counted(n, 'variable')} has ${grouped(2 ** n)}.`,
    );
  }
  if (!Number.isInteger(Math.log2(bits.length))) {
    throw new Refusal(`${found}, but the length of a truth vector is a power of two.`);
  }
  const table = tableFromVector(bits);
  const witness = tableWitness(table);
  if (!witness) return table;
  const [lower, upper] = [bitsOf(witness.lower), bitsOf(witness.upper)];
  throw new Refusal(`${subject} is not monotone: it is 1 at ${lower}, and 0 at ${upper} above it.`);
}

function requireRanks(n: number, what: string): void {
  if (n > MAX_RANK_VARIABLES) {
    throw new Refusal(`${what} exist for 0 to ${MAX_RANK_VARIABLES} variables, not for ${n}.`);
  }
}

export function rankOfVector(text: string): number {
  const table = readMonotoneVector(text, 'The vector');
  requireRanks(table.arity, 'Ranks');
  return rankOf(table);
}

function firstOf({ n, from, start }: ListingSelection): TruthTable {
  if (from !== undefined) return readMonotoneVector(from, 'The start vector', n);
  if (start === undefined) return constantTable(n, 0);
  requireRanks(n, 'Ranks');
  const size = functionCount(n);
  if (Number.isInteger(start) && start >= 0 && start < size) return unrank(n, start);
  throw new Refusal(`There is no such rank in M_${n}: its ranks are 0 to ${size - 1}.`);
}

export function rangeOf(selection: ListingSelection): Range {
  const { n, to, only, limit, shard } = selection;
  const fault = faultInVariableCount('generate', n);
  if (fault) throw new Refusal(fault);
  const first = firstOf(selection);
  const last = to === undefined ? undefined : readMonotoneVector(to, 'The end vector', n);
  if (last && compareTables(first, last) > 0) {
    throw new Refusal('The end comes before the start in lexicographic order.');
  }
  const range = { first, last, only, limit };
  if (!shard) return range;
  requireRanks(n, 'Shards');
  return shardOf(range, shard.index, shard.count);
}
