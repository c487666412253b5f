/** Every spelling of every operator. Words ignore letter case. A test holds the TextMate grammar to this table. */
export const SPELLINGS = {
  not: ['!', '~', '∼', '¬', 'not', '\\neg', '\\lnot', '\\bar', '\\overline'],
  /** A *not* that follows its operand. */
  prime: ["'", '′', '’'],
  and: [
    ...['&', '&&', '*', '∗', '×', '.', '·', '⋅', '∙', '•', '∧', '∩', '/\\'],
    ...['and', '\\land', '\\wedge', '\\cdot', '\\times', '\\cap'],
  ],
  xor: ['⊕', '⊻', 'xor', '\\oplus'],
  or: ['|', '||', '+', '∨', '∪', '\\/', 'or', '\\lor', '\\vee', '\\cup'],
  implies: ['->', '=>', '→', '⇒', '⟶', '⟹', '\\to', '\\rightarrow', '\\Rightarrow', '\\implies'],
  equivalent: ['<->', '<=>', '↔', '⇔', '⟷', '⟺', '\\iff', '\\leftrightarrow', '\\Leftrightarrow'],
  true: ['true', '⊤', '\\top'],
  false: ['false', '⊥', '\\bot'],
  /** The comparisons of an assertion. */
  equal: ['==', '≡', '\\equiv'],
  atMost: ['<=', '≤', '\\le', '\\leq'],
} as const;

/** Keywords only before their bracket. They ignore letter case. */
export const BUILTINS = ['atleast', 'dual', 'lut', 'minterms', 'minT', 'maxF'] as const;
export type Builtin = (typeof BUILTINS)[number] | 'maxterms' | 'dontcares' | 'partial';

/** Keywords only around the name of a partial definition. */
export const BOUNDS = ['least', 'greatest'] as const;

/** Other spellings of `minterms`. */
export const MINTERM_SIGNS: readonly string[] = ['Σm', '∑m'];

/** More ways to lead a list of serial numbers. A variable or a definition of such a name comes first. */
export const SERIAL_SIGNS = {
  minterms: /^(?:Σ|∑|\\sum|\\Sigma)(?:_?m)?$|^[Ss]um_?m$/,
  maxterms: /^(?:Π|∏|\\prod|\\Pi)(?:_?[Mm])?$|^[Mm]axterms$/,
  dontcares: /^(?:(?:Σ|∑|Π|∏|\\sum|\\Sigma|\\prod|\\Pi)_?)?(?:d|dc)$|^dontcares$/i,
} as const;

/** Operators written as calls. They ignore letter case. A variable or a definition of such a name comes first. */
export const GATES = {
  and: ['and', 'all'],
  or: ['or', 'any'],
  xor: ['xor'],
  nand: ['nand'],
  nor: ['nor'],
  xnor: ['xnor'],
  majority: ['maj', 'majority'],
  implies: ['implies'],
  equivalent: ['equivalent', 'iff'],
  ite: ['ite', 'if'],
} as const;
export type GateName = keyof typeof GATES;

/** What Verilog puts before a definition. */
export const ASSIGNERS: readonly string[] = ['assign', 'wire'];

/** Operators elsewhere. Side by side is *and* here, so as undeclared names they would hide a slip. */
export const FOREIGN_OPERATORS: readonly string[] = 'nand nor xnor implies iff if then else'.split(' ');

/** What a program puts before a formula, or before the name that it defines. */
export const CODE_WORDS: readonly string[] =
  'return let const var val bool boolean int logic reg input output print while where WHERE'.split(' ');
