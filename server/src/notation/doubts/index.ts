// The readings that keep their value, since people have files, but may not be what their author meant.
import type { Problem } from '../../text/problem';
import type { Token } from '../lexer';
import type { BoundStatement } from '../program';
import type { Scope } from '../resolve';
import { boundOfWhole, listedTwice, productForDontCare } from './dont-cares';
import { foreignOperators, joinedOrs, lettersForConstants } from './foreign-words';
import { lookAlikes, misdecodedSigns, negationByCase } from './letters';
import { decimalConstant, groupedDigits } from './numbers';
import type { Doubt, Phrase } from './phrase';
import { productOfLetters, productOfNames } from './products';
import { codeWords, gatePrimitive, quotedConstants, wrappingCall } from './programs';
import { fullStop, infixTilde, quotedFormula } from './signs';
import { splitNames } from './split-names';

/** The narrower come first. */
const DOUBTS: readonly Doubt[] = [
  misdecodedSigns,
  productForDontCare,
  listedTwice,
  boundOfWhole,
  quotedFormula,
  codeWords,
  gatePrimitive,
  quotedConstants,
  foreignOperators,
  decimalConstant,
  groupedDigits,
  infixTilde,
  fullStop,
  joinedOrs,
  negationByCase,
  productOfLetters,
  productOfNames,
  wrappingCall,
  splitNames,
  lettersForConstants,
  lookAlikes,
];

/** The first doubt about a formula that has a value. Settling it often settles the others. */
export function doubtAbout(statement: BoundStatement, { isOpen, lookUp }: Scope): Problem | undefined {
  const { syntax, references } = statement;
  if (statement.body?.kind === 'vector') return undefined;
  const newWords = new Set<Token>();
  for (const { source, target } of isOpen ? references : [])
    if (!target && source.kind === 'word') newWords.add(source);
  const tokens = syntax.tokens.slice(syntax.bodyIndex);
  const phrase: Phrase = {
    text: syntax.text + syntax.trailer,
    statement,
    tokens,
    isOpen,
    newWords,
    isDefined: (name) => lookUp(name) !== undefined,
  };
  for (const doubt of DOUBTS) {
    const warning = doubt(phrase);
    if (warning) return warning;
  }
  return undefined;
}
