/** Every spelling of every operator. Words ignore letter case. A test holds the TextMate grammar to this table. */
export const SPELLINGS = {
  not: ['!', '~', '¬', 'not', '\\neg', '\\lnot', '\\bar', '\\overline'],
  /** A *not* that follows its operand. */
  prime: ["'", '′', '’'],
  and: ['&', '&&', '*', '.', '·', '⋅', '∧', '/\\', 'and', '\\land', '\\wedge', '\\cdot'],
  xor: ['⊕', 'xor', '\\oplus'],
  or: ['|', '||', '+', '∨', '\\/', 'or', '\\lor', '\\vee'],
  implies: ['->', '=>', '→', '⇒', '\\to', '\\rightarrow', '\\Rightarrow', '\\implies'],
  equivalent: ['<->', '<=>', '↔', '⇔', '\\iff', '\\leftrightarrow', '\\Leftrightarrow'],
  true: ['true', '⊤', '\\top'],
  false: ['false', '⊥', '\\bot'],
  /** The comparisons of an assertion. */
  equal: ['==', '≡', '\\equiv'],
  atMost: ['<=', '≤', '\\le', '\\leq'],
} as const;

/** Keywords only before their bracket. They ignore letter case. */
export const BUILTINS = ['atleast', 'dual', 'lut', 'minterms', 'minT', 'maxF'] as const;
export type Builtin = (typeof BUILTINS)[number];

/** Other spellings of `minterms`. */
export const MINTERM_SIGNS: readonly string[] = ['Σm', '∑m'];

/** Operators elsewhere. Side by side is *and* here, so as undeclared names they would hide a slip. */
export const FOREIGN_OPERATORS: readonly string[] = 'nand nor xnor implies iff if then else'.split(' ');
