import { lazyPattern } from '../text/lazy-pattern';
import type { Span } from '../text/problem';
import { canonicalWord, ZERO_WIDTH } from './names';
import { MINTERM_SIGNS, SPELLINGS } from './operators';

const PUNCTUATION = {
  open: ['(', '[', '{', '\\{', '\\left(', '\\left[', '\\left\\{'],
  close: [')', ']', '}', '\\}', '\\right)', '\\right]', '\\right\\}'],
  comma: [','],
  semicolon: [';'],
  colon: [':'],
  define: ['=', ':='],
  dots: ['..', '...', '…', '\\dots', '\\ldots'],
  caret: ['^'],
  assert: ['assert'],
} as const;

export type TokenKind =
  | keyof typeof SPELLINGS
  | keyof typeof PUNCTUATION
  | 'word'
  | 'quoted'
  | 'builtin'
  | 'gate'
  | 'label'
  | 'assign'
  | 'directive'
  | 'number'
  | 'vector'
  | 'stray'
  | 'end';

/** What lies between a token and the one before it. Lines that hold only a comment do not count as blank. */
export type Gap = 'none' | 'space' | 'line' | 'blank';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** A name in its one spelling, a bracket without its LaTeX, and any other token as written. */
  readonly text: string;
  readonly gap: Gap;
}

const KIND_OF = new Map(
  Object.entries({ ...SPELLINGS, ...PUNCTUATION }).flatMap(([kind, spellings]) =>
    spellings.map((spelling) => [spelling as string, kind as TokenKind] as const),
  ),
);

const SIGN = new RegExp(
  [...KIND_OF.keys(), ...MINTERM_SIGNS]
    .sort((a, b) => b.length - a.length)
    .map((sign) => sign.replace(/[^A-Za-z]/g, (c) => `\\u{${c.charCodeAt(0).toString(16)}}`))
    .map((sign) => (/[a-z]$/.test(sign) ? `${sign}(?![A-Za-z])` : sign))
    .join('|'),
  'uy',
);
const wordPart = lazyPattern(
  () => new RegExp(`(?:[\\p{L}\\p{M}\\p{Nd}_₀-₉]|${ZERO_WIDTH})+(?:(?<=_)\\{\\d+\\})?`, 'uy'),
);
const ASCII_WORD = /[A-Za-z_]\w*(?![\w{\x80-\uffff])/y;
const ASCII_NON_LETTER = /[^A-Za-z_\x80-\uffff]/y;
const BRACKETED_INDEX = /\[[^\S\r\n]*\d+[^\S\r\n]*\]/y;
const wordStart = lazyPattern(() => /[\p{L}_]/uy);
/** `\bar{x}_1`: the index stands outside the bar. */
const barredIndexed = lazyPattern(() => /\\(?:bar|overline)\{(\p{L})\}_(?:(\d+)|\{(\d+)\})/uy);
const QUOTED = /"((?:[^"\\\r\n]+|\\[^\r\n])*)("?)/y;
const NUMBER = /0x[\da-f_]+|0b[01_]+|\d+/iy;
const STRAY = /\\[A-Za-z]+|[^]/uy;
/** White space, and the spacing and the marks of math mode that come with pasted LaTeX. */
const SPACE = new RegExp(
  `(?:[^\\S\\r\\n]+|${ZERO_WIDTH}|(?<!\\w)\\$|\\$(?!\\w)|\\\\[,;!()[\\]]|\\\\q?quad)+`,
  'y',
);
export const COMMENT = new RegExp(`(?://|(?<=^|\\s|${ZERO_WIDTH})#)[^\\r\\n]*`, 'y');

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Where a match at `offset` ends, or `offset` if there is none. */
function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** Passes spaces, comments and line ends. */
export function skipGap(text: string, offset: number): { start: number; gap: Gap } {
  let gap: Gap = 'line';
  for (let at = offset, lines = 0; ; lines++) {
    const spaceEnd = skip(SPACE, text, at);
    at = text[spaceEnd] === '#' || text[spaceEnd] === '/' ? skip(COMMENT, text, spaceEnd) : spaceEnd;
    if (text[at] !== '\n' && text[at] !== '\r') {
      return { start: at, gap: lines > 0 ? gap : at > offset ? 'space' : 'none' };
    }
    if (lines > 0 && at === spaceEnd) gap = 'blank';
    at += text.startsWith('\r\n', at) ? 2 : 1;
  }
}

function wordEnd(text: string, start: number): number {
  let end = skip(ASCII_WORD, text, start);
  if (end > start || matchAt(ASCII_NON_LETTER, text, start) || !matchAt(wordStart(), text, start)) return end;
  do end = skip(wordPart(), text, end);
  while (text[end - 1] === '}' && matchAt(wordStart(), text, end));
  return end;
}

/** Passes the indices of `irq[0]` and `cell[1][2]`. */
function indicesEnd(text: string, start: number): number {
  let end = start;
  while (text[end] === '[' && matchAt(BRACKETED_INDEX, text, end)) end = BRACKETED_INDEX.lastIndex;
  return end;
}

/** The token that follows `offset`. Any text has one: what the notation does not know is `stray`. */
export function tokenAfter(text: string, offset: number): Token {
  const { start, gap } = skipGap(text, offset);
  const token = (kind: TokenKind, length: number, value: string): Token => ({
    kind,
    start,
    end: start + length,
    text: value,
    gap,
  });
  if (start === text.length) return token('end', 0, '');

  const plainEnd = wordEnd(text, start);
  if (plainEnd > start) {
    const word = canonicalWord(text.slice(start, plainEnd));
    const keyword = KIND_OF.get(word.toLowerCase());
    const end = keyword ? plainEnd : indicesEnd(text, plainEnd);
    return token(
      keyword ?? 'word',
      end - start,
      end > plainEnd ? canonicalWord(text.slice(start, end)) : word,
    );
  }
  const barred = text[start] === '\\' && matchAt(barredIndexed(), text, start);
  if (barred)
    return token('word', barred[0].length, canonicalWord(`${barred[1]}\u0304${barred.slice(2).join('')}`));
  const sign = matchAt(SIGN, text, start)?.[0];
  if (sign) {
    const kind = KIND_OF.get(sign) ?? 'word';
    return token(kind, sign.length, kind === 'open' || kind === 'close' ? sign.slice(-1) : sign);
  }
  const quoted = matchAt(QUOTED, text, start);
  if (quoted?.[1] && quoted[2]) {
    return token('quoted', quoted[0].length, quoted[1].replace(/\\(["\\])/g, '$1').normalize('NFC'));
  }
  const number = matchAt(NUMBER, text, start)?.[0];
  const written = number ?? quoted?.[0] ?? text.slice(start, skip(STRAY, text, start));
  return token(number ? 'number' : 'stray', written.length, written);
}

export const isName = ({ kind }: Pick<Token, 'kind'>): boolean => kind === 'word' || kind === 'quoted';
export const startsLine = ({ gap }: Token): boolean => gap === 'line' || gap === 'blank';

const BINARY = new Set<TokenKind>(['and', 'caret', 'xor', 'or', 'implies', 'equivalent', 'equal', 'atMost']);
export const isBinary = ({ kind }: Token): boolean => BINARY.has(kind);

const OPERAND_STARTS = new Set<TokenKind>([
  'word',
  'quoted',
  'builtin',
  'gate',
  'number',
  'true',
  'false',
  'not',
  'open',
]);
const OPERAND_ENDS = new Set<TokenKind>(['word', 'quoted', 'number', 'true', 'false', 'prime', 'close']);
export const startsOperand = ({ kind }: Token): boolean => OPERAND_STARTS.has(kind);
export const endsOperand = ({ kind }: Token): boolean => OPERAND_ENDS.has(kind);

export const isDot = ({ kind, text }: Token): boolean => kind === 'and' && text === '.';

/** Whether two tokens are the point of a number and the digits after it. */
export const isFraction = (dot: Token | undefined, digits: Token | undefined): boolean =>
  dot?.gap === 'none' && isDot(dot) && digits?.kind === 'number' && digits.gap === 'none';

/** A `v` that may stand for *or*. */
export const isLetterV = ({ kind, text }: Token): boolean =>
  kind === 'word' && (text === 'v' || text === 'V');

export const CLOSER_OF: Readonly<Partial<Record<string, string>>> = { '(': ')', '[': ']', '{': '}' };
