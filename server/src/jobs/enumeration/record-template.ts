// The fields that a line is made of, and their packing for server/wasm/records.ts.
import { FIELD_BYTES, FieldKind, FormPhrase, PHRASE_BYTES, PointPhrase } from '../../../wasm/records/layout';
import type { Form } from '../../core/term';

export interface RecordField {
  readonly kind: FieldKind;
  readonly phrases: readonly string[];
}

export type Brackets = readonly [open: string, close: string];

export interface PointSpelling {
  /** For the constant that has no such point. */
  readonly none: string;
  readonly brackets: Brackets;
}

export interface FormSpelling {
  readonly names: readonly string[];
  readonly betweenNames: string;
  readonly betweenTerms: string;
  /** The two constants: the form with no term, and the one whose term has no variable. */
  readonly none: string;
  readonly emptyTerm: string;
  /** Around a term. */
  readonly brackets: Brackets;
  /** Around a term that has one variable, or is the only one. */
  readonly simpleBrackets: Brackets;
}

const UTF_8 = new TextEncoder();

/** The function's rank, or else its place in the listing. */
export const PLACE_FIELD: RecordField = { kind: FieldKind.Place, phrases: [] };
export const VECTOR_FIELD: RecordField = { kind: FieldKind.Vector, phrases: [] };

export function textField(text: string): RecordField {
  return { kind: FieldKind.Text, phrases: [text] };
}

export function pointField(point: 'lfmt' | 'llmf', { none, brackets }: PointSpelling): RecordField {
  const phrases: string[] = [];
  phrases[PointPhrase.None] = none;
  phrases[PointPhrase.Open] = brackets[0];
  phrases[PointPhrase.Close] = brackets[1];
  return { kind: point === 'lfmt' ? FieldKind.FirstTrue : FieldKind.LastFalse, phrases };
}

export function formField(form: Form, spelling: FormSpelling): RecordField {
  const { brackets, simpleBrackets, betweenTerms } = spelling;
  const phrases: string[] = [];
  phrases[FormPhrase.None] = spelling.none;
  phrases[FormPhrase.EmptyTerm] = spelling.emptyTerm;
  phrases[FormPhrase.BetweenTerms] = betweenTerms;
  phrases[FormPhrase.BetweenNames] = spelling.betweenNames;
  phrases[FormPhrase.Open] = brackets[0];
  phrases[FormPhrase.Close] = brackets[1] + betweenTerms;
  phrases[FormPhrase.SimpleOpen] = simpleBrackets[0];
  phrases[FormPhrase.SimpleClose] = simpleBrackets[1] + betweenTerms;
  phrases.push(...namesByByte(spelling));
  return { kind: form === 'implicants' ? FieldKind.Implicants : FieldKind.Implicates, phrases };
}

/** At 256·k + byte: the names that the byte marks when it is the k-th of a term, whose bit 0 is the last variable. */
function namesByByte({ names, betweenNames }: FormSpelling): string[] {
  const phrases: string[] = [];
  for (let end = names.length; end > 0; end -= 8) {
    const ofByte = [''];
    for (const name of names.slice(Math.max(0, end - 8), end).reverse())
      ofByte.push(...ofByte.map((later) => name + betweenNames + later));
    phrases.push(...ofByte);
  }
  return phrases;
}

function packPhrase(phrase: string, cell: Uint8Array): void {
  const { read, written } = UTF_8.encodeInto(phrase, cell.subarray(0, -1));
  if (read < phrase.length) throw new RangeError(`"${phrase}" is too long for a phrase of a template.`);
  cell[PHRASE_BYTES - 1] = written;
}

export function packTemplate(line: readonly RecordField[]): Uint8Array {
  const fields = [...line, { kind: FieldKind.End, phrases: [] }];
  // A phrase is copied fastest when it lies in one line of the processor's cache.
  let at = PHRASE_BYTES * Math.ceil((FIELD_BYTES * fields.length) / PHRASE_BYTES);
  const bytes = new Uint8Array(at + PHRASE_BYTES * fields.flatMap(({ phrases }) => phrases).length);
  const words = new Uint32Array(bytes.buffer);
  fields.forEach(({ kind, phrases }, index) => {
    words.set([kind, at], (index * FIELD_BYTES) / words.BYTES_PER_ELEMENT);
    for (const phrase of phrases) {
      packPhrase(phrase, bytes.subarray(at, at + PHRASE_BYTES));
      at += PHRASE_BYTES;
    }
  });
  return bytes;
}
