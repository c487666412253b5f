// Spells the terms that terms.ts has found. Every name and every term is written with the sign that would follow
// it, and the last sign is taken back, which spares a branch for each.
import { FormPhrase } from './layout';
import { arity } from './table';
import { firstNode, nextNode, termCount, termOf, termSizes } from './terms';
import { lengthOf, makeRoom, phraseAt, writePhrase } from './text';

function writeNames(at: u32, phrases: u32, term: u32): u32 {
  for (let byte: i32 = (arity - 1) / 8; byte >= 0; byte--)
    at = writePhrase(at, phraseAt(phrases, FormPhrase.Names + 256 * byte + ((term >> (8 * byte)) & 255)));
  return at - lengthOf(phraseAt(phrases, FormPhrase.BetweenNames));
}

function writeTermsOfSize(at: u32, phrases: u32, size: u32): u32 {
  const isSimple = size === 1 || termCount === 1;
  const open = phraseAt(phrases, isSimple ? FormPhrase.SimpleOpen : FormPhrase.Open);
  const close = phraseAt(phrases, isSimple ? FormPhrase.SimpleClose : FormPhrase.Close);
  for (let node = firstNode(size); node !== 0; node = nextNode(node)) {
    makeRoom(at);
    at = writePhrase(at, open);
    at = writeNames(at, phrases, termOf(node));
    at = writePhrase(at, close);
  }
  return at;
}

export function writeForm(at: u32, phrases: u32): u32 {
  if (termCount === 0) return writePhrase(at, phraseAt(phrases, FormPhrase.None));
  if (firstNode(0) !== 0) return writePhrase(at, phraseAt(phrases, FormPhrase.EmptyTerm));
  for (let sizes = termSizes; sizes !== 0; sizes &= sizes - 1) at = writeTermsOfSize(at, phrases, ctz(sizes));
  return at - lengthOf(phraseAt(phrases, FormPhrase.BetweenTerms));
}
