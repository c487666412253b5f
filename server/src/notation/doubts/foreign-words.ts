// Words that are variables here, and operators or constants elsewhere.
import { lazyPattern } from '../../text/lazy-pattern';
import { replacement, warningAt, type Problem } from '../../text/problem';
import { endsOperand, startsOperand, type Token } from '../lexer';
import { cited, quoting, written, type Phrase } from './phrase';

const table = (signs: Readonly<Record<string, string>>): Map<string, string> =>
  new Map(
    Object.entries(signs).flatMap(([sign, words]) => words.split(' ').map((word) => [word, sign] as const)),
  );

/** In other languages, of people and of programs. */
const OPERATOR_WORDS = table({
  '&': 'und et och oraz és и та 且 与 かつ but times andalso intersect',
  '|': 'oder ou oppure eller lub nebo vagy veya или або 或 または plus orelse union unless',
  '!': 'nicht non não niet inte ikke nem değil не 非',
  '&!': 'without except minus',
  xor: 'exor eor',
  '->': 'imp',
  '<->': 'eqv equiv',
});

/** These are common names too, so one counts only beside another operator word. */
const SHORT_OPERATOR_WORDS = table({ '&': 'y e en og ve', '|': 'o of', '!': 'no nie' });

/** A letter that stands in for a sign which its author could not type: `(A ∩ B) U C`, `A x B`, `lluvia y frio`. */
function signOfLetter(tokens: readonly Token[], at: number): string | undefined {
  const neighboursAre = (pattern: RegExp): boolean =>
    pattern.test(tokens[at - 1].text) && pattern.test(tokens[at + 1].text);
  if (at === 0 || tokens[at].gap === 'none' || tokens[at + 1].gap === 'none') return undefined;
  switch (tokens[at].text) {
    case 'Λ':
      return '&';
    case 'U':
      return tokens.some(({ text }) => text === '∩') || tokens[at - 1].kind === 'close' ? '|' : undefined;
    case 'x':
      return neighboursAre(/^(?:[A-Z]\d*|[()])$/) ? '&' : undefined;
    case 'y':
    case 'o':
      return neighboursAre(/^\p{L}{3}/u) ? SHORT_OPERATOR_WORDS.get(tokens[at].text) : undefined;
    default:
      return undefined;
  }
}

export function foreignOperators(phrase: Phrase): Problem | undefined {
  const { tokens, newWords } = phrase;
  const found = new Map<Token, string>();
  let example: Token | undefined;
  for (let at = 0; at + 1 < tokens.length; at++) {
    const token = tokens[at];
    if (!newWords.has(token) || !startsOperand(tokens[at + 1])) continue;
    const word = token.text.toLowerCase();
    const sure = OPERATOR_WORDS.get(word) ?? signOfLetter(tokens, at);
    const sign = sure ?? SHORT_OPERATOR_WORDS.get(word);
    const isBetween = at > 0 && endsOperand(tokens[at - 1]) && !found.has(tokens[at - 1]);
    if (!sign || !(sign === '!' || isBetween)) continue;
    found.set(token, sign);
    if (sure) example ??= token;
  }
  const words = [...found.keys()];
  if (new Set(found.values()).size > 1 && !tokens.some(({ kind }) => kind === 'or')) example ??= words[0];
  if (!example) return undefined;
  return warningAt(
    example,
    'ambiguous',
    `${cited(phrase, example)} is read as a variable, but may be the operator ${found.get(example) ?? ''}. Write the sign, or put the name in double quotes.`,
    [
      { title: 'Read as operators', edits: Array.from(found, ([word, sign]) => replacement(word, sign)) },
      { title: 'Read as variables', edits: words.map(quoting) },
    ],
  );
}

const indexedTerms = lazyPattern(() => /^[Vv]?(?:\p{L}\p{M}*\d+)+(?:[Vv](?:\p{L}\p{M}*\d+)+)*[Vv]?$/u);
const vBetweenTerms = lazyPattern(() => /(?<![\p{L}\p{M}])[Vv](?!\d)/gu);
const LETTERS_WITH_V = /^(?:[A-Z](?:v[A-Z])+|[a-z](?:V[a-z])+|[p-s](?:v[p-s])+)$/;

/** `x1x2Vx1x3` and `AvB`, as they come from a typewriter or a scanned page. */
export function joinedOrs(phrase: Phrase): Problem | undefined {
  const { tokens, newWords } = phrase;
  if (!tokens.some(({ text }) => text.includes('v') || text.includes('V'))) return undefined;
  const withOrs = (word: Token, at: number): string | undefined => {
    if (!newWords.has(word) || !/[Vv]/.test(word.text)) return undefined;
    if (LETTERS_WITH_V.test(word.text)) return word.text.replace(/[Vv]/g, ' | ');
    const text = indexedTerms().test(word.text) ? word.text.replace(vBetweenTerms(), ' | ') : word.text;
    const lacksLeft = text.startsWith(' ') && !(at > 0 && endsOperand(tokens[at - 1]));
    const lacksRight = text.endsWith(' ') && !(at + 1 < tokens.length && startsOperand(tokens[at + 1]));
    return text === word.text || lacksLeft || lacksRight ? undefined : text;
  };
  const edits = tokens.flatMap((word, at) => {
    const text = withOrs(word, at);
    return text === undefined ? [] : replacement(word, text);
  });
  if (edits.length === 0) return undefined;
  const quoted = edits.map((edit) => replacement(edit, `"${written(phrase, edit)}"`));
  return warningAt(
    edits[0],
    'ambiguous',
    `${cited(phrase, edits[0])} is read as one variable, but its V may be “or”. Write | for “or”, or put the name in double quotes.`,
    [
      { title: 'Read V as or', edits },
      { title: 'Read each word as one variable', edits: quoted },
    ],
  );
}

/** `p ∨ T`, where no other variable is a capital. */
export function lettersForConstants(phrase: Phrase): Problem | undefined {
  const { tokens, newWords } = phrase;
  const words = [...newWords];
  const isSideBySide = (at: number): boolean =>
    at > 0 && at < tokens.length && endsOperand(tokens[at - 1]) && startsOperand(tokens[at]);
  const capitals = tokens.filter(
    (token, at) =>
      (token.text === 'T' || token.text === 'F') &&
      newWords.has(token) &&
      !isSideBySide(at) &&
      !isSideBySide(at + 1),
  );
  const others = words.filter(({ text }) => /^[a-z]\d*$/.test(text));
  if (capitals.length === 0 || others.length === 0 || capitals.length + others.length < words.length)
    return undefined;
  const constants = capitals.map((word) => replacement(word, word.text === 'T' ? 'true' : 'false'));
  return warningAt(
    capitals[0],
    'ambiguous',
    `${cited(phrase, capitals[0])} is read as a variable, but may be the constant ${constants[0].text}. Write ${constants[0].text}, or put the name in double quotes.`,
    [
      { title: 'Read as constants', edits: constants },
      { title: 'Read as variables', edits: capitals.map(quoting) },
    ],
  );
}
