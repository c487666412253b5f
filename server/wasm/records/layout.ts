// The template of a line, as jobs/enumeration/record-template.ts packs it and the kernel reads it. Both import this
// file, so it is TypeScript and AssemblyScript at once.
//
// The memory starts with the fields, the last of which is `End`. Each is two words: its kind, and the address of
// its phrases. A phrase is a cell of UTF-8, with its length in the last byte.

export const FIELD_BYTES = 8;
export const PHRASE_BYTES = 64;

export enum FieldKind {
  End,
  Text,
  Place,
  Vector,
  Implicants,
  Implicates,
  FirstTrue,
  LastFalse,
}

/** The phrases of `FirstTrue` and `LastFalse`. */
export enum PointPhrase {
  None,
  Open,
  Close,
}

/** The phrases of `Implicants` and `Implicates`. */
export enum FormPhrase {
  None,
  EmptyTerm,
  BetweenTerms,
  BetweenNames,
  /** Each `Close` ends with `BetweenTerms`. */
  Open,
  Close,
  SimpleOpen,
  SimpleClose,
  /** From here on, for each byte of a term and each of its 256 values: its names, each ending with `BetweenNames`. */
  Names,
}
