// AssemblyScript: writes a function with its forms as a line of text, for jobs/enumeration/record-chunks.ts.
//
// It knows no format: a template lists the fields of the line, and has all their text ready to copy. The memory holds
// the template, the function's table, its terms and then the text, for which it grows when a line is long.
import { WORD_DIGITS, writeWord, ZERO } from './digits';
import { writeForm } from './records/form';
import { FIELD_BYTES, FieldKind, PointPhrase } from './records/layout';
import { arity, firstTrue, lastFalse, placeTable, tableAt, wordAt, wordCount } from './records/table';
import { findImplicants, findImplicates, placeTerms } from './records/terms';
import { makeRoom, phraseAt, writeNumber, writePhrase } from './records/text';

export { tableAt };

/** Lays out the memory after the template, for functions of n variables. Gives where the text starts. */
export function prepare(templateEnd: u32, n: u32): u32 {
  const textAt = placeTerms(placeTable(templateEnd, n));
  makeRoom(textAt);
  return textAt;
}

function writeVector(at: u32): u32 {
  const end = at + (1 << arity);
  makeRoom(end);
  for (let index: u32 = 0; index < wordCount; index++) writeWord(at + index * WORD_DIGITS, wordAt(index));
  return end;
}

function writePoint(at: u32, phrases: u32, serial: i32): u32 {
  if (serial < 0) return writePhrase(at, phraseAt(phrases, PointPhrase.None));
  at = writePhrase(at, phraseAt(phrases, PointPhrase.Open));
  for (let bit = arity; bit-- > 0;) store<u8>(at++, ZERO + ((serial >> bit) & 1));
  return writePhrase(at, phraseAt(phrases, PointPhrase.Close));
}

/** Writes the line of the function at `tableAt`, and gives where it ends. */
export function writeRecord(at: u32, place: f64): u32 {
  makeRoom(at);
  for (let field: u32 = 0; load<FieldKind>(field) !== FieldKind.End; field += FIELD_BYTES) {
    const phrases = load<u32>(field, 4);
    switch (load<FieldKind>(field)) {
      case FieldKind.Text:
        at = writePhrase(at, phrases);
        break;
      case FieldKind.Place:
        at = writeNumber(at, u64(place));
        break;
      case FieldKind.Vector:
        at = writeVector(at);
        break;
      case FieldKind.Implicants:
        findImplicants();
        at = writeForm(at, phrases);
        break;
      case FieldKind.Implicates:
        findImplicates();
        at = writeForm(at, phrases);
        break;
      case FieldKind.FirstTrue:
        at = writePoint(at, phrases, firstTrue());
        break;
      case FieldKind.LastFalse:
        at = writePoint(at, phrases, lastFalse());
    }
  }
  return at;
}
