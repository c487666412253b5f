import { inNaturalOrder } from '../core/variables';
import { replacement, warningAt, type Edit, type Problem } from '../text/problem';
import { shortened } from '../text/wording';
import type { Token } from './lexer';
import { printVariables, quoteName } from './names';
import type { BoundStatement } from './program';
import { printFactors } from './resolve';
import { hasBar, lettersOf } from './words';

/** A textbook takes its letters from a short stretch of the alphabet. */
const TEXTBOOK_STRETCH = 7;

const isAlphabetical = (word: string): boolean =>
  Array.from(word).every((letter, at) => at === 0 || word[at - 1] < letter);
const isCompact = (word: string): boolean =>
  word.charCodeAt(word.length - 1) - word.charCodeAt(0) <= TEXTBOOK_STRETCH;
const mayBeProduct = (word: string): boolean =>
  /^([a-z]+|[A-Z]+)$/.test(word) && new Set(word).size === word.length;

/** A matter of judgement: `ab + bc` and `y ∨ xz` look like products, `fan | grid` and `DE & FR | IT` do not. */
function looksLikeTextbook(
  words: readonly Token[],
  singles: readonly string[],
  tokens: readonly Token[],
): boolean {
  const texts = [...new Set(words.map(({ text }) => text))];
  if (texts.some(hasBar)) return true;
  if (!texts.every(mayBeProduct)) return false;
  const letters = [...texts, ...new Set(singles)].join('');
  const sharing = 1 - new Set(letters).size / letters.length;
  if (tokens.some(({ kind, text }) => kind === 'prime' || (kind === 'or' && text === '+'))) {
    return texts.every(isAlphabetical) || sharing >= 1 / 4;
  }
  // One who writes *and*, or lists operands, does not run letters together.
  if (tokens.some(({ kind }) => kind === 'and' || kind === 'comma')) return false;
  if (sharing >= 1 / 2 && texts.every((text) => text.length <= 3)) return true;
  return (
    texts.every(isAlphabetical) &&
    (texts.every(isCompact) || (sharing > 0 && texts.every((text) => text.length === 2)))
  );
}

function readAsProducts(
  text: string,
  statement: BoundStatement,
  words: readonly Token[],
  singles: readonly string[],
): Edit[] {
  const { name } = statement.syntax;
  if (!name || statement.references.some(({ target }) => target)) {
    return words.map((word) => replacement(word, printFactors(lettersOf(text, word))));
  }
  const letters = words.flatMap((word) => lettersOf(text, word).map((letter) => letter.name));
  return [
    {
      start: name.end,
      end: name.end,
      text: `(${printVariables(inNaturalOrder(new Set([...letters, ...singles])))})`,
    },
  ];
}

/** The warning for a formula without declared variables whose words may be products of letters. */
export function productWarning(text: string, statement: BoundStatement): Problem | undefined {
  const words: Token[] = [];
  const singles: string[] = [];
  for (const { source, name, target } of statement.references) {
    if (target) continue;
    if (source.kind === 'word' && /\p{L}.*\p{L}/u.test(name)) words.push(source);
    else singles.push(name);
  }
  const plainLetters = singles.filter((name) => name.length === 1);
  if (words.length === 0 || !looksLikeTextbook(words, plainLetters, statement.syntax.tokens))
    return undefined;

  const example = words.find((word) => hasBar(word.text)) ?? words[0];
  const product = shortened(printFactors(lettersOf(text, example)));
  return warningAt(
    example,
    'ambiguous',
    `“${shortened(example.text)}” is read as one variable, but may be the product “${product}”. Declare the variables to say which.`,
    [
      { title: 'Read as products of letters', edits: readAsProducts(text, statement, words, singles) },
      {
        title: 'Read each word as one variable',
        edits: words.map((word) => replacement(word, quoteName(word.text))),
      },
    ],
  );
}
